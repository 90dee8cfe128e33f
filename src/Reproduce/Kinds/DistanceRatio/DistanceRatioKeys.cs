using Reproduce.Claims;
using Reproduce.Manifests;
using Reproduce.Settings;

namespace Reproduce.Kinds.DistanceRatio;

internal static class DistanceRatioKeys
{
    public static ExperimentKind Kind { get; } =
        new(
            "distance-ratio",
            "the ratio of two pairs' distances, along each grid",
            [
                ExperimentKind.Methods,
                ExperimentKind.Datasets,
                Key.Required("numerator", Pair, "The two nodes whose distance is divided."),
                Key.Required("denominator", Pair, "The two nodes whose distance it is divided by."),
            ],
            [ShapeRules.Curve],
            Read,
            (settings, loader) => new DistanceRatioExperiment((DistanceRatioSettings)settings, loader),
            (settings, scores) => DistanceRatioReport.Of((DistanceRatioSettings)settings, scores)
        );

    private static DistanceRatioSettings Read(Manifest m) =>
        new(m.Methods, m.Datasets, new NodeNames(m["numerator"].Texts, m["numerator"].Place), new NodeNames(m["denominator"].Texts, m["denominator"].Place));

    private static Shape Pair => Shape.ListOf(Shape.Text, 2, 2).Distinct(node => node.Text);
}
