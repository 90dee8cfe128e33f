using GraphDistances;
using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.Learning;

namespace Reproduce.Tests.Experiments;

/// <summary>Classification where a matrix of all nodes is not needed.</summary>
public class LargeGraphTests : Sandbox
{
    private const string Given = """
        kind: classification
        datasets: [{ file: g.csv, labels-file: nodes.csv, labels: class, split: nodes.csv, all-components: true }]
        splits: given
        repeats: 2
        """;

    [Theory]
    [InlineData("forest", 0.5)]
    [InlineData("katz", 0.6)]
    [InlineData("pagerank", 0.9)]
    [InlineData("label-spreading", 0.9)]
    public void Sparse_solves_give_each_node_the_class_that_the_matrix_of_its_component_gives(string method, double value)
    {
        var random = new SeededRandom(3);
        Edge[] Draw(int nodes) =>
            [.. Enumerable.Range(2, 2 * (nodes - 1)).Select(i => new Edge(random.Next(i / 2), i / 2)).Distinct()];
        Edge[][] parts = [Draw(1200), Draw(60)];
        var edges = parts[0].Concat(parts[1].Select(edge => new Edge(edge.From + 1200, edge.To + 1200)));
        WriteGraph(edges, 1260, isTraining: node => node % 11 == 0);
        var manifest = Write("e.yaml", $"{Given}\nmethods: {{ {method}: {value} }}");
        Assert.Matches(@" \d+ kB|1(\.\d)? MB", Run("out", manifest, "--dry-run").Expect(0).Output.Split("Rough")[0]);
        Run("out", manifest).Expect(0);
        Assert.Contains("the time is that of the sparse solves", Read("out/index.html"));

        IKernel kernel = method switch
        {
            "forest" => new ForestKernel(value),
            "katz" => new KatzKernel(value),
            "label-spreading" => new LabelSpreadingKernel(value),
            _ => new PageRankKernel(value),
        };
        var found = Predictions();
        foreach (var (part, first, count) in new[] { (parts[0], 0, 1200), (parts[1], 1200, 60) })
        {
            using var matrix = kernel.Compute(new Graph(count, part));
            var labels = Enumerable.Range(first, count).Select(node => node % 11 == 0 ? $"c{node % 3}" : null).ToList();
            var expected = SumOfSimilarities.Classify(matrix, labels).Index().Where(at => labels[at.Index] is null);
            Assert.All(expected, at => Assert.Equal(at.Item, found[first + at.Index]));
        }
    }

    [Fact]
    public void Where_the_solves_cannot_settle_a_node_the_matrix_is_formed_or_else_the_cell_is_refused()
    {
        var manifest = Write("e.yaml", $"{Given}\nmethods: {{ forest: 0.01 }}");
        WritePath(3000);
        Run("small", manifest).Expect(0, "1 unit computed");
        Assert.Empty(ResultsIn("small").Refusals);

        WritePath(47_000);
        Run("out", manifest).Expect(0, "1 refusal", "is so far from all training nodes");
        Run("out", manifest, "--set", "classifier=svm").Expect(2, "g, for forest: 47,000 nodes are too many for all pairs");
    }

    [Fact]
    public void The_limit_on_nodes_is_for_the_largest_component()
    {
        var paths = Enumerable.Range(0, 47_000).Where(node => node % 20 > 0).Select(node => new Edge(node - 1, node));
        WriteGraph(paths, 47_000, isTraining: node => node % 10 == 0);
        Run("out", Write("e.yaml", $"{Given}\nmethods: [sp]\nclassifier: propagating-1-nn")).Expect(0);
        Assert.Equal($"c{46_990 % 3}", Predictions()[46_999]);
    }

    private void WritePath(int nodes) =>
        WriteGraph(Enumerable.Range(1, nodes - 1).Select(node => new Edge(node - 1, node)), nodes, isTraining: node => node < 3);

    private void WriteGraph(IEnumerable<Edge> edges, int nodes, Func<int, bool> isTraining)
    {
        Write("g.csv", "source,target\n" + string.Join('\n', edges.Select(edge => $"{edge.From},{edge.To}")));
        var rows = Enumerable.Range(0, nodes).Select(node => $"{node},c{node % 3},{(isTraining(node) ? "train" : "test")}");
        Write("nodes.csv", "node,class,split\n" + string.Join('\n', rows));
    }

    private Dictionary<int, string> Predictions() =>
        File.ReadLines(At("out/e/nodes.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToDictionary(row => int.Parse(row[3]), row => row[5]);
}
