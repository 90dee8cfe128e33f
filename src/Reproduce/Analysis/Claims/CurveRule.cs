using Reproduce.Manifests;

namespace Reproduce.Analysis.Claims;

internal sealed class CurveRule(PublishedCurve published, Curve ours) : IRule
{
    private const double EndTolerance = 0.02;

    public string Published => Describe(published.From, published.To, published.IsMonotone);

    public string Wording => $"both ends within {EndTolerance}, and the same shape";

    public Judgement? Judge()
    {
        if (ours.Values.Length < 2)
        {
            return null;
        }

        var reproduced = Describe(ours.Values[0], ours.Values[^1], ours.IsMonotone);
        var gap = Math.Max(Math.Abs(ours.Values[0] - published.From), Math.Abs(ours.Values[^1] - published.To));
        if (gap > EndTolerance)
        {
            return Judgement.Differs(reproduced, $"an end is {gap:0.###} off, where {EndTolerance} is allowed");
        }

        return ours.IsMonotone == published.IsMonotone
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, "another shape");
    }

    private static string Describe(double first, double last, bool isMonotone) =>
        $"{first:0.###} to {last:0.###}, {(isMonotone ? "" : "not ")}monotone";
}
