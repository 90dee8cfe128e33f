namespace Reproduce.Analysis.Claims;

/// <summary>
/// One published result held against a run. Rules are fixed before a run, and published numbers feed nothing else.
/// </summary>
internal interface IRule
{
    /// <summary>The published result, in words.</summary>
    string Published { get; }

    /// <summary>What must hold, in words.</summary>
    string Wording { get; }

    /// <summary>Null if the run did not measure what the result is about.</summary>
    Judgement? Judge();
}
