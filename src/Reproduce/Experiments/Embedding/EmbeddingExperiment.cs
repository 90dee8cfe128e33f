using GraphDistances.Learning;
using GraphDistances.Statistics;
using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Documents;
using Reproduce.Exhibits;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.Embedding;

/// <summary>Each distance laid out in the plane by classical MDS, and how well that keeps the classes apart.</summary>
internal sealed class EmbeddingExperiment(Manifest manifest) : Experiment(manifest)
{
    private const int MostPanels = 12;
    private const int MostClassesInLegend = 14;

    public static ExperimentKind Kind { get; } =
        new(
            "embedding",
            "the graph in the plane by classical MDS, for each distance",
            [ExperimentKind.Methods, ExperimentKind.Datasets],
            [ShapeRules.Above],
            manifest => new EmbeddingExperiment(manifest)
        )
        {
            Check = (manifest, problems) =>
            {
                if (manifest.Variants.Length > MostPanels)
                {
                    problems.Add(
                        manifest["methods"],
                        $"every value is a panel, and {manifest.Variants.Length} pass the limit of {MostPanels}. Give each method one value, or a short list."
                    );
                }
            },
        };

    protected override string Metric => "silhouette";

    public override IEnumerable<Stage> Run(Workspace work)
    {
        var stage = Measure(Trial.Layout, work.LoadAndKeep(Manifest.Datasets), Manifest.Variants, _ =>
            distances => [.. ClassicalScaling.Embed(distances, 2).SelectMany(axis => axis.Coordinates)]
        );
        yield return stage;
        foreach (var unit in stage.Units)
        {
            var graph = unit.Dataset.Graph;
            double[] x = [.. unit.Values[..graph.NodeCount]],
                y = [.. unit.Values[graph.NodeCount..]];
            if (graph.ClassNames.Count > 1)
            {
                // Squared coordinates can overflow, and the silhouette is the same at any scale.
                var size = Math.Max(1e-300, x.Max(Math.Abs));
                work.Trials.Add(
                    unit.Trial(
                        Trial.Evaluation,
                        Metric,
                        Silhouette.Mean([.. x.Select(at => at / size)], [.. y.Select(at => at / size)], graph.Classes)
                    )
                );
            }

            work.Trials.AddRange(
                graph.Names.SelectMany(
                    (node, i) =>
                        new[] { unit.Trial(Trial.Layout, "x", x[i], 0, node), unit.Trial(Trial.Layout, "y", y[i], 0, node) }
                )
            );
        }
    }

    public override Findings Analyse(Evidence evidence)
    {
        var results = evidence.Results;
        var variants = Manifest.Variants;
        var blocks = results.Graphs.ConvertAll<Block>(graph => new Figure(
            Charts.FileName("embedding", graph.Dataset, results.Graphs.Count),
            $"{results.Dataset(graph.Dataset).Title} by classical multidimensional scaling of each distance ({results.Dataset(graph.Dataset).Summary}). Grey lines are edges.",
            [.. variants.Select(variant => Map(graph, variant, results))],
            Figure.ColumnsFor(variants.Length)
        ));
        if (results.DatasetsOf(Trial.Evaluation) is { Length: > 0 } scored)
        {
            blocks.Add(
                new Table(
                    "silhouettes",
                    "The mean silhouette of the classes in the plane: 1 is far apart, 0 is overlapping.",
                    ["Method", .. scored.Select(dataset => dataset.Title)],
                    [
                        .. variants.Select(
                            (variant, i) =>
                                Table.Row([
                                    variant.Label,
                                    .. scored.Select(dataset => $"{evidence.Scores(dataset.Name)[i].Mean:0.000}"),
                                ])
                        ),
                    ]
                )
            );
        }

        return new(blocks);
    }

    private static Panel Map(GraphRecord graph, Variant variant, ExperimentResults results)
    {
        IEnumerable<double> Coordinates(string axis) =>
            results
                .Where(Trial.Layout, axis, graph.Dataset, variant.Method.Name)
                .Where(sample => sample.Parameter == variant.Parameter)
                .Select(sample => sample.Mean);
        Point[] points = [.. Coordinates("x").Zip(Coordinates("y"), (x, y) => new Point(x, y))];
        var classes = points
            .Zip(graph.Labels)
            .GroupBy(node => node.Second, node => node.First)
            .OrderBy(nodes => nodes.Key?.Length ?? int.MaxValue)
            .ThenBy(nodes => nodes.Key, StringComparer.Ordinal)
            .ToArray();

        // Orange, the fourth colour, is the fifth here: among small dots it is too like the first.
        string? Name(string? label) =>
            classes.Length is 1 or > MostClassesInLegend ? null
            : label is null ? "No single class"
            : char.IsDigit(label[0]) ? $"Class {label}"
            : label;
        return new(
            variant.Label,
            null,
            null,
            [
                .. classes.Select(
                    (nodes, i) =>
                        new Series(
                            Name(nodes.Key),
                            nodes.Key is null ? Style.Neutral : Style.Numbered(i is 3 or 4 ? 7 - i : i),
                            [.. nodes],
                            IsConnected: false
                        )
                ),
            ]
        )
        {
            Links = Charts.Links(graph, points),
        };
    }
}
