using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

/// <summary>Copeland's points add up over the datasets, so a run that left some out cannot judge them.</summary>
internal sealed class RankingRule(PublishedRanking published, Scores scores, Manifest manifest) : IRule
{
    private readonly RankedMethod[] theirs = RankedMethod.ByPoints(published.Points);

    public string Published => Describe(theirs);

    public string Wording => "The methods are in the same order.";

    public Judgement? Judge()
    {
        // Points depend on the field, so methods that the claim does not rank stay out of it.
        var ranked = scores.Results.Trials.Where(trial => theirs.Any(one => one.Method == trial.Method)).ToList();
        var field = scores with { Results = new(scores.Results.Datasets, new() { [ResultFiles.Trials] = ranked }) };
        var ours = field.Copeland(published.Scope.Condition);
        if (!manifest.Common.HasAllDatasets || ours.Length != theirs.Length)
        {
            return null;
        }

        var reproduced = Describe(ours);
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

    private string Describe(RankedMethod[] ranking)
    {
        var points = ranking.OrderBy(one => one.Rank).Select(one => $"{manifest.LabelOf(one.Method)} {one.Points}");
        return $"Copeland scores: {string.Join(", ", points)}.";
    }
}

/// <summary>
/// Two methods that a ranking has in another order than the published one. A gap is the first's points less the
/// second's.
/// </summary>
internal sealed record Swap(string First, string Second, double PublishedGap, double OurGap)
{
    public double Size => Math.Abs(PublishedGap - OurGap);

    public static List<Swap> Between(RankedMethod[] published, RankedMethod[] ours)
    {
        var points = ours.ToDictionary(standing => standing.Method, standing => standing.Points);
        var ordered = published.OrderBy(standing => standing.Rank).ToArray();
        var swaps = new List<Swap>();
        foreach (var (place, first) in ordered.Index())
        {
            foreach (var second in ordered.Skip(place + 1))
            {
                var swap = new Swap(
                    first.Method,
                    second.Method,
                    first.Points - second.Points,
                    points[first.Method] - points[second.Method]
                );
                if (Math.Sign(swap.PublishedGap) != Math.Sign(swap.OurGap))
                {
                    swaps.Add(swap);
                }
            }
        }

        return swaps;
    }

    public string Describe(Func<string, string> labelOf)
    {
        var published = PublishedGap == 0 ? "level with" : $"{Points(PublishedGap)} above";
        var ours = OurGap == 0 ? "they are level" : $"it is {Math.Abs(OurGap)} {(OurGap > 0 ? "above" : "below")}";
        return $"The paper has {labelOf(First)} {published} {labelOf(Second)}; here {ours}.";
    }

    private static string Points(double gap) => gap == 1 ? "1 point" : $"{gap} points";
}
