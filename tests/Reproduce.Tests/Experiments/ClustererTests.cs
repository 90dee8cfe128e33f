using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

public class ClustererTests : Sandbox
{
    private const string Blurred = """
        kind: clustering
        datasets: [{ name: blocks, block-model: { sizes: [15, 15, 15, 15], inside: 0.35, between: 0.15 } }]
        restarts: 9
        repeats: 4

        """;

    [Theory]
    [InlineData("clusterer", "ward")]
    [InlineData("clusterer", "k-medoids")]
    [InlineData("starts", "nodes")]
    [InlineData("starts", "[nodes, partition]")]
    [InlineData("choose-start-by", "modularity")]
    [InlineData("restarts", "1")]
    [InlineData("clusters", "3")]
    public void A_key_changes_the_scores_and_does_the_same_in_an_entry_as_in_the_experiment(string key, string value)
    {
        var manifest = Write("e.yaml", Blurred + "methods: { fe: 1, other: { method: fe } }");
        Run("plain", manifest).Expect(0);
        Run("entry", manifest, "--set", $"methods.other.{key}={value}").Expect(0, "1 unit computed, 1 from");
        Run("experiment", manifest, "--set", $"{key}={value}").Expect(0, "1 unit computed, 1 from");
        Assert.Equal(Scores("plain", "fe"), Scores("entry", "fe"));
        Assert.Equal(Scores("experiment", "fe"), Scores("entry", "other"));
        Assert.NotEqual(Scores("plain", "fe"), Scores("entry", "other"));
    }

    [Theory]
    [InlineData("ward", "clip-eigenvalues=true")]
    [InlineData("k-medoids", "clip-eigenvalues=true")]
    [InlineData("k-medoids", "choose-start-by=modularity")]
    [InlineData("k-medoids", "starts=nodes")]
    [InlineData("k-medoids", "restarts=1")]
    public void The_other_clusterers_use_their_keys_too(string clusterer, string change)
    {
        string[] arguments = [Write("e.yaml", Blurred + "methods: [hops]"), "--set", $"clusterer={clusterer}"];
        Run("plain", arguments).Expect(0);
        Run("changed", [.. arguments, "--set", change]).Expect(0);
        Assert.NotEqual(Scores("plain", "hops"), Scores("changed", "hops"));
    }

    [Theory]
    [InlineData("clusterer: ward\nstarts: partition\nmethods: [ct]", "e.yaml:6", "`starts` has no effect, as the clusterer ward")]
    [InlineData("choose-start-by: modularity\nmethods: { ct: { clusterer: ward } }", "e.yaml:5", "`choose-start-by` has no effect")]
    [InlineData("clusterer: ward\nmethods:\n  sp:\n  ct: { restarts: 5 }", "e.yaml:8", "`restarts` has no effect")]
    [InlineData("methods: { m: { matrix: m.csv, returns: clusters, clusterer: ward } }", "e.yaml:5", "m finds its own clusters")]
    [InlineData("starts: [nodes, partition, k-means++]\nmethods: { ct: { restarts: 2 } }", "e.yaml:5", "`restarts` must be at least 3")]
    [InlineData("starts: kmeans++\nmethods: [ct]", "e.yaml:5", "Did you mean 'k-means++'?")]
    [InlineData("methods: { fe: { log: [1, 2], clusterer: ward } }", "e.yaml:5", "a grid goes under `values`")]
    [InlineData("methods:\n  ct: { clusters: 61 }", "e.yaml:6", "blocks has only 60 nodes")]
    public void Settings_that_do_not_fit_together_are_refused_with_their_line(string keys, string line, string message) =>
        Run("out", Write("e.yaml", Blurred + keys)).Expect(2, line, message);

    [Theory]
    [InlineData("starts: partition\nmethods: { ct: , ward: { method: ct, clusterer: ward } }")]
    [InlineData("methods: { ct: { starts: partition }, ward: { method: ct, clusterer: ward } }")]
    public void Starts_are_for_the_methods_that_have_any(string keys) =>
        Tool("validate", Write("e.yaml", Blurred + keys)).Expect(0);

    /// <summary>Resistances are squared Euclidean distances, and the numbers of hops are not.</summary>
    [Fact]
    public void Clipping_changes_only_a_kernel_that_has_negative_eigenvalues()
    {
        var manifest = Write("e.yaml", Blurred + "methods: { resistance: , hops: , forest: 1 }");
        Run("plain", manifest).Expect(0);
        Run("clipped", manifest, "--set", "clip-eigenvalues=true").Expect(0, "3 units computed");
        Assert.Equal(Scores("plain", "resistance"), Scores("clipped", "resistance"));
        Assert.Equal(Scores("plain", "forest"), Scores("clipped", "forest"));
        Assert.NotEqual(Scores("plain", "hops"), Scores("clipped", "hops"));
    }

    [Fact]
    public void The_report_asks_for_more_starts_only_where_the_best_was_seldom_found_twice()
    {
        const string Clear = "{ name: clear, block-model: { sizes: [15, 15], inside: 0.9, between: 0.05 } }, ";
        var text = Blurred.Replace("datasets: [", $"datasets: [{Clear}") + "methods: { fe: 1, ward: { method: fe, clusterer: ward } }";
        Run("out", Write("e.yaml", text)).Expect(0, "More starts may change the table", "by one start only on blocks (FE).");
        Assert.Contains("evaluation,clear,fe,1,,0,found-twice,1\n", Read("out/e/partitions.csv"));
        Assert.DoesNotContain("More starts", Run("clear", At("e.yaml"), "--only", "dataset=clear").Expect(0).Output);
    }

    [Fact]
    public void Another_kind_has_no_clusterer() =>
        Tool("validate", Write("e.yaml", "kind: degree-limit\nmethods: { ct: { clusterer: ward } }\ndatasets: [{ path: 5 }]"))
            .Expect(2, "e.yaml:2", "unknown key 'clusterer'");

    private double[] Scores(string folder, string method) =>
        Assert.Single(ResultsIn(folder).Where(Trial.Evaluation, "nmi", method: method)).Values;
}
