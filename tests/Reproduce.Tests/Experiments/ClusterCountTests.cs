using System.Text.Json.Nodes;
using GraphDistances;
using GraphDistances.Formats.Text;
using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

/// <summary>A block model of four blocks, in a file, so that its labels can be left out or shuffled.</summary>
public class ClusterCountTests : Sandbox
{
    private const string Unlabelled = """
        kind: clustering
        methods: { fe: [0.001, 0.1, 10], ward: { method: fe, clusterer: ward }, log-forest: 1 }
        datasets: [{ name: g, file: g.csv }]
        clusters: [2, 3, 4, 5, 6]
        tune-per-graph: true
        starts: k-means++
        restarts: 5
        repeats: 3

        """;

    private static readonly int[] Blocks = [.. Enumerable.Range(0, 80).Select(node => node / 20)];

    public ClusterCountTests()
    {
        var random = new SeededRandom(1);
        var pairs = Enumerable.Range(0, Blocks.Length).SelectMany(s => Enumerable.Range(0, s).Select(t => (s, t)));
        var edges = pairs.Where(pair => random.NextDouble() < (Blocks[pair.s] == Blocks[pair.t] ? 0.5 : 0.05));
        Write("g.csv", string.Concat(edges.Select(edge => $"n{edge.s},n{edge.t}\n")));
        var order = random.Permutation(Blocks.Length);
        Write("true.csv", string.Concat(Blocks.Select((block, node) => $"n{node},c{block}\n")));
        Write("shuffled.csv", string.Concat(Blocks.Select((block, node) => $"n{order[node]},c{block}\n")));
    }

    [Fact]
    public void Modularity_finds_the_true_number_of_clusters_in_a_graph_without_labels()
    {
        Run("out", Write("e.yaml", Unlabelled)).Expect(0, "chosen by modularity");
        Assert.Equal([4, 4, 4], Chosen("out").Select(values => values.All[^1].Value));
        var nodes = File.ReadLines(At("out/e/nodes.csv")).Select(line => line.Split(',')).Where(row => row[1] == "fe");
        Assert.Equal(4, nodes.DistinctBy(row => (Blocks[int.Parse(row[3][1..])], row[5])).Count());
    }

    [Theory]
    [InlineData("modularity", true)]
    [InlineData("nmi", false)]
    public void Only_modularity_makes_the_same_choice_when_the_labels_are_shuffled(string metric, bool isSame)
    {
        var manifest = Write("e.yaml", $"{Unlabelled}tune-by: {metric}");
        var output = Run("true", manifest, "--set", "datasets.g.labels=" + At("true.csv")).Expect(0).Output;
        Run("shuffled", manifest, "--set", "datasets.g.labels=" + At("shuffled.csv")).Expect(0);
        Assert.Equal(isSame, Chosen("true").SequenceEqual(Chosen("shuffled")));
        Assert.Equal(isSame, !output.Contains("best case"));
        Assert.All(ResultsIn("shuffled").Where(Trial.Evaluation, "nmi"), sample => Assert.InRange(sample.Mean, 0, 0.2));
    }

    [Fact]
    public void A_method_without_a_parameter_names_the_number_of_clusters()
    {
        Run("out", Write("e.yaml", Unlabelled), "--set", "methods=[hops]").Expect(0);
        Assert.Contains("tuning,g,hops,clusters=3,,0,modularity,", Read("out/e/trials.csv"));
        Tool("report", At("out")).Expect(0, "clusters=4");
    }

    [Fact]
    public void Where_two_runs_chose_differently_compare_gives_a_command_that_fixes_all_the_values()
    {
        var manifest = Write("e.yaml", Unlabelled);
        string[] common = ["--set", "methods={ fe: [0.1, 10] }", "--set", "datasets.g.labels=" + At("shuffled.csv")];
        Run("a", [manifest, .. common]).Expect(0);
        Run("b", [manifest, .. common, "--seed", "2"]).Expect(0);
        Assert.NotEqual(Chosen("a"), Chosen("b"));

        var untested = JsonNode.Parse(Tool("compare", At("a"), At("b"), "--format", "json").Output)!["notComparable"]![0]!;
        var options = DelimitedText.Split(((string)untested["command"]!).Split("manifest.yaml")[1][1..], DelimitedText.Blanks)!;
        Run("fixed", [At("b"), .. options]).Expect(0, $"Fixed, not tuned: FE at β = {Chosen("a")[0].All[0].Value}.");
        Assert.Contains($"clusters: {Chosen("a")[0].All[1].Value}", Read("fixed/e/manifest.yaml"));
    }

    private ParameterValues[] Chosen(string folder) =>
        [.. ResultsIn(folder).Where(Trial.Evaluation, null).Select(sample => sample.Parameter!)];
}
