using Reproduce.Analysis;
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
    public void The_report_foretells_what_reversing_a_grid_does()
    {
        Run("up", Write("e.yaml", Labelling)).Expect(0, "The order of FE's grid matters", "Fixed, not tuned: logFor at α = 2.");
        Run("down", At("e.yaml"), "--set", "methods.fe=[100, 1, 0.0001]").Expect(0);
        var gain = Mean("down", Trial.Evaluation, "accuracy") - Mean("up", Trial.Evaluation, "accuracy");
        Assert.True(Math.Abs(gain) > 0.01);
        Assert.Equal(gain, Mean("up", Trial.Selection, "reversed"), 1e-12);
        Assert.Equal(Mean("up", Trial.Selection, "tied"), Mean("down", Trial.Selection, "tied"));
        Assert.Equal(1, Samples("up", Trial.Selection, "chosen").Sum(sample => sample.Mean), 1e-12);
    }

    [Fact]
    public void Where_all_values_tie_the_first_is_chosen()
    {
        // On a path with the classes at its ends, every β gives the same tree.
        var edges = string.Join(", ", Enumerable.Range(1, 7).Select(i => $"[{i}, {i + 1}, {(i == 4 ? 0.01 : 1 + (0.1 * i))}]"));
        var labels = string.Join(", ", Enumerable.Range(1, 8).Select(i => $"{i}: {(i <= 4 ? "a" : "b")}"));
        Run(
                "out",
                Write("e.yaml", Labelling),
                "--set",
                "methods.fe=[30, 10, 20]",
                "--set",
                $"datasets=[{{ edges: [{edges}], labels: {{ {labels} }} }}]"
            )
            .Expect(0, "FE's most chosen value, β = 30, is at the edge of its grid, but the values next to it do as well.");
        Assert.Contains("FE,β from 30 to 20,30 (100%),100%,0.0", Read("out/e/chosen-values.csv"));
    }

    [Fact]
    public void Clustering_names_fixed_values_and_a_best_value_at_an_edge()
    {
        var output = Run("out", Write("e.yaml", Small), "--set", "methods={ rsp: 0.5, fe: [1e-9, 1] }")
            .Expect(0, "Fixed, not tuned: RSP at β = 0.5.")
            .Output;
        Assert.Matches("FE's best value, β = (1, .* larger|1e-9, .* smaller) one may do better", output);
        Assert.Contains("Fixed, not tuned", Read("out/index.html"));
        Assert.Contains("edge of its grid", Read("out/paper.tex"));
    }

    [Theory]
    [InlineData(0, 0, true)]
    [InlineData(0.001, 0, true)]
    [InlineData(0.004, 0, false)]
    [InlineData(0.004, 0.02, true)]
    public void A_curve_is_flat_unless_it_rises_to_its_end_by_more_than_chance(double step, double noise, bool isFlat)
    {
        Sample At(int i) => new(Trial.Tuning, "g", "fe", new(("β", i)), "", "nmi", [(i * step) - noise, (i * step) + noise]);
        Assert.Equal(isFlat, new TuningCurve([.. Enumerable.Range(1, 20).Select(At)]).IsFlatAtBest(axis: 0));
    }

    [Fact]
    public void A_flat_curve_does_not_advise_a_wider_grid()
    {
        var easy = Small.Replace("inside: 0.4, between: 0.1 }", "inside: 1, between: 0.02 }");
        Assert.DoesNotContain("may do better", Run("out", Write("e.yaml", easy)).Expect(0, "do as well").Output);
    }

    [Fact]
    public void A_claim_is_judged_by_its_own_metric_whichever_one_tunes()
    {
        Run("nmi", Write("e.yaml", Small), "--set", "metrics=[nmi, modularity]").Expect(0);
        var best = TuningCurve.Of(ResultsIn("nmi").Where(Trial.Tuning, null), "fe")!.Best.Parameter;
        double Score(string metric) => ResultsIn("nmi").Where(Trial.Evaluation, metric, method: "fe")[0].ShownMean;
        var claims = $$"""

            claims:
              - { name: T, rule: tuned, metric: nmi, published: { fe: {{best}} } }
              - { name: M, rule: mean, metric: NMI, published: { fe: [{{Score("nmi")}}, 0] } }
              - { name: M, rule: mean, metric: modularity, published: { fe: [{{Score("modularity")}}, 0] } }
            """;
        Write("e.yaml", Small + claims);
        Run("both", At("e.yaml"), "--set", "metrics=[modularity, ari, nmi]").Expect(0, "3 reproduced");
        Assert.Contains("M, modularity, fe", Read("both/claims.csv"));
        Run("ari", At("e.yaml"), "--set", "metrics=[ari]").Expect(0, "3 not-checked");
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
