using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.TriangleInequality;

internal sealed class TriangleInequalityKind()
    : ExperimentKind<KindSettings>(
        "triangle-inequality",
        "the share of triples that break the triangle inequality, along each grid",
        [CommonKeys.Methods, CommonKeys.Datasets, CommonKeys.CatalogGroups],
        [RuleKeys.Curve],
        (settings, context) => new TriangleInequalityExperiment(settings, context),
        TriangleInequalityReport.Of
    )
{
    public override KindSettings Read(Fields fields, CommonSettings common) => new(common, "violated");
}
