namespace Reproduce.Analysis.Claims;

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
