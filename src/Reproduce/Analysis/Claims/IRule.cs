namespace Reproduce.Analysis.Claims;

/// <summary>
/// One published result held against a run. Rules are fixed before a run, and published numbers feed nothing else.
/// </summary>
internal interface IRule
{
    /// <summary>The published result, as a sentence or a number.</summary>
    string Published { get; }

    /// <summary>What must hold, as a sentence.</summary>
    string Wording { get; }

    /// <summary>Null if the run did not measure what the result is about.</summary>
    Judgement? Judge();
}

/// <summary>What a rule finds: our result in words, the verdict, and for a claim that does not hold, why not.</summary>
internal sealed record Judgement(string Reproduced, Verdict Verdict, string? Miss = null)
{
    public static Judgement Holds(string reproduced) => new(reproduced, Verdict.Reproduced);

    public static Judgement Differs(string reproduced, string miss) => new(reproduced, Verdict.Differs, miss);

    /// <summary>A miss that is inconclusive if it is no larger than what sampling error allows.</summary>
    public static Judgement Misses(string reproduced, string miss, double size, double allowed)
    {
        if (allowed < 1e-9)
        {
            return Differs(reproduced, miss);
        }

        return size <= allowed
            ? new(reproduced, Verdict.Inconclusive, $"{miss} Sampling error explains a miss of up to {allowed:0.0#} points.")
            : Differs(reproduced, $"{miss} Sampling error explains at most {allowed:0.0#} of these {size:0.##} points.");
    }
}
