using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

public class ClaimTests : Sandbox
{
    /// <summary>RSP scores 80 ± 1 and FE 70 ± 1. Tuning peaks at 0.0171, with 0.1 close behind and 1 far.</summary>
    private static readonly ExperimentResults Results = new(
        [
            .. new[] { (0.0171, 0.8), (0.1, 0.797), (1, 0.7) }.Select(point => new Trial(
                Trial.Tuning,
                "practice",
                "rsp",
                point.Item1,
                "",
                0,
                "nmi",
                point.Item2
            )),
            .. from score in new[] { ("rsp", 0.8), ("fe", 0.7) }
            from repeat in Enumerable.Range(0, 3)
            select new Trial(Trial.Evaluation, "blocks", score.Item1, 1, "", repeat, "nmi", score.Item2 + (0.01 * (repeat - 1))),
        ],
        [new("blocks", "", null, 1, 1, 1, "", null, null, false, "")],
        []
    );

    [Theory]
    [InlineData("tuned", "{ rsp: 0.02 }", true)]
    [InlineData("tuned", "{ rsp: 0.1 }", true)]
    [InlineData("tuned", "{ rsp: 1 }", false)]
    [InlineData("tuned", "{ rsp: 0.020 }", false)]
    [InlineData("tuned", "{ fe: 1 }", null)]
    [InlineData("mean", "{ rsp: [81.8, 1] }", true)]
    [InlineData("mean", "{ rsp: [81.9, 1] }", false)]
    [InlineData("mean", "{ sp: [80, 1] }", null)]
    [InlineData("best", "[fe, rsp]", true)]
    [InlineData("best", "[fe]", false)]
    [InlineData("ranking", "{ rsp: 9, fe: 2 }", true)]
    [InlineData("ranking", "{ rsp: 2, fe: 2 }", false)]
    [InlineData("ranking", "{ rsp: 2, fe: 1, sp: 0 }", null)]
    [InlineData("above", "{ higher: [rsp], lower: [fe] }", true)]
    [InlineData("above", "{ higher: [fe], lower: [rsp] }", false)]
    public void A_rule_decides(string rule, string published, bool? holds)
    {
        var manifest = ManifestLoader.Load(
            [Write("e.yaml", $"{Small}claims: [{{ name: T, rule: {rule}, published: {published} }}]")],
            Catalog.Load(null).Names
        )[0];
        Assert.Equal(holds, Assert.Single(manifest.Kind.Create(manifest).Judge(Results)).Holds);
    }

    [Fact]
    public void A_corrupted_distance_makes_claims_differ_and_strict_exit_1()
    {
        using var corrupted = new Computation(new SkewedBackend(), 1);
        string[] manifest = [Paper("extended-triangle"), "--only", "method=rsp,fe"];
        Run("lenient", manifest).Expect(0, "0 reproduced, 2 differs, 3 not-checked");
        Run("strict", [.. manifest, "--strict"]).Expect(1, "Figure 2, rsp");
        Assert.Matches(
            "^experiment,claim,published,reproduced,rule,verdict\nextended-triangle,\"Figure 2, rsp\",.*,differs\n",
            Read("strict/claims.csv")
        );
    }

    /// <summary>Gets one entry of every inverse wrong by a hundredth.</summary>
    private sealed class SkewedBackend : Backend
    {
        public override string Name => "skewed";

        public override string Description => "";

        internal override bool Invert(SquareMatrix matrix)
        {
            var isDefinite = Managed.Invert(matrix);
            matrix[0, 0] *= 1.01;
            return isDefinite;
        }

        internal override SquareMatrix MultiplyLower(SquareMatrix left, SquareMatrix right) => Managed.MultiplyLower(left, right);
    }
}
