using GraphDistances.Formats;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.Statistics;

namespace GraphDistances.Tests.Learning;

public class LeidenTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("karate")]
    [InlineData("dolphins")]
    [InlineData("football")]
    [InlineData("polbooks")]
    [InlineData("polblogs")]
    [InlineData("eu-core")]
    public void Its_mean_modularity_is_igraphs(string name)
    {
        var path = Path.Combine(Checkout.PaperGraphs(), $"{name}.gml");
        Assert.SkipUnless(File.Exists(path), "The classic graphs are absent.");
        var graph = GraphFile.Read(path).Graph;
        var mean = Enumerable.Range(0, 20).Average(run => Modularity.Of(graph, new Leiden().Cluster(graph, new((ulong)run))));
        output.WriteLine($"{name}: {mean:0.0000}");
        Assert.Equal((double)BaselineTests.Expected["leiden-modularity"]![name]![0]!, mean, 0.003);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(1)]
    [InlineData(4)]
    public void Clusters_are_connected_and_no_move_of_one_node_would_gain(double resolution)
    {
        for (var trial = 0; trial < 30 * RandomSearch.Effort; trial++)
        {
            var drawn = Samples.RandomGraph(10 + (trial % 30 * 3), (ulong)trial, density: trial % 3 * 0.03);
            var edges = drawn.Edges.Select(edge => trial % 2 == 0 ? new Edge(edge.From, edge.To) : edge);
            var graph = new Graph(drawn.NodeCount, [.. edges, new Edge(3, 3, 2)]);
            int[] clusters = [.. new Leiden(resolution).Cluster(graph, new((ulong)trial))];

            Edge[] inside = [.. graph.Edges.Where(edge => clusters[edge.From] == clusters[edge.To])];
            Assert.Equal(clusters.Max() + 1, Components.Of(graph.NodeCount, inside).Count);
            var found = PlainModularity(graph, clusters, resolution);
            foreach (var (node, other) in graph.Edges.SelectMany(edge => new[] { (edge.From, edge.To), (edge.To, edge.From) }))
            {
                int[] moved = [.. clusters];
                moved[node] = clusters[other];
                Assert.InRange(PlainModularity(graph, moved, resolution), -resolution, found + 1e-10);
            }
        }
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e300)]
    public void The_unit_of_the_weights_changes_nothing(double unit)
    {
        var graph = Samples.RandomGraph(200, 1, density: 0.03);
        var scaled = new Graph(200, graph.Edges.Select(edge => edge with { Affinity = edge.Affinity * unit }));
        Assert.Equal(new Leiden().Cluster(graph, new(1)), new Leiden().Cluster(scaled, new(1)));
    }

    [Fact]
    public void A_node_between_two_equal_clusters_joins_each_as_often()
    {
        Edge[] triangles = [new(0, 1), new(1, 2), new(0, 2), new(4, 5), new(5, 6), new(4, 6)];
        var graph = new Graph(7, [.. triangles, new(2, 3), new(3, 4)]);
        var partitions = Enumerable.Range(0, 1000).Select(run => new Leiden().Cluster(graph, new((ulong)run)));
        Assert.InRange(partitions.Count(clusters => clusters[3] == clusters[0]), 450, 550);
    }

    private static double PlainModularity(Graph graph, int[] clusters, double resolution)
    {
        var volumes = new double[graph.NodeCount];
        var inside = 0.0;
        foreach (var (from, to, affinity, _) in graph.Edges)
        {
            volumes[clusters[from]] += affinity;
            volumes[clusters[to]] += affinity;
            inside += clusters[from] == clusters[to] ? 2 * affinity : 0;
        }

        var total = volumes.Sum();
        return (inside / total) - (resolution * volumes.Sum(volume => volume * volume) / total / total);
    }
}
