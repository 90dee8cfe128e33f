using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.DistanceRatio;

internal sealed class DistanceRatioKeys()
    : KindKeys<DistanceRatioSettings>(
        "distance-ratio",
        "the ratio of two pairs' distances, along each grid",
        [CommonKeys.Methods, CommonKeys.Datasets, Numerator, Denominator],
        [RuleKeys.Curve]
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
        new(common.Methods, common.Datasets, fields.Get(Numerator), fields.Get(Denominator));
}
