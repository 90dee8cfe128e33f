using Reproduce.Claims;

namespace Reproduce.Kinds.DegreeLimit;

internal static class DegreeLimitKeys
{
    public static ExperimentKind Kind { get; } =
        new(
            "degree-limit",
            "how far each distance is from depending on the two degrees alone, as graphs grow",
            [ExperimentKind.Methods, ExperimentKind.Datasets],
            [ShapeRules.Above],
            Read,
            (settings, loader) => new DegreeLimitExperiment((DegreeLimitSettings)settings, loader),
            (settings, scores) => DegreeLimitReport.Of((DegreeLimitSettings)settings, scores)
        );

    private static DegreeLimitSettings Read(Manifest m) =>
        new(m.Methods, m.Datasets);
}
