namespace Reproduce.Results;

/// <summary>One measured number: a row of <c>trials.csv</c>.</summary>
internal sealed record Trial(
    string Stage,
    string Dataset,
    string Method,
    ParameterValues? Parameter,
    string Condition,
    int Repeat,
    string Metric,
    double Value
)
{
    public const string Tuning = "tuning";
    public const string Evaluation = "evaluation";

    /// <summary>The stage of evaluations at a published value that tuning did not choose.</summary>
    public const string Published = "published";

    /// <summary>The stage that says which values were chosen, where each split or each draw of a family has its own.</summary>
    public const string Selection = "selection";

    /// <summary>That stage's metric for the share of splits or draws in which a value was chosen.</summary>
    public const string Chosen = "chosen";

    /// <summary>Its metric for the share of splits in which several values were best.</summary>
    public const string Tied = "tied";

    /// <summary>The stage of facts about a graph's splits, which have no method.</summary>
    public const string Splits = "splits";

    /// <summary>The stage that lists a graph's likeliest new edges. It has no trials, but may have refusals.</summary>
    public const string Pairs = "pairs";

    /// <summary>The stage of a sweep's scores, for a manifest that has no claim to judge.</summary>
    public const string AcrossSeeds = "seeds";

    /// <summary>The stage of coordinates, whose condition is the node.</summary>
    public const string Layout = "layout";

    /// <summary>The stage of an iterative solver's error bounds.</summary>
    public const string Certificate = "certificate";
}
