using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

/// <summary>Copeland's points add up over the datasets, so a run that left some out cannot judge them.</summary>
internal sealed class RankingRule(PublishedRanking published, Scores scores, Manifest manifest) : IRule
{
    private readonly RankedMethod[] theirs = RankedMethod.ByPoints(published.Points);

    public string Published => RankedMethod.Order(theirs, withPoints: true);

    public string Wording => "the same ranking";

    public Judgement? Judge()
    {
        // Points depend on the field, so methods that the claim does not rank stay out of it.
        var ranked = scores.Results.Trials.Where(trial => theirs.Any(one => one.Method == trial.Method)).ToList();
        var field = scores with { Results = new ExperimentResults(ranked, scores.Results.Datasets, []) };
        var ours = field.Copeland(published.Scope.Condition);
        if (!manifest.Common.HasAllDatasets || ours.Length != theirs.Length)
        {
            return null;
        }

        var reproduced = RankedMethod.Order(ours, withPoints: true);
        var swaps = Swap.Between(theirs, ours);
        if (swaps.Count == 0)
        {
            return Judgement.Holds(reproduced);
        }

        var resampled = SamplingError.ResampleCopeland(field, published.Scope.Condition, manifest.Common.Seed);
        double Chance(Swap swap) => SamplingError.OfCopelandGap(resampled, swap.First, swap.Second);
        var worst = swaps.MaxBy(swap => swap.Size - Chance(swap))!;
        return Judgement.Misses(reproduced, worst.Describe(manifest.LabelOf), worst.Size, Chance(worst));
    }
}
