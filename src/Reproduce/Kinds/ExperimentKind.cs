using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Datasets;
using Reproduce.Exhibits;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Settings;
using Reproduce.Stages;

namespace Reproduce.Kinds;

/// <summary>A kind of experiment: its keys in a manifest, the rules that its claims may use, and how to make one.</summary>
internal sealed record ExperimentKind(string Name, string Summary, Key[] Keys, Rule[] Rules, Func<Manifest, IKindSettings> Read, Func<IKindSettings, DatasetLoader, IExperiment> Create, Func<IKindSettings, Scores, Section> Report)
{
    public static Key[] TestKeys { get; } =
    [
        new("test", Shape.Choice("test", "welch", "paired"), "The one-sided t-test between two methods.", "welch")
        {
            IsAnalysisOnly = true,
        },
        new(
            "significance",
            Shape.Number("a level between 0 and 0.5", 0, 0.5, includesEnds: false),
            "The level of that test.",
            "0.05"
        )
        {
            IsAnalysisOnly = true,
        },
    ];

    public static Key Methods { get; } =
        Key.Required("methods", MethodGrid.Shape, "The methods to compare, each with the values of its parameter.") with
        {
            IsAnalysisOnly = true,
        };

    public static Key Datasets { get; } =
        Key.Required(
            "datasets",
            Shape.ListOf(DatasetSpec.Shape).Distinct(item => new DatasetSpec(item).Name.ToLowerInvariant()),
            "The graphs to run on."
        ) with
        {
            IsAnalysisOnly = true,
        };

    /// <summary>Checks that involve several keys. It runs when each key is valid by itself.</summary>
    public Action<Manifest, Problems> Check { get; init; } = (_, _) => { };
}
