using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;
using static Reproduce.Experiments.DegreeLimit.DegreeLimitExperiment;

namespace Reproduce.Experiments.DegreeLimit;

internal sealed class DegreeLimitReport(MethodGrid[] grids, Scores scores)
{
    private const int MostTicks = 7;

    private readonly DatasetRecord[] datasets = [.. scores.Results.DatasetsOf(Trial.Evaluation).OrderBy(one => one.Nodes)];

    /// <summary>Those of any graph. Each is a line.</summary>
    private GridPoint[] Points => field ??= [.. datasets.SelectMany(dataset => grids.PointsOn(dataset.Weights)).Distinct()];

    public static Section Of(KindSettings settings, Scores scores)
    {
        var report = new DegreeLimitReport(settings.Methods, scores);
        return new Section([report.Curves(), report.Deviations()]);
    }

    private Figure Curves()
    {
        var deviations = Chart(Deviation, new Axis("Relative deviation", IsLogarithmic: true), floor: 1e-16);
        var correlations = Chart(Correlation, new Axis("Correlation"), floor: -1);
        var caption =
            "Each distance against 1/d(s) + 1/d(t), over all pairs: "
            + "the mean relative deviation from its best multiple, and the correlation.";
        return new Figure("degree-limit", caption, [deviations, correlations]);
    }

    private Table Deviations()
    {
        var rows = datasets.SelectMany(dataset => grids.PointsOn(dataset.Weights).Select(point => Row(dataset, point)));
        string[] header = ["Dataset", "Method", "Nodes", "Multiple", "Deviation", "Correlation"];
        return new Table("deviations", "Each distance against a multiple of 1/d(s) + 1/d(t).", header, [.. rows])
        {
            TextColumns = 2,
        };
    }

    /// <summary>Null if it was refused.</summary>
    private double? Value(string metric, DatasetRecord dataset, GridPoint point) =>
        (scores with { Metric = metric }).At(dataset.Name, point)?.Mean;

    private Cell[] Row(DatasetRecord dataset, GridPoint point)
    {
        Cell[] lead = [dataset.Title, point.Label, $"{dataset.Nodes}"];
        if (Value(Factor, dataset, point) is not { } factor)
        {
            return [.. lead, Cell.Refused, Cell.Refused, Cell.Refused];
        }

        return
        [
            .. lead,
            Numbers.Short(factor),
            $"{Value(Deviation, dataset, point):0.000}",
            Numbers.Fixed(Value(Correlation, dataset, point)!.Value, "0.000"),
        ];
    }

    /// <summary>Values of one method share its colour, and differ in their marker.</summary>
    private Style StyleOf(GridPoint point)
    {
        var own = Charts.StyleOf(point.Method);
        var earlier = Points.TakeWhile(other => other != point).Count(other => other.Method == point.Method);
        return own with { Marker = Style.Numbered((int)own.Marker + earlier).Marker };
    }

    private Panel Chart(string metric, Axis axis, double floor)
    {
        var lines = new List<Series>();
        foreach (var point in Points)
        {
            var values = new List<Point>();
            foreach (var dataset in datasets)
            {
                if (Value(metric, dataset, point) is { } value)
                {
                    values.Add(new Point(dataset.Nodes, Math.Max(floor, value)));
                }
            }

            lines.Add(new Series(point.Label, StyleOf(point), values));
        }

        var sizes = Array.ConvertAll(datasets, dataset => ((double)dataset.Nodes, $"{dataset.Nodes}"));
        var nodes = new Axis("Nodes", IsLogarithmic: true) { Ticks = sizes.Length <= MostTicks ? sizes : null };
        return new Panel("", nodes, axis, lines);
    }
}
