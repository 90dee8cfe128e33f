using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.LinkPrediction;

internal static class LinkPredictionReport
{
    public static Section Of(LinkPredictionSettings settings, Scores scores)
    {
        var isTested = scores.Rows().Any(row => row.IsTested);
        var hidden = $"with {Numbers.Short(100 * settings.Holdout.Share)}% of the edges hidden";
        var blocks = new List<Block>();
        foreach (var metric in settings.Metrics)
        {
            var byMetric = scores with { Metric = metric.Name };
            Table Named(Table table) => table.OfMetric(metric.Name, scores.Metric);
            var tables = new ScoreTables(byMetric, settings.Methods);
            blocks.Add(Named(tables.Means("scores", $"{metric.AxisLabel}, {hidden}")));
            blocks.AddRange(isTested ? [Named(tables.PValues($"the bold {metric.Label} scores"))] : []);
            blocks.AddRange(GroupFigures.Of(byMetric, settings.Methods, metric.AxisLabel, showsUngrouped: true));
            blocks.AddRange(new FamilyFigures(byMetric, settings.Methods, metric.AxisLabel).All());
        }

        List<Conclusion> conclusions = [.. Rankings.Unbeaten(scores, settings.Methods)];
        if (isTested && scores.Rows().Length > 1 && settings.Methods.Length > 1)
        {
            var rankings = new Rankings(scores, settings.Methods, parts: []);
            blocks.AddRange([rankings.Copeland(""), .. rankings.MeanRanks()]);
            conclusions.AddRange(rankings.Conclusions);
        }

        blocks.AddRange(ChosenValues(settings, scores.Results));
        blocks.AddRange(GridRemarks.FixedValues(settings.Methods));
        if (settings.TopPairs > 0)
        {
            var pairs = $"The file pairs.csv has up to {settings.TopPairs:N0} new edges that each method suggests on each graph.";
            blocks.Add(new Paragraph(pairs, Tone.Muted));
        }

        var curves = TuningFigure.ByGraph(TunedGrid.AllIn(scores.Results, settings.Methods), startsAtZero: false);
        const string OfTuning = " These are the scores on the edges that were hidden for tuning, and not for the test.";
        blocks.AddRange(curves.Select(figure => figure with { Caption = figure.Caption + OfTuning }));
        return new Section(blocks) { Conclusions = conclusions };
    }

    private static IEnumerable<Block> ChosenValues(LinkPredictionSettings settings, ExperimentResults results)
    {
        var rows = new List<Cell[]>();
        var atEdge = new List<(DatasetRecord, Method)>();
        foreach (var dataset in results.DatasetsOf(Trial.Selection))
        {
            var cells = new List<Cell> { dataset.Title };
            foreach (var grid in settings.GridsToTune)
            {
                var most = results.Where(Trial.Selection, Trial.Chosen, dataset.Name, grid.Method.Name).MaxBy(one => one.Mean);
                var text = $"{most?.Parameter!.Short(3)} ({100 * most?.Mean:0}%)";
                cells.Add(most is null ? Cell.Refused : Cell.Chosen(text, most.Parameter!, most.Mean));
                if (most is not null && grid.Axes.Zip(most.Parameter!.All).Any(one => one.First.CouldGoBeyond(one.Second.Value)))
                {
                    atEdge.Add((dataset, grid.Method));
                }
            }

            rows.Add([.. cells]);
        }

        if (rows.Count > 0)
        {
            var caption =
                "The value that was chosen most often, with its share of the repeats. Each repeat chooses by the "
                + $"{settings.Metrics[0].Label} on further edges that it hides from its training graph.";
            string[] header = ["Dataset", .. settings.GridsToTune.Select(grid => grid.Heading)];
            yield return new Table("chosen-values", caption, header, rows) { CanTurn = true };
        }

        if (atEdge.Count > 0)
        {
            yield return new Paragraph($"A wider grid may do better on {CellList.Of(atEdge)}, where that value is at its edge.");
        }
    }
}
