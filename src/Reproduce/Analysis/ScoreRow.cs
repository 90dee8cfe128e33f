using GraphDistances.Statistics;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis;

/// <summary>The methods' scores on one dataset under one condition, and the tests between them.</summary>
internal sealed class ScoreRow(Sample[] samples, TestSettings test)
{
    public Sample[] Samples => samples;

    public PairwiseTests Tests { get; } =
        new(Array.ConvertAll(samples, sample => sample.Values), test.IsPaired, test.Significance);

    public string Dataset => samples[0].Dataset;

    public string Condition => samples[0].Condition;

    /// <summary>A single number has no spread to test by, and then no method of its row is tested.</summary>
    public bool IsTested => samples.All(sample => sample.Values.Length > 1);

    /// <summary>The methods that no other is better than: by the tests, or without them by their scores.</summary>
    public string[] Unbeaten
    {
        get
        {
            var highest = samples.Max(sample => sample.Mean);
            var best = samples.Where((sample, i) => IsTested ? Tests.IsUnbeaten(i) : sample.Mean == highest);
            return [.. best.Select(sample => sample.Method)];
        }
    }

    /// <summary>Each method's wins less its losses, over all the rows that are tested.</summary>
    public static OrderedDictionary<string, double> TotalPoints(IEnumerable<ScoreRow> rows)
    {
        var points = new OrderedDictionary<string, double>();
        foreach (var row in rows.Where(row => row.IsTested))
        {
            foreach (var (i, sample) in row.Samples.Index())
            {
                points[sample.Method] = points.GetValueOrDefault(sample.Method) + row.Tests.Points(i);
            }
        }

        return points;
    }
}

/// <summary>A method's points, and its rank from 1. Equal points share a rank.</summary>
internal sealed record RankedMethod(string Method, double Points, int Rank)
{
    /// <summary>In the order given.</summary>
    public static RankedMethod[] ByPoints(IReadOnlyList<KeyValuePair<string, double>> points)
    {
        var ranks = PairwiseTests.Ranks([.. points.Select(method => method.Value)]);
        return [.. points.Select((method, i) => new RankedMethod(method.Key, method.Value, ranks[i]))];
    }

    /// <summary>Such as "fe > rsp = sp-ct".</summary>
    public static string Order(IEnumerable<RankedMethod> ranking)
    {
        var ranks = ranking.OrderBy(one => one.Rank).GroupBy(one => one.Rank);
        return string.Join(" > ", ranks.Select(tied => string.Join(" = ", tied.Select(one => one.Method))));
    }
}
