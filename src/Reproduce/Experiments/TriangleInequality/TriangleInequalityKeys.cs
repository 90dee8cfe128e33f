using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.TriangleInequality;

internal sealed class TriangleInequalityKeys()
    : KindKeys<TriangleInequalitySettings>(
        "triangle-inequality",
        "the share of triples that break the triangle inequality, along each grid",
        [CommonKeys.Methods, CommonKeys.Datasets],
        [RuleKeys.Curve]
    )
{
    public override TriangleInequalitySettings Read(Fields fields, CommonSettings common) => new(common.Methods, common.Datasets);
}
