using System.Text.Json.Serialization;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>One cell in both runs. Its properties are those of the JSON output.</summary>
internal abstract record CellPair(
    [property: JsonPropertyOrder(-2)] string Experiment,
    [property: JsonIgnore] Sample Before,
    [property: JsonIgnore] Sample After
)
{
    [JsonPropertyOrder(-1)]
    public string Stage => Before.Stage == Trial.Published ? Trial.Evaluation : Before.Stage;

    [JsonPropertyOrder(-1)]
    public string Dataset => Before.Dataset;

    [JsonPropertyOrder(-1)]
    public string Method => Before.Method;

    /// <summary>Null unless both runs have the same.</summary>
    [JsonPropertyOrder(-1)]
    public ParameterValues? Parameter => Before.Parameter == After.Parameter ? Before.Parameter : null;

    [JsonPropertyOrder(-1)]
    public string Condition => Before.Condition;

    [JsonPropertyOrder(-1)]
    public string Metric => Before.Metric;

    [JsonPropertyOrder(-1)]
    public double A => Before.Mean;

    [JsonPropertyOrder(-1)]
    public double B => After.Mean;

    [JsonIgnore]
    public double ShownChange => After.ShownMean - Before.ShownMean;
}

/// <summary>A cell that can be tested. The p-value is Holm-corrected, and null for a cell without repeats.</summary>
internal sealed record TestedCell(string Experiment, Sample Before, Sample After) : CellPair(Experiment, Before, After)
{
    public double? PValue { get; init; }

    public bool Real { get; init; }
}

/// <summary>A cell that cannot be tested, with the command whose results would take the place of one run.</summary>
internal sealed record UntestedCell(
    string Experiment,
    Sample Before,
    Sample After,
    string Reason,
    string Replaces,
    string Command
) : CellPair(Experiment, Before, After);
