using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

/// <summary>The tolerance already holds the sampling error of both sides, so a miss is never inconclusive.</summary>
internal sealed class MeanRule(PublishedMean published, Sample? ours) : IRule
{
    private const double LeastTolerance = 0.5;

    public string Published =>
        published.Deviation is { } deviation ? Numbers.Spread(published.Mean, deviation) : $"{published.Mean}";

    public string Wording => $"The means differ by at most {Tolerance:0.00}.{Borrowing}";

    private string Borrowing =>
        published.Deviation is null ? " The paper gives no standard deviation, so ours stands in for it." : "";

    private double Tolerance
    {
        get
        {
            var deviation = published.Deviation ?? ours?.ShownDeviation ?? 0;
            var variance = (deviation * deviation / published.Repeats) + (ours?.ShownSquaredError ?? 0);
            return Math.Max(LeastTolerance, SamplingError.Multiple * Math.Sqrt(variance));
        }
    }

    public Judgement? Judge()
    {
        if (ours is null)
        {
            return null;
        }

        var isSingle = ours.Values.Length == 1;
        var reproduced = isSingle ? Numbers.Fixed(ours.ShownMean, "0.0") : Numbers.Spread(ours.ShownMean, ours.ShownDeviation);
        var gap = Math.Abs(ours.ShownMean - published.Mean);
        return gap <= Tolerance
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, $"The means differ by {gap:0.00}, where {Tolerance:0.00} is allowed.{Borrowing}");
    }
}
