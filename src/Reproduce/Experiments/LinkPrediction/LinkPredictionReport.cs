using GraphDistances.Distances;
using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;

namespace Reproduce.Experiments.LinkPrediction;

internal static class LinkPredictionReport
{
    public static Section Of(LinkPredictionSettings settings, Scores scores)
    {
        var isTested = scores.Rows().Any(row => row.IsTested);
        var drawn = $"drawn {settings.Holdout.NonEdges.Wording}";
        var hidden = settings.AreSplitsGiven
            ? $"on the given test edges, against the given non-edges, or else as many {drawn}"
            : $"with {Numbers.Short(100 * settings.Holdout.Share)}% of the edges hidden, against as many non-edges {drawn}";
        var blocks = new List<Block>();
        foreach (var metric in settings.Metrics)
        {
            var byMetric = scores with { Metric = metric.Name };
            var tables = new ScoreTables(byMetric, settings.Methods);
            blocks.Add(tables.Means($"{metric.AxisLabel}, {hidden}"));
            blocks.AddRange(isTested ? [tables.PValues($"the bold {metric.Label} scores")] : []);
            blocks.AddRange(GroupFigures.Of(byMetric, settings.Methods, metric.AxisLabel));
            blocks.AddRange(new FamilyFigures(byMetric, settings.Methods, metric.AxisLabel).All());
        }

        blocks.AddRange(OfTwoModes(settings, scores));
        List<Conclusion> conclusions = [.. Rankings.Unbeaten(scores, settings.Methods)];
        if (isTested && scores.Rows().Length > 1 && settings.Methods.Length > 1)
        {
            var rankings = new Rankings(scores, settings.Methods, parts: []);
            blocks.AddRange([rankings.Copeland(""), .. rankings.MeanRanks()]);
            conclusions.AddRange(rankings.Conclusions);
        }

        var ifGiven = settings.AreSplitsGiven ? "the given validation pairs, or else on " : "";
        var chooser = $"the {settings.Metrics[0].Label} on {ifGiven}further edges that each repeat hides from its training graph";
        blocks.AddRange(new ChosenValues(scores.Results, settings).Blocks("chosen-values", chooser));
        if (settings.TopPairs > 0)
        {
            var pairs = $"The file pairs.csv has up to {settings.TopPairs:N0} new edges that each method suggests on each graph.";
            blocks.Add(new Paragraph(pairs, Tone.Muted));
        }

        var curves = TuningFigure.ByGraph(TunedGrid.AllIn(scores.Results, settings), startsAtZero: false);
        const string OfTuning = " These are the scores on the edges that were hidden for tuning, and not for the test.";
        blocks.AddRange(curves.Select(figure => figure with { Caption = figure.Caption + OfTuning }));
        return new Section(blocks) { Conclusions = conclusions };
    }

    private static IEnumerable<Paragraph> OfTwoModes(LinkPredictionSettings settings, Scores scores)
    {
        var graphs = scores.Results.Datasets.Where(dataset => dataset.TwoMode == true).Select(dataset => dataset.Title).ToList();
        var blind = Array.FindAll(settings.Methods, grid => grid.Method is LocalMethod { Score: not PreferentialAttachment });
        var labels = Names.Listed(blind.Select(grid => grid.Method.Label));
        var ofBlind = blind is [] ? "" : $" Such nodes share no neighbour, so {labels} can only score them all alike.";
        return graphs is []
            ? []
            : [new($"Two-mode: {Names.Listed(graphs)}. Non-edges and suggested edges join the two sides there.{ofBlind}")];
    }
}
