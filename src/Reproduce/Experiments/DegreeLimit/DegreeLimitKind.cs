using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.DegreeLimit;

internal sealed record DegreeLimitSettings(CommonSettings Common) : KindSettings(Common, DegreeLimitExperiment.Deviation)
{
    public override string[] PossibleMetrics => [Metric, DegreeLimitExperiment.Correlation, DegreeLimitExperiment.Factor];
}

internal sealed class DegreeLimitKind()
    : ExperimentKind<DegreeLimitSettings>(
        "degree-limit",
        "how far each distance is from depending on the two degrees alone, as graphs grow",
        [CommonKeys.Methods, CommonKeys.Datasets],
        [RuleKeys.Above],
        (_, context) => new DegreeLimitExperiment(context),
        DegreeLimitReport.Of
    )
{
    public override DegreeLimitSettings Read(Fields fields, CommonSettings common) => new(common);

    public override bool TakesDirected => false;
}
