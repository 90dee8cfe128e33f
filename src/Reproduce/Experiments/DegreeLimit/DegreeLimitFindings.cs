using Reproduce.Documents;
using Reproduce.Formatting;
using Reproduce.Methods;
using Reproduce.Results;
using static Reproduce.Experiments.DegreeLimit.DegreeLimitExperiment;

namespace Reproduce.Experiments.DegreeLimit;

internal sealed class DegreeLimitFindings(Variant[] variants, ExperimentResults results)
{
    private const int MostTicks = 7;

    private readonly DatasetRecord[] datasets = [.. results.DatasetsOf(Trial.Evaluation).OrderBy(dataset => dataset.Nodes)];

    public Findings All()
    {
        var figure = new Figure(
            "degree-limit",
            "Each distance against 1/d(s) + 1/d(t), over all pairs: the mean relative deviation from its best multiple, and the correlation.",
            [
                Chart(Deviation, new("Relative deviation", IsLogarithmic: true), floor: 1e-16),
                Chart(Correlation, new("Correlation"), floor: -1),
            ],
            Columns: 2
        );
        var table = new Table(
            "deviations",
            "Each distance against a multiple of 1/d(s) + 1/d(t).",
            ["Dataset", "Method", "Nodes", "Multiple", "Deviation", "Correlation"],
            [.. datasets.SelectMany(dataset => variants.Select(variant => Row(dataset, variant)))]
        );
        return new([figure, table with { TextColumns = 2 }]);
    }

    private double Value(string metric, DatasetRecord dataset, Variant variant) =>
        results
            .Where(Trial.Evaluation, metric, dataset.Name, variant.Method.Name)
            .First(sample => sample.Parameter == variant.Parameter)
            .Mean;

    private Cell[] Row(DatasetRecord dataset, Variant variant) =>
        [
            dataset.Title,
            variant.Label,
            $"{dataset.Nodes}",
            Numbers.Short(Value(Factor, dataset, variant)),
            $"{Value(Deviation, dataset, variant):0.000}",
            $"{Value(Correlation, dataset, variant):0.000}",
        ];

    /// <summary>Values of one method share its colour, and differ in their marker.</summary>
    private Style StyleOf(Variant variant)
    {
        var own = variant.Method.Style();
        var earlier = variants.TakeWhile(other => other != variant).Count(other => other.Method == variant.Method);
        return own with { Marker = Style.Numbered((int)own.Marker + earlier).Marker };
    }

    private Panel Chart(string metric, Axis axis, double floor)
    {
        (double, string)[] sizes = [.. datasets.Select(dataset => ((double)dataset.Nodes, $"{dataset.Nodes}"))];
        var nodes = new Axis("Nodes", IsLogarithmic: true) { Ticks = sizes.Length <= MostTicks ? sizes : null };
        Point[] Points(Variant variant) =>
            [.. datasets.Select(dataset => new Point(dataset.Nodes, Math.Max(floor, Value(metric, dataset, variant))))];
        return new(
            "",
            nodes,
            axis,
            [.. variants.Select(variant => new Series(variant.Label, StyleOf(variant), Points(variant)))]
        );
    }
}
