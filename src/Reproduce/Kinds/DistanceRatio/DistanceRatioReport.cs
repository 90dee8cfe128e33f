using Reproduce.Analysis;
using Reproduce.Documents;
using Reproduce.Exhibits;
using Reproduce.Methods;

namespace Reproduce.Kinds.DistanceRatio;

internal static class DistanceRatioReport
{
    public static Section Of(DistanceRatioSettings settings, Scores scores)
    {
        var grids = settings.Methods;
        var ratio = Ratio.Label(settings.Numerator.Names, settings.Denominator.Names);
        var blocks = new List<Block>();
        foreach (var graph in scores.Results.Graphs)
        {
            string FileName(string name) => Charts.FileName(name, graph.Dataset, scores.Results.Graphs.Count);
            var title = scores.Results.Dataset(graph.Dataset).Title;

            var drawing = Charts.Drawing(graph, [.. settings.Numerator.Names, .. settings.Denominator.Names]);
            var curves = Charts.AlongGrids(grids, scores, graph.Dataset, ratio);
            var caption = $"{title}, and the ratio {ratio} along each grid. {Charts.Ranges(grids)}.";
            blocks.Add(new Figure(FileName("ratio"), caption, [drawing, curves], Columns: 2) { ColumnShares = [1, 2] });

            var rows = Array.ConvertAll(grids, grid => Row(grid, Curve.Of(scores.Samples(graph.Dataset, grid.Method.Name))));
            string[] header = ["Method", "Grid", "First", "Lowest", "Highest", "Last", "Monotone"];
            blocks.Add(
                new Table(FileName("curves"), $"{title}: the ratio {ratio} along each grid.", header, rows) { TextColumns = 2 }
            );
        }

        return new Section(blocks);
    }

    private static Cell[] Row(MethodGrid grid, Curve curve)
    {
        double[] values = [curve.Values[0], curve.Values.Min(), curve.Values.Max(), curve.Values[^1]];
        return [grid.Method.Label, grid.Range, .. values.Select(value => $"{value:0.000}"), curve.IsMonotone ? "yes" : "no"];
    }
}
