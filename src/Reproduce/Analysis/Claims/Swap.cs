namespace Reproduce.Analysis.Claims;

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
        return $"the paper has {labelOf(First)} {published} {labelOf(Second)}; here {ours}";
    }

    private static string Points(double gap) => gap == 1 ? "1 point" : $"{gap} points";
}
