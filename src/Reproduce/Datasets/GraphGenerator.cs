using GraphDistances.Generators;
using GraphDistances.Graphs;
using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Datasets;

/// <summary>A random graph model as a dataset's key. Drawing returns the graph, and what is worth saying of how it came out.</summary>
internal sealed record GraphGenerator(Key Key, Func<YamlValue, SeededRandom, (Graph Graph, string? Realised)> Draw)
{
    private static readonly Shape NodeCount = Shape
        .Whole(2)
        .Unless(nodes => nodes.Integer > Limits.Nodes ? Limits.TooManyNodes(nodes.Number) : null);

    public static IReadOnlyList<GraphGenerator> All { get; } =
    [
        new(
            new(
                "lfr",
                Key.Fields(
                    Key.Required("nodes", NodeCount, "The number of nodes."),
                    Key.Required("average-degree", Shape.Positive, "The mean degree."),
                    Key.Required("max-degree", Shape.Whole(1), "The largest degree."),
                    Key.Required("mixing", Shape.Between(0, 1), "The share of a node's edges that leave its communities."),
                    Key.Required("min-community", Shape.Whole(2), "The size of the smallest community."),
                    Key.Required("max-community", Shape.Whole(2), "The size of the largest community."),
                    new(
                        "degree-exponent",
                        Shape.Between(0, 10),
                        "The exponent of the degrees' power law, without its minus sign.",
                        "2"
                    ),
                    new("community-exponent", Shape.Between(0, 10), "The exponent of the community sizes' power law.", "1"),
                    new("overlapping-nodes", Shape.Whole(0), "How many nodes sit in two communities. They get no label.", "0")
                ),
                "An LFR benchmark graph."
            ),
            Lfr
        ),
        new(
            new(
                "block-model",
                Key.Fields(
                    Key.Required("sizes", Shape.ListOf(Shape.Whole(1)), "The number of nodes in each block."),
                    Key.Required("inside", Shape.Between(0, 1), "The probability of an edge inside a block."),
                    Key.Required("between", Shape.Between(0, 1), "The probability of an edge between blocks.")
                ),
                "A stochastic block model."
            )
            {
                Aliases = ["sbm"],
            },
            (keys, random) =>
                (
                    new BlockModel(
                        [.. keys["sizes"].Items.Select(size => size.Integer)],
                        keys["inside"].Number,
                        keys["between"].Number
                    ).Generate(random),
                    null
                )
        ),
        new(
            new(
                "geometric",
                Key.Fields(
                    Key.Required("nodes", NodeCount, "The number of points, uniform in the unit cube."),
                    Key.Required("radius", Shape.Positive, "Points closer than this are joined."),
                    new("dimensions", Shape.Whole(1, 100), "The cube's dimension.", "3")
                ),
                "A random geometric graph, without labels."
            ),
            (keys, random) =>
                (
                    new GeometricGraph(keys["nodes"].Integer, keys["dimensions"].Integer, keys["radius"].Number).Generate(random),
                    null
                )
        ),
    ];

    private static (Graph, string?) Lfr(YamlValue keys, SeededRandom random)
    {
        var graph = new LfrBenchmark(
            keys["nodes"].Integer,
            keys["average-degree"].Number,
            keys["max-degree"].Integer,
            keys["mixing"].Number,
            keys["min-community"].Integer,
            keys["max-community"].Integer,
            keys["degree-exponent"].Number,
            keys["community-exponent"].Number,
            keys["overlapping-nodes"].Integer
        ).Generate(random, out var mixing);
        return (graph, $"mixing {mixing:0.000}");
    }
}
