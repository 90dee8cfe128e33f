using GraphDistances.Distances;
using GraphDistances.Formats;
using GraphDistances.Tests.Distances;

namespace GraphDistances.Tests.Formats;

/// <summary>The files in <c>tests/data/inputs</c>, each with its right answer.</summary>
public class SampleFileTests
{
    public static TheoryData<string> SameGraph =>
        [
            .. new[] { "same-graph", "more" }.SelectMany(folder =>
                Directory.GetFiles(Checkout.TestData($"inputs/{folder}")).Select(path => $"{folder}/{Path.GetFileName(path)}")
            ),
        ];

    [Theory]
    [MemberData(nameof(SameGraph))]
    public void Every_layout_of_one_graph_gives_that_graph(string file) =>
        Assert.Equal(ReferenceTests.SmallGraph("weighted").Hash, Read(file).Graph.Hash);

    [Theory]
    [InlineData("two-parts.edges", "2 components, of 3 and 2 nodes", "--largest-component")]
    [InlineData("negative.edges", "negative.edges:2:", "positive")]
    [InlineData("two-weights.edges", "1 on line 1 and 3 on line 3", "--sum-repeated")]
    [InlineData("three-by-three.csv", "3×3 matrix or a list of 3 edges", "--format")]
    [InlineData("one-way.csv", "not symmetric: 1 → 2", "--symmetrise")]
    [InlineData("cut-short.mat", "truncated", "again")]
    public void Is_refused_with_cause_and_remedy(string file, string cause, string remedy)
    {
        var message = Assert.Throws<BadInputException>(() => Read($"cases/{file}")).Message;
        Assert.Contains(cause, message);
        Assert.Contains(remedy, message);
    }

    [Fact]
    public void The_options_settle_what_was_refused()
    {
        Assert.Equal(2, Between("a", "c", new Resistance(), "two-parts.edges", new() { LargestComponent = true }), 1e-12);
        Assert.Equal(0.25, Between("a", "b", new ShortestPath(), "two-weights.edges", new() { SumRepeated = true }));
        Assert.Equal(0.5, Between("1", "3", new ShortestPath(), "three-by-three.csv", new() { Format = GraphFormat.Matrix }));
        Assert.Equal(2, Between("1", "2", new ShortestPath(), "one-way.csv", new() { Symmetrise = Symmetrisation.Mean }));
        Assert.Equal(1, Between("1", "2", new ShortestPath(), "one-way.csv", new() { Symmetrise = Symmetrisation.Max }));
    }

    [Fact]
    public void Has_its_stated_distances()
    {
        Assert.Equal(0.25, Between("a", "b", new ShortestPath(), "one-edge.edges"));
        Assert.Equal(0.25, Between("a", "b", new Resistance(), "one-edge.edges"));
        Assert.Equal(4, Between("a", "b", new ShortestPath(), "one-edge.edges", new() { Weights = WeightMeaning.Costs }));
        Assert.Equal(1e-9, Between("a", "b", new ShortestPath(), "tiny-cost.edges"));
        Assert.Equal(6, Between("10", "30", new ShortestPath(), "bare.gml"));
        Assert.Equal(2, Between("1", "3", new ShortestPath(), "pattern.mtx"));
        Assert.Equal(ReferenceTests.SmallGraph("self-loop").Hash, Read("cases/self-loop.edges").Graph.Hash);
    }

    [Fact]
    public void Names_stay_text() =>
        Assert.Equal(["NO", "007", "7", "=1+1", "<b>R&D_50%</b>", "Zoë, Ms"], Read("cases/names.csv").Graph.Names);

    [Theory]
    [InlineData("same-graph/networkx.gml", "group", "a a a b b b")]
    [InlineData("same-graph/networkx.graphml", "Group", "a a a b b b")]
    [InlineData("same-graph/networkx.net", "group", "a a a b b b")]
    [InlineData("more/struct-and-cells.mat", "group", "red red red blue blue ")]
    [InlineData("more/struct-and-cells.mat", "y", "1 1 1 2 2 ")]
    [InlineData("more/v73-struct-and-cells.mat", "group", "red red red blue blue ")]
    [InlineData("more/v73-struct-and-cells.mat", "y", "1 1 1 2 2 ")]
    [InlineData("more/collection.npz", "group", "a a a b b b")]
    [InlineData("more/collection.npz", "onehot", "1 1 1 2 2 2")]
    [InlineData("more/networkx.gexf", "group", "a a a b b b")]
    public void Labels_come_from_an_attribute_or_a_variable(string file, string name, string expected) =>
        Assert.Equal(expected, string.Join(' ', Read(file, new() { Labels = name }).Graph.Labels));

    [Fact]
    public void The_summary_says_what_was_merged() =>
        Assert.Equal(
            "both-ways.tsv.gz: edge list, 6 nodes, 7 edges, weights as affinities; from 'FromNodeId' to 'ToNodeId'; "
                + "edges listed both ways merged (7)",
            Read("same-graph/both-ways.tsv.gz").Summary
        );

    private static GraphFile Read(string file, ReadOptions? options = null) =>
        GraphFile.Read(Checkout.TestData($"inputs/{file}"), options);

    private static double Between(string from, string to, IDistance distance, string file, ReadOptions? options = null)
    {
        var graph = Read($"cases/{file}", options).Graph;
        return distance.Compute(graph)[graph.Names.ToList().IndexOf(from), graph.Names.ToList().IndexOf(to)];
    }
}
