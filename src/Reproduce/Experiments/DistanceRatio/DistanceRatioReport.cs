using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.DistanceRatio;

internal static class DistanceRatioReport
{
    public static Section Of(DistanceRatioSettings settings, Scores scores)
    {
        var ratio = Ratio.Label(settings.Numerator.Names, settings.Denominator.Names);
        var blocks = new List<Block>();
        foreach (var graph in scores.Results.Graphs)
        {
            string FileName(string name) => Charts.FileName(name, graph.Dataset, scores.Results.Graphs.Count);
            var title = scores.Results.Dataset(graph.Dataset).Title;
            var grids = settings.Methods.On(scores.Results.Dataset(graph.Dataset).Weights);

            var drawing = Charts.Drawing(graph, [.. settings.Numerator.Names, .. settings.Denominator.Names]);
            var curves = Charts.AlongGrids(grids, scores, graph.Dataset, ratio);
            var caption = $"{title}, and the ratio {ratio} along each grid. {Charts.Ranges(grids)}.";
            blocks.Add(new Figure(FileName("ratio"), caption, [drawing, curves]) { ColumnShares = [1, 2] });

            var rows = Array.ConvertAll(grids, grid => Row(grid, scores.AlongGrid(graph.Dataset, grid)));
            string[] header = ["Method", "Grid", "First", "Lowest", "Highest", "Last", "Monotone"];
            blocks.Add(
                new Table(FileName("curves"), $"{title}: the ratio {ratio} along each grid.", header, rows) { TextColumns = 2 }
            );
        }

        return new Section(blocks);
    }

    /// <summary>The extremes and the shape are those of the values that were not refused.</summary>
    private static Cell[] Row(MethodGrid grid, Sample?[] samples)
    {
        var curve = Curve.Of(samples.OfType<Sample>());
        double?[] values = [samples[0]?.Mean, samples.Min(one => one?.Mean), samples.Max(one => one?.Mean), samples[^1]?.Mean];
        var cells = values.Select(value => value is null ? Cell.Refused : new Cell($"{value:0.000}"));
        var shape = new Cell(curve.IsMonotone ? "yes" : "no");
        return [grid.Method.Label, grid.Range, .. cells, curve.Values.Length == 0 ? Cell.Refused : shape];
    }
}
