using GraphDistances.Statistics;

namespace Reproduce.Analysis;

/// <summary>A method's points, and its rank from 1. Equal points share a rank.</summary>
internal sealed record RankedMethod(string Method, double Points, int Rank)
{
    /// <summary>In the order given.</summary>
    public static RankedMethod[] ByPoints(IReadOnlyList<KeyValuePair<string, double>> points)
    {
        var ranks = PairwiseTests.Ranks([.. points.Select(method => method.Value)]);
        return [.. points.Select((method, i) => new RankedMethod(method.Key, method.Value, ranks[i]))];
    }

    /// <summary>Such as "fe > rsp = sp-ct", with or without the points.</summary>
    public static string Order(IEnumerable<RankedMethod> ranking, bool withPoints)
    {
        string Name(RankedMethod one) => withPoints ? $"{one.Method} ({one.Points})" : one.Method;
        var ranks = ranking.OrderBy(one => one.Rank).GroupBy(one => one.Rank);
        return string.Join(" > ", ranks.Select(tied => string.Join(" = ", tied.Select(Name))));
    }
}
