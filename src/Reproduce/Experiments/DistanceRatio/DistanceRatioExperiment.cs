using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Documents;
using Reproduce.Exhibits;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.DistanceRatio;

/// <summary>The ratio of two pairs' distances along each method's grid.</summary>
internal sealed class DistanceRatioExperiment(Manifest manifest) : Experiment(manifest)
{
    private static readonly Shape Pair = Shape.ListOf(Shape.Text, 2, 2).Distinct(node => node.Text);

    public static ExperimentKind Kind { get; } =
        new(
            "distance-ratio",
            "the ratio of two pairs' distances, along each grid",
            [
                ExperimentKind.Methods,
                ExperimentKind.Datasets,
                Key.Required("numerator", Pair, "The two nodes whose distance is divided."),
                Key.Required("denominator", Pair, "The two nodes whose distance it is divided by."),
            ],
            [ShapeRules.Curve],
            manifest => new DistanceRatioExperiment(manifest)
        );

    protected override string Metric => "ratio";

    public override IEnumerable<Stage> Run(Workspace work)
    {
        var stage = Measure(Trial.Evaluation, work.LoadAndKeep(Manifest.Datasets), Manifest.Variants, dataset =>
        {
            int[] Ends(string key) => [.. Manifest[key].Texts.Select(name => Node(dataset, key, name))];
            var (above, below) = (Ends("numerator"), Ends("denominator"));
            return distances => [Ratio.Of(distances[above[0], above[1]], distances[below[0], below[1]])];
        });
        yield return stage;
        work.Trials.AddRange(stage.Units.Select(unit => unit.Trial(Trial.Evaluation, Metric, unit.Values[0])));
    }

    public override Findings Analyse(Evidence evidence)
    {
        var (above, below, grids, results) = (
            Manifest["numerator"].Texts,
            Manifest["denominator"].Texts,
            Manifest.Methods,
            evidence.Results
        );
        var ratio = Ratio.Label(above, below);
        return new([
            .. results.Graphs.SelectMany(graph =>
                new Block[]
                {
                    new Figure(
                        Charts.FileName("ratio", graph.Dataset, results.Graphs.Count),
                        $"{results.Dataset(graph.Dataset).Title}, and the ratio {ratio} along each grid. {Charts.Ranges(grids)}.",
                        [
                            Charts.Drawing("", graph, [.. above, .. below]),
                            new(
                                "",
                                Charts.GridAxis(grids),
                                new(ratio),
                                [
                                    .. grids.Select(grid =>
                                        Charts.AlongGrid(grid.Method, evidence.Scores(graph.Dataset, grid.Method.Name))
                                    ),
                                ]
                            ),
                        ],
                        Columns: 2
                    )
                    {
                        ColumnShares = [1, 2],
                    },
                    new Table(
                        Charts.FileName("curves", graph.Dataset, results.Graphs.Count),
                        $"{results.Dataset(graph.Dataset).Title}: the ratio {ratio} along each grid.",
                        ["Method", "Grid", "First", "Lowest", "Highest", "Last", "Monotone"],
                        [.. grids.Select(grid => Row(grid, Curve.Of(evidence.Scores(graph.Dataset, grid.Method.Name))))]
                    )
                    {
                        TextColumns = 2,
                    },
                }
            ),
        ]);
    }

    private static Cell[] Row(MethodGrid grid, Curve curve) =>
        [
            grid.Method.Label,
            grid.Range,
            .. new[] { curve.Values[0], curve.Values.Min(), curve.Values.Max(), curve.Values[^1] }.Select(value =>
                $"{value:0.000}"
            ),
            curve.IsMonotone ? "yes" : "no",
        ];
}
