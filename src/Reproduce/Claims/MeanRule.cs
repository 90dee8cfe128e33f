using Reproduce.Analysis;
using Reproduce.Formatting;
using Reproduce.Results;
using Reproduce.Settings;

namespace Reproduce.Claims;

/// <summary>The tolerance already holds the sampling error of both sides, so a miss is never inconclusive.</summary>
internal sealed class MeanRule(PublishedMean published, Sample? ours) : IRule
{
    private const double LeastTolerance = 0.5;

    public string Published => Numbers.Spread(published.Mean, published.Deviation);

    public string Wording => $"the means differ by at most {Tolerance:0.00}";

    private double Tolerance
    {
        get
        {
            var variance = (published.Deviation * published.Deviation / published.Repeats) + (ours?.ShownSquaredError ?? 0);
            return Math.Max(LeastTolerance, SamplingError.Multiple * Math.Sqrt(variance));
        }
    }

    public Judgement? Judge()
    {
        if (ours is null)
        {
            return null;
        }

        var reproduced = Numbers.Spread(ours.ShownMean, ours.ShownDeviation);
        var gap = Math.Abs(ours.ShownMean - published.Mean);
        return gap <= Tolerance
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, $"the means differ by {gap:0.00}, where {Tolerance:0.00} is allowed");
    }
}
