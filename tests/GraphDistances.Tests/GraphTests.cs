using GraphDistances.Distances;
using GraphDistances.Graphs;

namespace GraphDistances.Tests;

public class GraphTests
{
    [Theory]
    [InlineData(0, 1, 1, "twice")]
    [InlineData(1, 3, 1, "outside")]
    [InlineData(1, 2, -1, "positive")]
    [InlineData(1, 2, double.NaN, "positive")]
    [InlineData(2, 2, 1, "not connected")]
    public void A_bad_edge_is_refused(int from, int to, double affinity, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<BadInputException>(() => new Graph(3, [new(1, 0), new(from, to, affinity)])).Message
        );

    [Fact]
    public void Freeing_the_shared_matrices_lets_them_be_collected_and_changes_no_result()
    {
        var graph = Samples.RandomGraph(20, 1);
        var mix = new ShortestPathResistanceMix(0.5);
        var before = mix.Compute(graph).ToArray();
        var kept = SharedShortestPaths(graph);
        GC.Collect();
        Assert.True(kept.IsAlive);

        graph.FreeSharedMatrices();
        GC.Collect();
        Assert.False(kept.IsAlive);
        Assert.Equal(before, mix.Compute(graph).ToArray());
    }

    [Fact]
    public void The_hash_follows_the_content_and_not_the_order_of_edges()
    {
        var hash = new Graph(3, [new(0, 1, 2), new(1, 2)]).Hash;
        Assert.Equal(hash, new Graph(3, [new(2, 1), new(1, 0, 2)]).Hash);
        Assert.NotEqual(hash, new Graph(3, [new(0, 1, 2, 1), new(1, 2)]).Hash);
        Assert.NotEqual(hash, new Graph(3, [new(0, 1, 2), new(1, 2)], labels: ["a", "a", "b"]).Hash);
    }

    [Fact]
    public void The_generator_is_SplitMix64()
    {
        var random = new SeededRandom(0);
        Assert.Equal([0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4], new[] { random.NextBits(), random.NextBits() });
    }

    /// <summary>In a method of its own, so that no local of the test keeps them alive.</summary>
    private static WeakReference SharedShortestPaths(Graph graph) =>
        new(graph.Shared<object>(nameof(ShortestPath), _ => throw new InvalidOperationException("They were not shared.")));
}
