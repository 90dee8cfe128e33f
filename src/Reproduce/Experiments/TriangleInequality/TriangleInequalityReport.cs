using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.TriangleInequality;

internal static class TriangleInequalityReport
{
    public static Section Of(KindSettings settings, Scores scores)
    {
        var grids = settings.Methods;
        var datasets = scores.Results.DatasetsOf(Trial.Evaluation);
        var groups = datasets.GroupBy(dataset => dataset.Group).ToArray();
        var blocks = new List<Block>();
        foreach (var group in groups)
        {
            var where = group.Key is null ? "" : $" on the {group.Key} graphs";
            var byRanges = group.GroupBy(dataset => Charts.Ranges(grids.On(dataset.Weights)), dataset => dataset.Title).ToList();
            var ranges = byRanges.Select(same => byRanges.Count == 1 ? same.Key : $"On {string.Join(", ", same)}, {same.Key}");
            var caption =
                $"The share of all triples of nodes that break the triangle inequality{where}. {string.Join(". ", ranges)}.";
            var panels = group.Select(dataset => Chart(dataset, grids.On(dataset.Weights), scores)).ToArray();
            blocks.Add(new Figure(Charts.FileName("violations", group.Key, groups.Length), caption, panels));
        }

        blocks.Add(WorstShares(datasets, grids, scores));
        return new Section(blocks);
    }

    private static Panel Chart(DatasetRecord dataset, MethodGrid[] grids, Scores scores)
    {
        var shareParameter = grids.All(grid => grid.Axes is [var axis] && axis.Parameter == grids[0].Axes[0].Parameter);
        Point PointOf((int Position, Sample Share) at) =>
            new(shareParameter ? at.Share.Parameter!.Value : at.Position, 100 * at.Share.Mean);

        var lines = Charts.Lines(grids, grid => Charts.Measured(grid, scores, dataset.Name).Select(PointOf));
        var across = shareParameter ? Charts.ParameterAxis(grids[0].Axes[0]) : Charts.PositionAxis(grids);
        return new Panel(dataset.Title, across, new Axis("Triples (%)"), lines);
    }

    private static Table WorstShares(DatasetRecord[] datasets, MethodGrid[] grids, Scores scores)
    {
        Cell[] Row(DatasetRecord dataset) =>
            [dataset.Title, .. grids.Select(grid => Worst(grid, scores.Samples(dataset.Name, grid.Method.Name)))];

        var rows = Array.ConvertAll(datasets, Row);
        var caption = "The largest share of triples that break the triangle inequality, and where on the grid it lies.";
        string[] header = ["Dataset", .. grids.Select(grid => grid.Method.Label)];
        return new Table("worst-shares", caption, header, rows) { CanTurn = true };
    }

    private static Cell Worst(MethodGrid grid, Sample[] shares)
    {
        var worst = shares.MaxBy(share => share.Mean);
        if (worst is null)
        {
            return Cell.Refused;
        }

        var where = worst.Parameter is null ? "" : $" at {grid.Text(worst.Parameter, 3)}";
        return new Cell(worst.Mean == 0 ? "none" : $"{Numbers.Short(100 * worst.Mean, 3)}%{where}")
        {
            Parts = [("share", $"{worst.Mean}"), ("value", worst.Mean == 0 ? "" : $"{worst.Parameter}")],
        };
    }
}
