using Reproduce.Storage;

namespace Reproduce.Claims;

/// <summary>A published result beside ours. <see cref="Holds"/> is null if it was not checked, and Reproduced then says why.</summary>
internal sealed record Claim(string Name, string Published, string Reproduced, string Rule, bool? Holds)
{
    public string Experiment { get; init; } = "";

    /// <summary>Where a published mean sits in its table.</summary>
    public (string Table, string Row, string Method)? Cell { get; init; }

    public string Verdict =>
        Holds switch
        {
            true => "reproduced",
            false => "differs",
            null => "not-checked",
        };

    public static string ToCsv(IEnumerable<Claim> claims) =>
        Csv.Text(
            ["experiment", "claim", "published", "reproduced", "rule", "verdict"],
            claims.Select(claim =>
                new[] { claim.Experiment, claim.Name, claim.Published, claim.Reproduced, claim.Rule, claim.Verdict }
            )
        );
}
