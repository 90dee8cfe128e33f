using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

public class PerGraphTuningTests : Sandbox
{
    private const string BestCase = "This is the best case";

    /// <summary>The stored method knows the classes of graph a at x = 1, and those of graph b at x = 2.</summary>
    private const string TwoGraphs = """
        kind: clustering
        methods: { mine: { matrix: "{dataset}-{parameter}.csv", values: [1, 2] }, ct: }
        datasets:
          - { name: a, block-model: { sizes: [10, 10], inside: 0.6, between: 0.2 } }
          - { name: b, block-model: { sizes: [10, 10], inside: 0.6, between: 0.2 } }
        restarts: 3
        repeats: 3

        """;

    private const string PerGraph = TwoGraphs + "tune-per-graph: true\n";

    public PerGraphTuningTests()
    {
        // The rows have names, in an order of their own, as most of these matrices do not fit the edges.
        var nodes = Enumerable.Range(0, 20).Reverse().ToList();
        foreach (var name in new[] { "a-1", "a-2", "b-1", "b-2" })
        {
            double Place(int node) => (name is "a-1" or "b-2" ? node / 10 : node % 2) + (0.001 * node);
            string Row(int s) => string.Join(',', nodes.Select(t => $"{Math.Abs(Place(s) - Place(t))}").Prepend($"{s + 1}"));
            Write($"{name}.csv", string.Join('\n', nodes.Select(Row)));
        }
    }

    [Fact]
    public void Each_graph_gets_its_values_and_its_curves_and_the_scores_are_called_the_best_case()
    {
        Run("out", Write("e.yaml", PerGraph)).Expect(0, "The best value of each grid on each graph, by the mean NMI");
        Assert.Matches("^Dataset,Method,Grid,Best value.*\na,mine,[^,]*,1,.*\nb,mine,[^,]*,2,", Read("out/e/tuned-parameters.csv"));
        Assert.Equal([1, 1], ResultsIn("out").Where(Trial.Evaluation, "nmi", method: "mine").Select(sample => sample.Mean));
        Assert.All(["a", "b"], graph => Assert.True(File.Exists(At($"out/e/tuning-curves-{graph}.png"))));
        Assert.Matches($"Clustering NMI[^<]*{BestCase}", Read("out/index.html"));
        Assert.Matches($"Copeland[^<]*{BestCase}", Read("out/index.html"));
        Assert.Contains(@"{e/tuned-mine-on-b}{2}", Read("out/macros.tex"));
        Run("again", At("out")).Expect(0, "0 units computed");
    }

    [Fact]
    public void The_flag_on_the_command_line_takes_the_place_of_the_tuning_graph_and_shares_its_units()
    {
        Run("one", Write("e.yaml", TwoGraphs + "tune-on: a")).Expect(0, "tuned on a itself, so its scores are the best case");
        Run("each", At("e.yaml"), "--set", "tune-per-graph=true").Expect(0, "3 units computed, 5 from the cache");
        Tool("compare", At("one"), At("each")).Expect(1, "tune-per-graph", "mine");
    }

    [Fact]
    public void A_claim_is_about_the_tuning_of_its_own_graph_and_is_judged_at_that_graphs_published_value()
    {
        const string Claims = """
            claims:
              - { name: Values, rule: tuned, dataset: a, published: { mine: 1 } }
              - { name: Values, rule: tuned, dataset: b, published: { mine: 1 } }
              - { name: Scores, rule: mean, dataset: a, published: { mine: 100 } }
              - { name: Scores, rule: mean, dataset: b, published: { mine: 0 } }
            """;
        Run("out", Write("e.yaml", PerGraph + Claims)).Expect(0, "For mine, tuning chose x = 2 on b");
        var verdicts = File.ReadLines(At("out/claims.csv")).Skip(1).Select(line => line.Split(',')[^1]);
        Assert.Equal(["reproduced", "differs", "reproduced", "reproduced"], verdicts);
    }

