using Reproduce.Manifests;

namespace Reproduce.Analysis.Claims;

/// <summary>
/// A published result beside ours. If it was not checked, Reproduced says why; if it does not hold, Rule says how it
/// misses.
/// </summary>
internal sealed record Claim(string Experiment, string Name, string Published, string Reproduced, string Rule, Verdict Verdict)
{
    /// <summary>Null unless it is a mean, which has its place in a table.</summary>
    public PublishedMean? Mean { get; init; }

    public static string ToCsv(IEnumerable<Claim> claims) =>
        Csv.Text([["experiment", "claim", "published", "reproduced", "rule", "verdict"], .. claims.Select(one => one.Fields())]);

    private string[] Fields() => [Experiment, Name, Published, Reproduced, Rule, Verdict.Name()];
}

internal enum Verdict
{
    Reproduced,
    Differs,
    NotChecked,

    /// <summary>The claim's rule does not hold, but sampling error explains the miss.</summary>
    Inconclusive,
}

internal static class VerdictNames
{
    /// <summary>As in <c>claims.csv</c>.</summary>
    public static string Name(this Verdict verdict) =>
        verdict == Verdict.NotChecked ? "not-checked" : verdict.ToString().ToLowerInvariant();
}
