using GraphDistances.LinearAlgebra;
using Reproduce.Analysis.Claims;
using Reproduce.Experiments;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

public class ClaimTests : Sandbox
{
    /// <summary>
    /// RSP scores 80 ± 1, FE 70 ± 1 and CT 78 ± 1. Tuning peaks at 0.0171, with 0.1 close behind, 0.3 within noise, and
    /// 1 far.
    /// </summary>
    private static readonly ExperimentResults Results = new ExperimentResults(
        [new("blocks", "", null, 1, 1, 2, "", null, null, false, "")],
        []
    ).With(
        ResultFiles.Trials,
        [
            .. Repeats(Trial.Tuning, "rsp", 0.0171, 0.8),
            .. Repeats(Trial.Tuning, "rsp", 0.1, 0.797),
            .. Repeats(Trial.Tuning, "rsp", 0.3, 0.776),
            .. Repeats(Trial.Tuning, "rsp", 0.5, 0.775),
            .. Repeats(Trial.Tuning, "rsp", 1, 0.7),
            .. Repeats(Trial.Evaluation, "rsp", 1, 0.8),
            .. Repeats(Trial.Evaluation, "fe", 1, 0.7),
            .. Repeats(Trial.Evaluation, "ct", null, 0.78),
        ]
    );

    /// <summary>Three standard errors of a difference are 3·√(2/3) = 2.45 here.</summary>
    [Theory]
    [InlineData("tuned", "{ rsp: 0.02 }", "reproduced")]
    [InlineData("tuned", "{ rsp: 0.1 }", "reproduced")]
    [InlineData("tuned", "{ rsp: 0.3 }", "inconclusive")]
    [InlineData("tuned", "{ rsp: 0.5 }", "differs")]
    [InlineData("tuned", "{ rsp: 1 }", "differs")]
    [InlineData("tuned", "{ rsp: 0.020 }", "differs")]
    [InlineData("tuned", "{ fe: 1 }", "not-checked")]
    [InlineData("mean", "{ rsp: [81.8, 1] }", "reproduced")]
    [InlineData("mean", "{ rsp: [81.9, 1] }", "differs")]
    [InlineData("mean", "{ rsp: 81.8 }", "reproduced")]
    [InlineData("mean", "{ rsp: 81.9 }", "differs")]
    [InlineData("mean", "{ sp: [80, 1] }", "not-checked")]
    [InlineData("best", "[fe, rsp]", "reproduced")]
    [InlineData("best", "[fe, ct]", "inconclusive")]
    [InlineData("best", "[fe]", "differs")]
    [InlineData("ranking", "{ rsp: 9, fe: 2 }", "reproduced")]
    [InlineData("ranking", "{ rsp: 2, fe: 2 }", "differs")]
    [InlineData("ranking", "{ rsp: 2, fe: 1, sp: 0 }", "not-checked")]
    [InlineData("above", "{ higher: [rsp], lower: [fe] }", "reproduced")]
    [InlineData("above", "{ higher: [ct], lower: [rsp, fe] }", "inconclusive")]
    [InlineData("above", "{ higher: [fe], lower: [rsp] }", "differs")]
    public void A_rule_decides(string rule, string published, string verdict) =>
        Assert.Equal(verdict, Judge(Results, rule, published).Verdict.Name());

    [Fact]
    public void A_claim_that_does_not_hold_reads_as_such()
    {
        Assert.Equal("The means differ by at most 1.86.", Judge(Results, "mean", "{ rsp: [81, 1] }").Rule);
        Assert.Equal("The means differ by 17.30, where 1.86 is allowed.", Judge(Results, "mean", "{ rsp: [62.7, 1] }").Rule);
        Assert.Equal("Copeland scores: FE 1, RSP -1.", Judge(Results, "ranking", "{ rsp: -1, fe: 1 }").Published);
        Assert.Equal("79.44", Judge(Results, "mean", "{ rsp: 79.44 }").Published);
        Assert.StartsWith("None of the paper's best methods is among the best here", Judge(Results, "best", "[fe]").Rule);
        Assert.Equal(
            "The paper has FE 2 points above RSP; here it is 2 below.",
            Judge(Results, "ranking", "{ fe: 1, rsp: -1 }").Rule
        );
    }

    /// <summary>
    /// RSP beats FE by a test that is barely significant, so resampling gives the point about half of the time: s ≈ 1.
    /// </summary>
    [Theory]
    [InlineData("{ fe: 0, rsp: 0 }", "inconclusive")]
    [InlineData("{ fe: 2, rsp: -2 }", "differs")]
    public void A_swap_in_a_ranking_is_held_against_its_spread_over_resamples(string published, string verdict)
    {
        var rsp = Enumerable
            .Range(0, 20)
            .Select(i => new Trial(Trial.Evaluation, "blocks", "rsp", null, "", i, "nmi", 0.705 + (0.01 * Math.Sin(i))));
        var fe = Enumerable
            .Range(0, 20)
            .Select(i => new Trial(Trial.Evaluation, "blocks", "fe", null, "", i, "nmi", 0.7 + (0.01 * Math.Cos(i))));
        Assert.Equal(verdict, Judge(Results.With(ResultFiles.Trials, [.. rsp, .. fe]), "ranking", published).Verdict.Name());
    }

    [Fact]
    public void Claims_are_judged_at_the_published_value_where_it_was_evaluated()
    {
        var both = Results.With(ResultFiles.Trials, [.. Results.Trials, .. Repeats(Trial.Published, "fe", 0.1, 0.9)]);
        var mean = Judge(both, "mean", "{ fe: [90, 1] }");
        Assert.Equal((Verdict.Reproduced, "90.0 ± 1.00"), (mean.Verdict, mean.Reproduced));
        Assert.Contains("at the published parameter", mean.Rule);
        Assert.Equal(Verdict.Differs, Judge(both, "mean", "{ fe: [70, 1] }").Verdict);
        Assert.Equal("FE is best.", Judge(both, "best", "[fe]").Reproduced);
    }

    [Fact]
    public void A_corrupted_distance_makes_claims_differ_and_strict_exit_1()
    {
        using var corrupted = new Computation(new SkewedBackend((row, column) => row + column == 0 ? 1.01 : 1), 1);
        string[] manifest = [Paper("extended-triangle"), "--only", "method=rsp,fe"];
        Run("lenient", manifest).Expect(0, "results, 2 differ and 3 could not be checked");
        Run("strict", [.. manifest, "--strict"]).Expect(1, "Figure 2, rsp");
        Assert.Matches(
            "^experiment,claim,published,reproduced,rule,verdict\nextended-triangle,\"Figure 2, rsp\",.*,differs\n",
            Read("strict/claims.csv")
        );
    }

    private static IEnumerable<Trial> Repeats(string stage, string method, double? parameter, double mean) =>
        Enumerable
            .Range(0, 3)
            .Select(repeat => new Trial(stage, "blocks", method, At(parameter), "", repeat, "nmi", mean + (0.01 * (repeat - 1))));

    private static ParameterValues? At(double? value) => ParameterValues.Parse($"{value}");

    private Claim Judge(ExperimentResults results, string rule, string published)
    {
        var manifest = ManifestLoader.Load(
            ExperimentKinds.Keys,
            [Write("e.yaml", $"{Small}claims: [{{ name: T, rule: {rule}, published: {published} }}]")],
            CatalogKeys.Load(null).Names
        )[0];
        return Assert.Single(Rules.Judge(manifest, results));
    }
}
