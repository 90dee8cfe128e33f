using Reproduce.Claims;

namespace Reproduce.Kinds.TriangleInequality;

internal static class TriangleInequalityKeys
{
    public static ExperimentKind Kind { get; } =
        new(
            "triangle-inequality",
            "the share of triples that break the triangle inequality, along each grid",
            [ExperimentKind.Methods, ExperimentKind.Datasets],
            [ShapeRules.Curve],
            Read,
            (settings, loader) => new TriangleInequalityExperiment((TriangleInequalitySettings)settings, loader),
            (settings, scores) => TriangleInequalityReport.Of((TriangleInequalitySettings)settings, scores)
        );

    private static TriangleInequalitySettings Read(Manifest m) =>
        new(m.Methods, m.Datasets);
}
