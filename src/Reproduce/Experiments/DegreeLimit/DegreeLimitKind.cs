using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.DegreeLimit;

internal sealed class DegreeLimitKind()
    : ExperimentKind<KindSettings>(
        "degree-limit",
        "how far each distance is from depending on the two degrees alone, as graphs grow",
        [CommonKeys.Methods, CommonKeys.Datasets],
        [RuleKeys.Above],
        (_, context) => new DegreeLimitExperiment(context),
        DegreeLimitReport.Of
    )
{
    public override KindSettings Read(Fields fields, CommonSettings common) => new(common, DegreeLimitExperiment.Deviation);
}
