using GraphDistances.Distances;
using GraphDistances.Generators;
using GraphDistances.Graphs;

namespace GraphDistances.Tests.Distances;

/// <summary>What the paper states in its prose, and no claim of a manifest checks.</summary>
public class TheoryTests
{
    [Fact]
    public void FE_adds_up_through_a_node_if_and_only_if_every_path_passes_it()
    {
        var outcomes = new HashSet<bool>();
        for (var seed = 0UL; seed < 20; seed++)
        {
            // At a large β, a detour that avoids the node is so unlikely that rounding hides it.
            var graph = Samples.RandomGraph(8, seed, density: 0.1);
            using var d = new FreeEnergy(0.1).Compute(graph);
            var nodes = Enumerable.Range(0, 8).ToArray();
            foreach (var k in nodes)
            {
                foreach (var s in nodes.Except([k]))
                {
                    var reached = ReachedWithout(graph, s, k);
                    foreach (var t in nodes.Except([s, k]))
                    {
                        var addsUp = d[s, k] + d[k, t] - d[s, t] < 1e-9 * d[s, t];
                        Assert.Equal(!reached.Contains(t), addsUp);
                        outcomes.Add(addsUp);
                    }
                }
            }
        }

        Assert.Equal(2, outcomes.Count);
    }

    /// <summary>All three costs are 1, so each walk is the direct edge. A natural walk takes 0–1 once in 101 times.</summary>
    [Fact]
    public void Relative_entropy_alone_breaks_the_triangle_inequality()
    {
        const double Beta = 50;
        var triangle = new Graph(3, [new Edge(0, 1, 1, 1), new Edge(0, 2, 100, 1), new Edge(1, 2, 100, 1)]);
        using var energy = new FreeEnergy(Beta).Compute(triangle);
        using var cost = new RandomizedShortestPath(Beta).Compute(triangle);
        double Entropy(int s, int t) => Beta * (energy[s, t] - cost[s, t]);

        Assert.Equal(Math.Log(101), Entropy(0, 1), 1e-6);
        Assert.Equal(Math.Log(1.01 * 2), Entropy(0, 2) + Entropy(2, 1), 1e-6);
    }

    /// <summary>The graphs are those of Figure 1 under the seeds 1 to 10.</summary>
    [Fact]
    public void The_two_nodes_with_the_largest_sums_of_commute_times_have_the_two_least_degrees()
    {
        for (var seed = 1; seed <= 10; seed++)
        {
            var random = SeededRandom.For(seed, "lfr", "graph");
            var graph = new LfrBenchmark(315, 12, 160, 0.2, 80, 80, OverlappingNodes: 5).Generate(random);
            using var d = new CommuteTime().Compute(graph);
            var nodes = Enumerable.Range(0, graph.NodeCount).ToArray();
            var outliers = nodes.OrderByDescending(s => nodes.Sum(t => d[s, t])).Take(2);
            Assert.Equal(graph.Degrees.Order().Take(2), outliers.Select(node => graph.Degrees[node]).Order());
        }
    }

    private static HashSet<int> ReachedWithout(Graph graph, int start, int removed)
    {
        var edges = graph.Edges.Where(edge => edge.From != removed && edge.To != removed).ToList();
        var reached = new HashSet<int> { start };
        for (var round = 0; round < graph.NodeCount; round++)
        {
            foreach (var edge in edges.Where(edge => reached.Contains(edge.From) || reached.Contains(edge.To)))
            {
                reached.UnionWith([edge.From, edge.To]);
            }
        }

        return reached;
    }
}
