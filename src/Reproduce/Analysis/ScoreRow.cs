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

    /// <summary>The methods that no other is better than, which a table sets in bold.</summary>
    public string[] Unbeaten => [.. samples.Where((_, i) => Tests.IsUnbeaten(i)).Select(sample => sample.Method)];

    /// <summary>Each method's wins less its losses, over all the rows.</summary>
    public static OrderedDictionary<string, double> TotalPoints(IEnumerable<ScoreRow> rows)
    {
        var points = new OrderedDictionary<string, double>();
        foreach (var row in rows)
        {
            foreach (var (i, sample) in row.Samples.Index())
            {
                points[sample.Method] = points.GetValueOrDefault(sample.Method) + row.Tests.Points(i);
            }
        }

        return points;
    }
}
