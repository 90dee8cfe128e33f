using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <summary>What tuning on each graph chose, and how much that mattered.</summary>
internal sealed class PerGraphTuningReport(ClusteringSettings settings, ExperimentResults results, List<TunedGrid> tuned)
{
    private readonly DatasetRecord[] graphs = results.DatasetsOf(Trial.Tuning);

    private readonly ILookup<(string, string), Sample> sharesOfDraws = results
        .Where(Trial.Selection, Trial.Chosen)
        .ToLookup(share => (share.Dataset, share.Method));

    public Section Section()
    {
        var conclusions = new List<Conclusion>();
        var rows = new List<Cell[]>();
        foreach (var graph in graphs)
        {
            var values = Array.ConvertAll(settings.GridsToTune, grid => (grid.Method.Name, Cell: ChosenOn(graph, grid)));
            conclusions.AddRange(values.Select(value => new Conclusion($"tuned {value.Name} on {graph.Name}", value.Cell.Text)));
            rows.Add([graph.Title, .. values.Select(value => value.Cell)]);
        }

        string[] header = ["Dataset", .. settings.GridsToTune.Select(grid => grid.Heading)];
        var table = new Table(TuningReport.TableName, Caption(), header, rows) { CanTurn = true };
        return new Section([table, .. GridRemarks.FixedValues(settings.Methods), .. Remarks()])
        {
            Conclusions = conclusions,
        };
    }

    /// <summary>What a caption must add about the scores on these graphs.</summary>
    public static string Label(IEnumerable<TunedGrid> tuned) =>
        tuned.Any(one => one.Metric is ClusteringMetric { NeedsClasses: true })
            ? "This is the best case, as a graph's own classes chose its parameters."
            : "Each graph's parameters were chosen by modularity.";

    private string Caption()
    {
        // A graph without classes is tuned by modularity.
        var used = tuned.Select(one => one.Metric).Distinct().OrderBy(metric => metric == Metrics.Modularity);
        var metrics = string.Join(", or else ", used.Select(metric => metric.Label));
        var ofFamilies = sharesOfDraws.Count > 0
            ? " Each draw of a family has its own values: shown is the one chosen most often, with its share of the draws."
            : "";
        return $"The values with the best mean {metrics} on each graph.{ofFamilies}";
    }

    private Cell ChosenOn(DatasetRecord graph, MethodGrid grid)
    {
        if (sharesOfDraws[(graph.Name, grid.Method.Name)].MaxBy(share => share.Mean) is { } most)
        {
            return Cell.Chosen($"{most.Parameter!.Short()} ({100 * most.Mean:0}%)", most.Parameter, most.Mean);
        }

        var best = tuned.Find(one => one.Graph.Name == graph.Name && one.Grid == grid)?.Best;
        return best is null ? Cell.Refused : Cell.Chosen(best.Short(), best, share: 1);
    }

    private IEnumerable<Paragraph> Remarks()
    {
        var cutShort = tuned.FindAll(one => one.Varied.Any(axis => MayDoBetterBeyond(one, axis)));
        if (cutShort.Count > 0)
        {
            yield return new Paragraph($"A wider grid may do better on {Cells(cutShort)}, where the best value is at its edge.");
        }

        var published = results.Where(Trial.Published, null).Select(sample => (sample.Dataset, sample.Method)).ToHashSet();
        if (published.Count > 0)
        {
            var cells = Cells(tuned.Where(one => published.Contains((one.Graph.Name, one.Grid.Method.Name))));
            yield return new Paragraph(
                $"Tuning chose another value than the published one on {cells}. "
                    + "The scores are at the tuned values; the claims about them are judged at the published ones."
            );
        }
    }

    private static string Cells(IEnumerable<TunedGrid> some) => CellList.Of(some.Select(one => (one.Graph, one.Grid.Method)));

    private static bool MayDoBetterBeyond(TunedGrid one, int place) =>
        one.Grid.Axes[place].CouldGoBeyond(one.Best.All[place].Value) && !one.Curve.IsFlatAtBest(place);
}