    /// <summary>The first beats the second on a, and loses on b.</summary>
    [Fact]
    public void Mostly_above_counts_the_wins_and_losses_in_a_group_or_on_all_datasets()
    {
        const string Methods = """
            kind: clustering
            methods: { one: { matrix: "{dataset}-1.csv" }, two: { matrix: "{dataset}-2.csv" }, twin: { method: one } }

            """;
        const string Claims = """
            claims:
              - { name: C, rule: mostly-above, group: first, published: { one: two, twin: one } }
              - { name: C, rule: mostly-above, group: First, published: { two: one } }
              - { name: C, rule: mostly-above, published: { one: two } }
              - { name: C, rule: mostly-above, published: { one: fe } }
            """;
        var manifest = Methods + TwoGraphs[TwoGraphs.IndexOf("datasets:", StringComparison.Ordinal)..] + Claims;
        Run("out", Write("e.yaml", manifest), "--set", "datasets.a.group=First").Expect(0);
        Assert.Equal(
            [
                ("The first methods win 1 and lose 0, with 1 undecided.", "reproduced"),
                ("The first methods win 0 and lose 1, with 0 undecided.", "differs"),
                ("The first methods win 1 and lose 1, with 0 undecided.", "differs"),
                ("It was not part of this run.", "not-checked"),
            ],
            File.ReadLines(At("out/claims.csv")).Skip(1).Select(CsvFields).Select(fields => (fields[3], fields[5]))
        );
    }

    [Fact]
    public void A_graph_on_which_every_value_is_refused_loses_only_its_own_cell()
    {
        Array.ForEach(["b-1.csv", "b-2.csv"], file => Write(file, "20,nan" + Read(file)["20,0".Length..]));
        const string Claim = "claims: [{ name: Values, rule: tuned, dataset: a, published: { mine: 1 } }]";
        Run("out", Write("e.yaml", PerGraph + Claim))
            .Expect(0, "Every value of its grid was refused on this graph", "1 is reproduced");
        Assert.Matches("^Method,Grid,Best value.*\nmine,[^,]*,1,.*\n$", Read("out/e/tuned-parameters.csv"));
    }

    [Fact]
    public void Each_draw_of_a_family_has_its_own_value_and_all_make_one_sample()
    {
        const string Family = """
            kind: clustering
            methods: { fe: [0.001, 0.1, 10], ct: }
            datasets: [{ name: f, block-model: { sizes: [12, 12, 12], inside: 0.4, between: 0.15 }, draws: 6 }]
            tune-per-graph: true
            restarts: 2
            repeats: 2
            """;
        Run("out", Write("e.yaml", Family)).Expect(0, "6 draws' means", "draws that chose this value");
        Assert.Equal(6, Assert.Single(ResultsIn("out").Where(Trial.Evaluation, "nmi", method: "fe")).Values.Length);

        var rows = File.ReadLines(At("out/e/nodes.csv")).Select(line => line.Split(',')).Where(row => row[1] == "fe");
        var counts = rows.DistinctBy(row => row[0]).CountBy(row => row[2]).ToDictionary();
        var shares = ResultsIn("out").Where(Trial.Selection, Trial.Chosen);
        Assert.True(counts.Count > 1);
        Assert.Equal(counts, shares.ToDictionary(share => $"{share.Parameter}", share => (int)Math.Round(6 * share.Mean)));
        Run("other", At("e.yaml"), "--seed", "2").Expect(0);
        Tool("compare", At("out"), At("other")).Expect(0);
    }

    [Theory]
    [InlineData("tune-on: a", "e.yaml:9", "with `tune-per-graph`, each graph is tuned on itself")]
    [InlineData("tune-by: f1", "e.yaml:9", "unknown metric 'f1'")]
    public void Tuning_keys_that_do_not_fit_are_refused_with_their_line(string keys, string line, string message) =>
        Tool("validate", Write("e.yaml", PerGraph + keys)).Expect(2, line, message);

    [Fact]
    public void A_graph_without_classes_cannot_be_tuned_by_them()
    {
        const string Text = "kind: clustering\nmethods: [fe]\ndatasets: [{ edges: [[a, b], [b, c]] }]\nclusters: 2\ntune-per-graph: true";
        Run("out", Write("e.yaml", Text + "\ntune-by: ari")).Expect(2, "e.yaml:6", "has no classes to tune by");
    }
}
