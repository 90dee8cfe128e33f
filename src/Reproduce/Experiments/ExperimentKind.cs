using Reproduce.Claims;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods;

namespace Reproduce.Experiments;

/// <summary>A kind of experiment: its keys in a manifest, the rules that its claims may use, and how to make one.</summary>
internal sealed record ExperimentKind(string Name, string Summary, Key[] Keys, Rule[] Rules, Func<Manifest, Experiment> Create)
{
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
