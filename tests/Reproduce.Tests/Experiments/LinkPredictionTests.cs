using GraphDistances;
using GraphDistances.Generators;
using GraphDistances.Graphs;
using Reproduce.Experiments.LinkPrediction;
using Reproduce.Methods;

namespace Reproduce.Tests.Experiments;

public class LinkPredictionTests : Sandbox
{
    private const string Blocks = "datasets: [{ name: g, block-model: { sizes: [15, 15], inside: 0.3, between: 0.05 } }]";

    /// <summary>A mean over 12 graphs with 35 hidden edges each has a standard error of about 2.</summary>
    [Fact]
    public void On_random_graphs_every_method_scores_about_50_even_when_it_is_tuned()
    {
        var methods = MethodRegistry.All.Where(method => method is not LeidenMethod).ToList();
        var entries = methods.Select(method =>
            method.Name switch
            {
                "p-resistance" => "p-resistance: 2",
                "spectral" => "spectral: [2, 8]",
                _ => $"{method.Name}: {(method.Parameter is null ? "" : "[0.1, 0.9]")}",
            }
        );
        var manifest = $$"""
            kind: link-prediction
            methods: { {{string.Join(", ", entries)}} }
            datasets: [{ name: random, block-model: { sizes: [30, 30], inside: 0.1, between: 0.1 }, draws: 12 }]
            held-out: 0.2
            repeats: 1
            top-pairs: 0
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);
        var samples = ResultsIn("out").Where("evaluation", "auc");
        Assert.Equal(methods.Select(method => method.Name), samples.Select(sample => sample.Method));
        Assert.All(samples, sample => Assert.InRange(sample.ShownMean, 43, 57));
    }

    [Fact]
    public void The_training_graph_has_every_edge_but_the_hidden_ones()
    {
        var graph = new BlockModel([20, 20], 0.3, 0.1).Generate(new SeededRandom(1));
        var (train, hidden, others) = new Holdout(0.25, KeepsConnected: false, NonEdges.Uniform).Split(graph, new SeededRandom(2));
        var all = graph.Edges.Select(edge => (edge.From, edge.To)).ToList();
        Assert.Equal(all.Count / 4, hidden.Length);
        Assert.Equal(all, train.Edges.Select(edge => (edge.From, edge.To)).Concat(hidden).Order());
        Assert.Equal(hidden.Length, others.Except(all).Count());
    }

    /// <summary>
    /// The second program returns the adjacency matrix that it is given, and so would find any edge that leaked.
    /// </summary>
    [Fact]
    public void A_program_sees_only_the_training_graph_and_scores_as_the_built_in_method_does()
    {
        Program("awk");
        Write("hops.sh", File.ReadAllText(Checkout.TestData("programs/hops.sh")));
        Write("edges.sh", """
            awk 'NR == 2 { n = $1 } NR > 2 { a[$1, $2] = 1 }
              END { for (i = 1; i <= n; i++) { for (j = 1; j <= n; j++) printf "%d ", a[i, j]; print "" } }' "$1" >"$2"
            """);
        var manifest = $$"""
            kind: link-prediction
            methods:
              hops:
              mine: { command: [sh, hops.sh, "{graph}", "{out}"] }
              edges: { command: [sh, edges.sh, "{graph}", "{out}"], returns: kernel }
            {{Blocks}}
            held-out: 0.4
            repeats: 3
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);
        var samples = ResultsIn("out").Where("evaluation", "auc");
        Assert.Equal(samples[0].Values, samples[1].Values);
        Assert.Equal([0.5, 0.5, 0.5], samples[2].Values);
    }

    [Fact]
    public void More_repeats_and_other_metrics_leave_the_earlier_units_in_the_cache()
    {
        Write("e.yaml", $"kind: link-prediction\nmethods: [jaccard, ct]\n{Blocks}\nrepeats: 3");
        Run("a", At("e.yaml")).Expect(0, "8 units computed");
        Run("b", At("e.yaml"), "--set", "repeats=4", "--set", "metrics=[average-precision]").Expect(0, "2 units computed");
        Run("c", At("e.yaml"), "--set", "held-out=0.2").Expect(0, "8 units computed");
    }

    [Fact]
    public void A_refused_value_is_left_out_of_tuning_and_a_method_without_any_gets_a_dash()
    {
        const string Methods = "{ heat: [1, 1e6], hot: { method: heat, values: [1e6, 1e7] }, sp: }";
        Run("out", Write("e.yaml", $"kind: link-prediction\nmethods: {Methods}\n{Blocks}\nrepeats: 2"))
            .Expect(0, "left out of tuning", "no result", "1 100%");
        Assert.Equal(["heat", "sp"], ResultsIn("out").Where("evaluation", "auc").Select(sample => sample.Method));
    }

    [Fact]
    public void Local_scores_take_a_graph_that_is_too_large_for_a_matrix()
    {
        Write("strip.csv", string.Concat(Enumerable.Range(0, 50_000).Select(node => $"{node},{node + 1}\n{node},{node + 2}\n")));
        Write("e.yaml", "kind: link-prediction\nmethods: [common-neighbours]\ndatasets: [strip.csv]\nrepeats: 1\ntop-pairs: 1");
        Run("out", At("e.yaml")).Expect(0, "one repeat gives one number");
        Assert.EndsWith(",2\n", Read("out/e/pairs.csv"));
        Tool("validate", At("e.yaml"), "--set", "methods=[ct]").Expect(2, "too many for all pairs");
    }

    [Theory]
    [InlineData("ab bc cd", "held-out: 0.1", "has 3 edges, so a share of 0.1 hides none. Raise")]
    [InlineData("ab bc cd de", "held-out: 0.25", "hides none for tuning")]
    [InlineData("ab ac ad bc bd", "held-out: 0.4", "too dense: its 2 hidden edges need as many pairs without an edge")]
    [InlineData("ab bc cd de ef", "held-out: 0.4\nkeep-connected: true", "has no cycle")]
    [InlineData("ab bc cd de ea", "held-out: 0.4\nkeep-connected: true", "2 are to be hidden for the test, and 1 more for tuning")]
    [InlineData("ab bc cd de ea", "held-out: 0.999999", "once the test edges are hidden. Lower `held-out`")]
    public void A_graph_that_cannot_be_split_is_refused_before_anything_runs(string edges, string keys, string message)
    {
        var list = string.Join(", ", edges.Split(' ').Select(edge => $"[{edge[0]}, {edge[1]}]"));
        Write("e.yaml", $"kind: link-prediction\nmethods: {{ fe: [1, 2] }}\ndatasets: [{{ edges: [{list}] }}]\n{keys}");
        Run("out", At("e.yaml")).Expect(2, "e.yaml:3", message);
        Assert.Empty(CacheEntries());
    }

    [Theory]
    [InlineData("[auc, hits@4]", "e.yaml:4:10: hits@4 needs 4 non-edges, and edges has only 3 for the test")]
    [InlineData("[Hits@3]", "e.yaml:4:10: hits@3 needs 3 non-edges, and edges has only 2 for tuning")]
    [InlineData("[hits@0]", "e.yaml:4:11: unknown metric 'hits@0'. Did you mean 'hits@10'?")]
    public void Hits_need_as_many_non_edges(string metrics, string message)
    {
        var ring = string.Join(", ", Enumerable.Range(0, 30).Select(node => $"[{node}, {(node + 1) % 30}]"));
        Write("e.yaml", $"kind: link-prediction\nmethods: {{ fe: [1, 2] }}\ndatasets: [{{ edges: [{ring}] }}]\nmetrics: {metrics}");
        Run("out", At("e.yaml")).Expect(2, message);
    }

    [Fact]
    public void Non_edges_by_degree_take_away_what_the_degrees_alone_would_earn()
    {
        Assert.SkipUnless(Tool("data", "verify", "polblogs-links", "--data-dir", Checkout.PaperGraphs()).Code == 0, "PB is absent.");
        Write("e.yaml", "kind: link-prediction\nmethods: [preferential-attachment]\ndatasets: [polblogs-links]\ntop-pairs: 0");
        Run("uniform", At("e.yaml"), "--data-dir", Checkout.PaperGraphs()).Expect(0, "drawn uniformly");
        Run("out", At("e.yaml"), "--data-dir", Checkout.PaperGraphs(), "--set", "non-edges=by-degree").Expect(0, "drawn by degree");
        Assert.InRange(ResultsIn("uniform").Where("evaluation", "auc")[0].ShownMean, 90, 92);
        Assert.InRange(ResultsIn("out").Where("evaluation", "auc")[0].ShownMean, 50, 60);
    }

    [Fact]
    public void Where_the_nodes_that_have_edges_leave_too_few_pairs_drawing_gives_up()
    {
        Edge[] triangle = [new(0, 1), new(1, 2), new(0, 2)];
        var train = new Graph(6, triangle, null, null, mayHaveComponents: true);
        Assert.Equal(12, NonEdges.Uniform.Draw(train, [], 12, new(1)).Length);
        Assert.Contains("too dense", Assert.Throws<BadInputException>(() => NonEdges.ByDegree.Draw(train, [], 1, new(1))).Message);
    }

    [Fact]
    public void Millions_of_units_are_refused_before_they_are_planned()
    {
        const string Methods = "{ fe: { log: [1, 9], points: 1000 }, other: { method: fe }, sp: }";
        Tool("validate", Write("e.yaml", $"kind: link-prediction\nmethods: {Methods}\n{Blocks}\nrepeats: 1000"))
            .Expect(2, "passes the limit of 2,000,000");
    }

    [Fact]
    public void A_stored_matrix_is_refused() =>
        Tool("validate", Write("e.yaml", $"kind: link-prediction\nmethods: {{ m: {{ matrix: m.npy }} }}\n{Blocks}"))
            .Expect(2, "e.yaml:2", "has seen the edges that are hidden");
}
