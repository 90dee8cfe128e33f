using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.DegreeLimit;

internal sealed class DegreeLimitKeys()
    : KindKeys<DegreeLimitSettings>(
        "degree-limit",
        "how far each distance is from depending on the two degrees alone, as graphs grow",
        [CommonKeys.Methods, CommonKeys.Datasets],
        [RuleKeys.Above]
    )
{
    public override DegreeLimitSettings Read(Fields fields, CommonSettings common) => new(common.Methods, common.Datasets);
}
