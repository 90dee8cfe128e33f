using System.Text.Json.Serialization;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>One cell in both runs. Its properties are those of the JSON output.</summary>
internal abstract record CellPair(string Experiment, [property: JsonIgnore] Sample Before, [property: JsonIgnore] Sample After)
{
    public string Stage => Before.Stage == Trial.Published ? Trial.Evaluation : Before.Stage;

    public string Dataset => Before.Dataset;

    public string Method => Before.Method;

    /// <summary>Null unless both runs have the same.</summary>
    public ParameterValues? Parameter => Before.Parameter == After.Parameter ? Before.Parameter : null;

    public string Condition => Before.Condition;

    public string Metric => Before.Metric;

    public double A => Before.Mean;

    public double B => After.Mean;

    /// <summary>Whether it is a result, and not a step on the way to one.</summary>
    [JsonIgnore]
    public bool IsFinal => Stage != Trial.Tuning;

    [JsonIgnore]
    public double ShownChange => After.ShownMean - Before.ShownMean;
}

/// <summary>A cell that can be tested. The p-value is Holm-corrected, and null for a cell without repeats.</summary>
internal sealed record TestedCell(string Experiment, Sample Before, Sample After) : CellPair(Experiment, Before, After)
{
    /// <summary>Whether each repeat had the same random choices in both runs.</summary>
    [JsonPropertyOrder(1)]
    public bool Paired { get; init; }

    [JsonPropertyOrder(1)]
    public double? PValue { get; init; }

    [JsonPropertyOrder(1)]
    public bool Real { get; init; }

    /// <summary>Whether it would be real without pairing too, and so is larger than what another seed would do.</summary>
    [JsonPropertyOrder(1)]
    public bool BeyondSeed { get; init; }
}

/// <summary>A cell that cannot be tested, with the command whose results would take the place of one run.</summary>
internal sealed record UntestedCell(
    string Experiment,
    Sample Before,
    Sample After,
    [property: JsonPropertyOrder(1)] string Reason,
    [property: JsonPropertyOrder(1)] string Replaces,
    [property: JsonPropertyOrder(1)] string Command
) : CellPair(Experiment, Before, After);
