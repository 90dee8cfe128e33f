using Reproduce.Formatting;

namespace Reproduce.Claims;

/// <summary>A published result beside ours. If it was not checked, Reproduced says why; if it does not hold, Rule says how it misses.</summary>
internal sealed record Claim(string Name, string Published, string Reproduced, string Rule, Verdict Verdict)
{
    public string Experiment { get; init; } = "";

    /// <summary>Where a published mean sits in its table.</summary>
    public (string Table, string Row, string Method)? Cell { get; init; }

    public static string ToCsv(IEnumerable<Claim> claims) =>
        Csv.Text(
            ["experiment", "claim", "published", "reproduced", "rule", "verdict"],
            claims.Select(claim =>
                new[] { claim.Experiment, claim.Name, claim.Published, claim.Reproduced, claim.Rule, claim.Verdict.Name() }
            )
        );
}
