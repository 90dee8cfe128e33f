using Reproduce.Analysis;
using Reproduce.Documents;
using Reproduce.Exhibits;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.PartitionSweep;

internal sealed class PartitionSweepFindings(Manifest manifest, Evidence evidence, GraphRecord graph)
{
    private readonly string node = manifest["node"].Text;
    private readonly string[] sides = manifest["between"].Texts;
    private readonly MethodGrid[] grids = manifest.Methods;

    public Block[] Blocks()
    {
        var (ratio, title, count) = (
            Ratio.Label([node, sides[0]], [node, sides[1]]),
            evidence.Results.Dataset(graph.Dataset).Title,
            evidence.Results.Graphs.Count
        );
        var ratios = grids.Select(grid =>
            Charts.AlongGrid(grid.Method, (evidence with { Metric = "ratio" }).Scores(graph.Dataset, grid.Method.Name))
        );
        return
        [
            new Figure(
                Charts.FileName("sweep", graph.Dataset, count),
                $"{title}; the ratio {ratio}; and where 2-means puts node {node} at the least inertia, along each grid. {Charts.Ranges(grids)}.",
                [Charts.Drawing("", graph, node), new("", Charts.GridAxis(grids), new(ratio), [.. ratios]), Placements()],
                Columns: 2
            ),
            new Table(
                Charts.FileName("placements", graph.Dataset, count),
                $"{title}: where node {node} goes, by grid point.",
                ["Method", "Grid", "Placement"],
                [
                    .. grids.Select(grid =>
                        Table.Row(
                            grid.Method.Label,
                            grid.Range,
                            string.Join(
                                "; ",
                                Stretches
                                    .Of(Sides(grid), side => side)
                                    .Select(run => $"{Stretches.Text(run.First, run.Last, i => $"{i + 1}")}: {Describe(run.Key)}")
                            )
                        )
                    ),
                ]
            )
            {
                TextColumns = 3,
            },
        ];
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

    private Side[] Sides(MethodGrid grid) =>
        [.. evidence.Scores(graph.Dataset, grid.Method.Name).Select(sample => (Side)sample.Mean)];

    private string Describe(Side side) =>
        side switch
        {
            Side.First or Side.Second => $"with node {sides[(int)side - 1]}",
            Side.Tie => "tie",
            _ => $"with {side.ToString().ToLowerInvariant()}",
        };

    private Panel Placements() =>
        new(
            $"The cluster of node {node}",
            Charts.GridAxis(grids),
            new("") { Ticks = [.. grids.Select((grid, row) => ((double)-row, grid.Method.Label))] },
            [
                .. grids
                    .SelectMany((grid, row) => Sides(grid).Select((side, i) => (Side: side, At: new Point(i + 1, -row))))
                    .GroupBy(mark => mark.Side, mark => mark.At)
                    .Select(marks => new Series(Describe(marks.Key), StyleOf(marks.Key), [.. marks], IsConnected: false)),
            ]
        );
}
