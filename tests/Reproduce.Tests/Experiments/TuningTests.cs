using GraphDistances;
using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

public class TuningTests : Sandbox
{
    private const string Labelling = """
        kind: nearest-neighbour
        methods: { fe: [0.0001, 1, 100], log-forest: 2 }
        datasets: [{ name: blocks, block-model: { sizes: [12, 12], inside: 0.4, between: 0.1 } }]
        folds: 4
        rates: [0.25]

        """;

    [Fact]
    public void Where_the_first_value_wins_ties_the_trials_foretell_what_reversing_a_grid_does()
    {
        Run("up", Write("e.yaml", Labelling + "ties: first")).Expect(0, "Fixed, not tuned: logFor at α = 2.");
        Run("down", At("e.yaml"), "--set", "methods.fe=[100, 1, 0.0001]").Expect(0);
        var gain = Mean("down", Trial.Evaluation, "accuracy") - Mean("up", Trial.Evaluation, "accuracy");
        Assert.True(Math.Abs(gain) > 0.01);
        Assert.Equal(gain, Mean("up", Trial.Selection, "reversed"), 1e-12);
        Assert.Equal(Mean("up", Trial.Selection, "tied"), Mean("down", Trial.Selection, "tied"));
        Assert.Equal(1, Samples("up", Trial.Selection, "chosen").Sum(sample => sample.Mean), 1e-12);
    }

    [Theory]
    [InlineData("first", "30,1,1,yes")]
    [InlineData("middle", "20,1,1")]
    public void Where_all_values_tie_the_rule_for_ties_chooses(string ties, string chosen)
    {
        // On a path with the classes at its ends, every β gives the same tree.
        var edges = string.Join(", ", Enumerable.Range(1, 7).Select(i => $"[{i}, {i + 1}, {(i == 4 ? 0.01 : 1 + (0.1 * i))}]"));
        var labels = string.Join(", ", Enumerable.Range(1, 8).Select(i => $"{i}: {(i <= 4 ? "a" : "b")}"));
        Run(
                "out",
                Write("e.yaml", $"{Labelling}ties: {ties}"),
                "--set",
                "methods.fe=[30, 10, 20]",
                "--set",
                $"datasets=[{{ edges: [{edges}], labels: {{ {labels} }} }}]"
            )
            .Expect(0);
        Assert.Equal($"FE,β from 30 to 20,{chosen}", Read("out/e/chosen-values.csv").Split('\n')[1]);
    }

    [Fact]
    public void Clustering_names_fixed_values_and_a_best_value_at_an_edge()
    {
        var output = Run("out", Write("e.yaml", Small), "--set", "methods={ rsp: 0.5, fe: [1e-9, 1] }")
            .Expect(0, "Fixed, not tuned: RSP at β = 0.5.")
            .Output;
        Assert.Matches(@"A wider grid may do better on practice \(FE\)", output);
        Assert.Contains("Fixed, not tuned", Read("out/index.html"));
        Assert.Contains("A wider grid", Read("out/paper.tex"));
    }

    [Theory]
    [InlineData("1:5 2:9 3:5", "2", "2")]
    [InlineData("30:9 10:9 20:9 40:1", "20", "30")]
    [InlineData("4:9 3:9 2:9 1:9", "2", "4")]
    [InlineData("1:0.3 2:0.30000000000000004 3:0.3", "2", "1")]
    [InlineData("1:0.3 2:0.3 3:0.30000000001", "3", "3")]
    [InlineData("q=1,p=1:9 q=2,p=1:9 q=3,p=1:9 q=1,p=2:9 q=1,p=3:9", "q=2 p=1", "q=1 p=1")]
    [InlineData("p=1,q=1:9 p=1,q=2:9 p=1,q=3:9 p=2,q=1:9 p=3,q=1:9", "p=1 q=2", "p=1 q=1")]
    public void Of_the_best_values_the_middle_one_wins_in_any_order(string scores, string middle, string first)
    {
        static Candidate Parse(string[] one) => new(ParameterValues.Parse(one[0].Replace(',', ' ')), double.Parse(one[1]));
        Candidate[] candidates = [.. scores.Split(' ').Select(text => Parse(text.Split(':')))];
        Assert.Equal(first, $"{candidates[Selection.Best(candidates, Ties.First)].Values}");
        for (var seed = 0UL; seed < 10; seed++)
        {
            new SeededRandom(seed).Shuffle(candidates.AsSpan());
            Assert.Equal(middle, $"{candidates[Selection.Best(candidates, Ties.Middle)].Values}");
        }
    }

    [Fact]
    public void A_flat_curve_does_not_advise_a_wider_grid()
    {
        var easy = Small.Replace("inside: 0.4, between: 0.1 }", "inside: 1, between: 0.02 }");
        Assert.DoesNotContain("may do better", Run("out", Write("e.yaml", easy)).Expect(0).Output);
    }

    [Fact]
    public void A_claim_is_judged_by_its_own_metric_whichever_one_tunes()
    {
        Run("nmi", Write("e.yaml", Small), "--set", "metrics=[nmi, modularity]").Expect(0);
        var best = TuningCurve.Of(ResultsIn("nmi").Where(Trial.Tuning, null), "fe", Ties.Middle)!.Best.Parameter;
        double Score(string metric) => ResultsIn("nmi").Where(Trial.Evaluation, metric, method: "fe")[0].ShownMean;
        var claims = $$"""

            claims:
              - { name: T, rule: tuned, metric: nmi, published: { fe: {{best}} } }
              - { name: M, rule: mean, metric: NMI, published: { fe: [{{Score("nmi")}}, 0] } }
              - { name: M, rule: mean, metric: modularity, published: { fe: [{{Score("modularity")}}, 0] } }
            """;
        Write("e.yaml", Small + claims);
        Run("both", At("e.yaml"), "--set", "metrics=[modularity, ari, nmi]").Expect(0, "3 are reproduced");
        Assert.Contains("M, modularity, fe", Read("both/claims.csv"));
        Run("ari", At("e.yaml"), "--set", "metrics=[ari]").Expect(0, "3 could not be checked");
        Assert.Contains("did not measure nmi", Read("ari/claims.csv"));
        Run("typo", At("e.yaml"), "--set", "claims.0.metric=nim").Expect(2, "unknown metric 'nim'", "nmi");
    }

    private Sample[] Samples(string folder, string stage, string metric)
    {
        var results = new ResultsFolder(At(folder));
        return results.Read(results.ReadRun().Experiments[0]).Where(stage, metric, method: "fe");
    }

    private double Mean(string folder, string stage, string metric) => Assert.Single(Samples(folder, stage, metric)).Mean;
}
