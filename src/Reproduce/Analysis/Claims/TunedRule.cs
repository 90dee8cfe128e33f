using Reproduce.Manifests;

namespace Reproduce.Analysis.Claims;

internal sealed class TunedRule(PublishedTuning published, TuningCurve? curve) : IRule
{
    public string Published => published.Value.Text;

    public string Wording =>
        $"Tuning chooses the published value, or one that scores at most {TuningCurve.PlateauDepth} more.";

    public Judgement? Judge()
    {
        if (curve is null)
        {
            return null;
        }

        var tuned = curve.Best.Parameter!.Short();
        var meant = curve.PointMeantBy(published.Value);
        if (meant is null)
        {
            return Judgement.Differs(tuned, $"No value of the grid rounds to {Published}.");
        }

        if (meant == curve.Best)
        {
            return Judgement.Holds(tuned);
        }

        var gap = curve.Best.ShownMean - meant.ShownMean;
        var reproduced = $"{tuned}. The published value scores {gap:0.00} less.";
        if (curve.IsOnPlateau(meant))
        {
            return Judgement.Holds(reproduced);
        }

        var miss = $"The published value scores {gap:0.00} less than the best, where {TuningCurve.PlateauDepth} is allowed.";
        return Judgement.Misses(reproduced, miss, gap, SamplingError.OfDifference(curve.Best, meant));
    }
}
