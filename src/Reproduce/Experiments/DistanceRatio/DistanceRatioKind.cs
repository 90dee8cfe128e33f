using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.DistanceRatio;

internal sealed record DistanceRatioSettings(CommonSettings Common, NodeNames Numerator, NodeNames Denominator)
    : KindSettings(Common, Ratio.Metric);

internal sealed class DistanceRatioKind()
    : ExperimentKind<DistanceRatioSettings>(
        "distance-ratio",
        "the ratio of two pairs' distances, along each grid",
        [CommonKeys.Methods, CommonKeys.Datasets, Numerator, Denominator],
        [RuleKeys.Curve],
        (settings, context) => new DistanceRatioExperiment(settings, context),
        DistanceRatioReport.Of
    )
{
    private static readonly Key<NodeNames> Numerator = Key.Required(
        "numerator",
        CommonKeys.NodePair,
        "The two nodes whose distance is divided."
    );

    private static readonly Key<NodeNames> Denominator = Key.Required(
        "denominator",
        CommonKeys.NodePair,
        "The two nodes whose distance it is divided by."
    );

    public override DistanceRatioSettings Read(Fields fields, CommonSettings common) =>
        new(common, fields.Get(Numerator), fields.Get(Denominator));
}
