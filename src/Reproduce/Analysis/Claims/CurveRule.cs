using Reproduce.Manifests;

namespace Reproduce.Analysis.Claims;

internal sealed class CurveRule(PublishedCurve published, Curve ours) : IRule
{
    private const double EndTolerance = 0.02;

    public string Published => Describe(published.From, published.To, published.IsMonotone);

    public string Wording => $"Both ends are within {EndTolerance} of the published ones, and the shape is the same.";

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
            return Judgement.Differs(reproduced, $"One end of the curve is {gap:0.###} off, where {EndTolerance} is allowed.");
        }

        return ours.IsMonotone == published.IsMonotone
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, "One of the two curves is monotone, and the other is not.");
    }

    private static string Describe(double first, double last, bool isMonotone) =>
        $"The curve goes from {first:0.###} to {last:0.###}, and is {(isMonotone ? "" : "not ")}monotone.";
}
