using GraphDistances.Generators;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>The models of random graphs, each a key of a dataset.</summary>
internal static class GeneratorKeys
{
    private static readonly SettingType<int> NodeCount = Types.Whole(2).Then(CheckFits);

    public static Key<IGraphGenerator?>[] All { get; } = [Lfr(), Blocks(), Geometric()];

    /// <summary>Reports, and tasks that have other graphs to work on, read the manifest with less memory.</summary>
    private static YamlValue CheckFits(YamlValue nodes, Scope scope)
    {
        if (scope.NeedsInputs && NodeCount.Read(nodes) > Limits.MatrixNodes)
        {
            scope.Problems.Add(nodes.Location, Limits.TooManyPairs(NodeCount.Read(nodes)));
        }

        return nodes;
    }

    private static Key<IGraphGenerator?> Lfr()
    {
        var nodes = Key.Required("nodes", NodeCount, "The number of nodes.");
        var averageDegree = Key.Required("average-degree", Types.Positive, "The mean degree.");
        var maxDegree = Key.Required("max-degree", Types.Whole(1), "The largest degree.");
        var mixing = Key.Required("mixing", Types.Between(0, 1), "The share of a node's edges that leave its communities.");
        var minCommunity = Key.Required("min-community", Types.Whole(2), "The size of the smallest community.");
        var maxCommunity = Key.Required("max-community", Types.Whole(2), "The size of the largest community.");
        var degreeExponent = Key.WithDefault(
            "degree-exponent",
            "2",
            Types.Between(0, 10),
            "The exponent of the degrees' power law, without its minus sign."
        );
        var communityExponent = Key.WithDefault(
            "community-exponent",
            "1",
            Types.Between(0, 10),
            "The exponent of the community sizes' power law."
        );
        var overlapping = Key.WithDefault(
            "overlapping-nodes",
            "0",
            Types.Whole(0),
            "How many nodes sit in two communities. They get no label."
        );
        IGraphGenerator Read(Fields fields) =>
            new LfrBenchmark(
                fields.Get(nodes),
                fields.Get(averageDegree),
                fields.Get(maxDegree),
                fields.Get(mixing),
                fields.Get(minCommunity),
                fields.Get(maxCommunity),
                fields.Get(degreeExponent),
                fields.Get(communityExponent),
                fields.Get(overlapping)
            );

        Key[] keys =
        [
            nodes,
            averageDegree,
            maxDegree,
            mixing,
            minCommunity,
            maxCommunity,
            degreeExponent,
            communityExponent,
            overlapping,
        ];
        return Key.Optional("lfr", Types.FieldsOf(keys).As(Read), "An LFR benchmark graph.");
    }

    private static Key<IGraphGenerator?> Blocks()
    {
        var sizes = Key.Required("sizes", Types.ListOf(Types.Whole(1)), "The number of nodes in each block.");
        var inside = Key.Required("inside", Types.Between(0, 1), "The probability of an edge inside a block.");
        var between = Key.Required("between", Types.Between(0, 1), "The probability of an edge between blocks.");
        IGraphGenerator Read(Fields fields) => new BlockModel(fields.Get(sizes), fields.Get(inside), fields.Get(between));

        var key = Key.Optional("block-model", Types.FieldsOf(sizes, inside, between).As(Read), "A stochastic block model.");
        return key with { Aliases = ["sbm"] };
    }

    private static Key<IGraphGenerator?> Geometric()
    {
        var nodes = Key.Required("nodes", NodeCount, "The number of points, uniform in the unit cube.");
        var radius = Key.Required("radius", Types.Positive, "Points closer than this are joined.");
        var dimensions = Key.WithDefault("dimensions", "3", Types.Whole(1, 100), "The cube's dimension.");
        IGraphGenerator Read(Fields fields) => new GeometricGraph(fields.Get(nodes), fields.Get(dimensions), fields.Get(radius));

        return Key.Optional(
            "geometric",
            Types.FieldsOf(nodes, radius, dimensions).As(Read),
            "A random geometric graph, without labels."
        );
    }
}
