using GraphDistances;
using GraphDistances.Generators;
using GraphDistances.Graphs;
using Reproduce.Results;

namespace Reproduce.Tests.Kinds;

/// <summary>Files are often sorted by class. No score may gain from that.</summary>
public class NodeOrderTests : Sandbox
{
    private const string Methods = "methods: { rsp: 0.1, fe: 1e-4, log-forest: 1, sigmoid-ct: 1, ct: , sp: , walk: 0.5 }\n";

    [Fact]
    public void A_complete_graph_that_is_sorted_by_class_has_no_clusters()
    {
        var samples = Samples("kind: clustering\nmetrics: [ari]\n", Blocks(100, 1, 1), isShuffled: false);
        Assert.Equal(7, samples.Count);
        Assert.All(samples, sample => Assert.InRange(sample.ShownMean, -2, 2));
    }

    /// <summary>
    /// In a complete graph all repeats may share one arbitrary partition or layout, so their spread leaves out its luck.
    /// The slack is for that: by chance, two ARIs of 80 nodes differ by about 2.5.
    /// </summary>
    [Theory]
    [InlineData("kind: clustering\nmetrics: [ari]\n", 1, 1, 6)]
    [InlineData("kind: clustering\nmetrics: [ari]\n", 0.3, 0.1, 2)]
    [InlineData("kind: nearest-neighbour\nrates: [0.3]\n", 1, 1, 1)]
    [InlineData("kind: nearest-neighbour\nrates: [0.3]\n", 0.3, 0.1, 1)]
    [InlineData("kind: embedding\n", 1, 1, 0.08)]
    [InlineData("kind: embedding\n", 0.3, 0.1, 1e-6)]
    [InlineData("kind: degree-limit\n", 1, 1, 1e-6)]
    [InlineData("kind: triangle-inequality\n", 1, 1, 1e-6)]
    public void Shuffling_the_nodes_leaves_the_scores_within_noise(string kind, double inside, double between, double slack)
    {
        var graph = Blocks(40, inside, between);
        var pairs = Samples(kind, graph, isShuffled: false).Zip(Samples(kind, graph, isShuffled: true)).ToList();
        Assert.NotEmpty(pairs);
        Assert.All(pairs, pair =>
        {
            var noise = 3 * Math.Sqrt(pair.First.ShownSquaredError + pair.Second.ShownSquaredError);
            Assert.Equal(pair.First.ShownMean, pair.Second.ShownMean, noise + slack);
        });
    }

    private static Graph Blocks(int size, double inside, double between) =>
        new BlockModel([size, size], inside, between).Generate(new SeededRandom(1));

    private List<Sample> Samples(string kind, Graph graph, bool isShuffled)
    {
        var places = isShuffled ? new SeededRandom(7).Permutation(graph.NodeCount) : [.. Enumerable.Range(0, graph.NodeCount)];
        Write(
            "g.csv",
            string.Join('\n', graph.Edges.Select(edge => $"{places[edge.From]},{places[edge.To]}").Prepend("from,to"))
        );
        Write("c.csv", string.Join('\n', places.Select((place, node) => $"{place},{graph.Labels[node]}").Prepend("node,class")));
        Run($"{isShuffled}", Write("m.yaml", kind + Methods + "datasets: [{ file: g.csv, labels: c.csv }]"), "--strict")
            .Expect(0);
        var folder = new ResultsFolder(At($"{isShuffled}"));
        return [.. folder.Read(folder.ReadRun().Experiments[0]).Where(Trial.Evaluation, null)];
    }
}
