using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.PartitionSweep;

/// <summary>The figure and the table of one graph.</summary>
internal sealed class PartitionSweepReport(PartitionSweepSettings settings, Scores scores, GraphRecord graph)
{
    private readonly string node = settings.Node.Names.Single();
    private readonly string[] sides = settings.Between.Names;
    private readonly MethodGrid[] grids = settings.Methods.On(scores.Results.Dataset(graph.Dataset).Weights);
    private readonly string title = scores.Results.Dataset(graph.Dataset).Title;

    public static Section Of(PartitionSweepSettings settings, Scores scores)
    {
        var blocks = new List<Block>();
        foreach (var graph in scores.Results.Graphs)
        {
            var report = new PartitionSweepReport(settings, scores, graph);
            blocks.Add(report.Sweep());
            blocks.Add(report.Placements());
        }

        bool HasRandomStarts(Sample sample) =>
            scores.Results.Dataset(sample.Dataset).Nodes > PartitionSweepExperiment.MostEnumerated;
        return new Section(blocks) { SingleDraws = Array.FindAll(scores.Samples(), HasRandomStarts) };
    }

    private static Style StyleOf(Side side) =>
        side switch
        {
            Side.First => new("#555555", Marker.OpenSquare),
            Side.Second => new("#000000", Marker.Square),
            Side.Tie => new("#000000", Marker.Cross),
            Side.Both => new("#555555", Marker.OpenDiamond),
            _ => new("#555555", Marker.OpenCircle),
        };

    private Figure Sweep()
    {
        var ratio = Ratio.Label([node, sides[0]], [node, sides[1]]);
        var ratios = Charts.AlongGrids(grids, scores with { Metric = Ratio.Metric }, graph.Dataset, ratio);
        var caption =
            $"{title}; the ratio {ratio}; and where 2-means puts node {node} at the least inertia, along each grid. "
            + $"{Charts.Ranges(grids)}.";
        return new Figure(FileName("sweep"), caption, [Charts.Drawing(graph, node), ratios, Marks()]);
    }

    private Table Placements()
    {
        var rows = new List<Cell[]>();
        foreach (var grid in grids)
        {
            var taken = Sides(grid);
            var stretches = Stretch.Split(taken).Select(one => $"{one.Text(i => $"{i + 1}")}: {Describe(taken[one.First])}");
            rows.Add([grid.Method.Label, grid.Range, string.Join("; ", stretches)]);
        }

        var caption = $"{title}: where node {node} goes, by grid point.";
        return new Table(FileName("placements"), caption, ["Method", "Grid", "Placement"], rows) { TextColumns = 3 };
    }

    /// <summary>A row for each method, and a mark for each grid point.</summary>
    private Panel Marks()
    {
        var marks = new List<(Side Side, Point At)>();
        foreach (var (row, grid) in grids.Index())
        {
            var measured = Charts.Measured(grid, scores, graph.Dataset);
            marks.AddRange(measured.Select(at => ((Side)at.Sample.Mean, new Point(at.Position, -row))));
        }

        var series = marks
            .GroupBy(mark => mark.Side, mark => mark.At)
            .Select(same => new Series(Describe(same.Key), StyleOf(same.Key), [.. same], IsConnected: false));
        var methods = Axis.OfNames([.. grids.Select(grid => grid.Method.Label)], direction: -1);
        return new Panel($"The cluster of node {node}", Charts.PositionAxis(grids), methods, [.. series]);
    }

    private string FileName(string name) => Charts.FileName(name, graph.Dataset, scores.Results.Graphs.Count);

    private Side?[] Sides(MethodGrid grid) =>
        Array.ConvertAll(scores.AlongGrid(graph.Dataset, grid), sample => (Side?)sample?.Mean);

    private string Describe(Side? side) =>
        side switch
        {
            null => Cell.Refused.Text,
            Side.First => $"with node {sides[0]}",
            Side.Second => $"with node {sides[1]}",
            Side.Tie => "tie",
            _ => $"with {side.Value.ToString().ToLowerInvariant()}",
        };
}
