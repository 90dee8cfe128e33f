using GraphDistances.LinearAlgebra;
using GraphDistances.Statistics;
using MathNet.Numerics.Statistics;
using Reproduce.Results;

namespace Reproduce.Analysis;

/// <summary>How far another draw of the repeats could move a result.</summary>
internal static class SamplingError
{
    /// <summary>A gap of up to this many standard errors may be chance.</summary>
    public const double Multiple = 3;

    private const int Resamples = 200;

    /// <summary>The gap between two shown means that may be chance.</summary>
    public static double OfDifference(Sample first, Sample second) =>
        Multiple * Math.Sqrt(first.ShownSquaredError + second.ShownSquaredError);

    /// <summary>How far a published gap between two methods' Copeland scores may lie from ours by chance. It had such an error too, hence √2.</summary>
    public static double OfCopelandGap(Dictionary<string, int>[] resampled, string first, string second) =>
        Multiple * Math.Sqrt(2) * resampled.Select(points => (double)(points[first] - points[second])).StandardDeviation();

    /// <summary>Each method's Copeland score, many times, with the repeats drawn again with replacement.</summary>
    public static Dictionary<string, int>[] ResampleCopeland(Evidence evidence, string? condition, long seed)
    {
        var matches = evidence.Matches(null, condition);
        var resampled = new Dictionary<string, int>[Resamples];
        Computation.For(Resamples, draw => resampled[draw] = Resample(matches, evidence, seed, draw));
        return resampled;
    }

    private static Dictionary<string, int> Resample(Match[] matches, Evidence evidence, long seed, int draw)
    {
        var points = new Dictionary<string, int>();
        foreach (var match in matches)
        {
            // A repeat on one graph has the same folds for every method and rate, so it is drawn for all of them at once.
            var random = SeededRandom.For(seed, match.Scores[0].Dataset, "resample", draw);
            var repeats = match.Scores[0].Values.Length;
            var drawn = Enumerable.Range(0, repeats).Select(_ => random.Next(repeats)).ToArray();
            var samples = Array.ConvertAll(match.Scores, score => Array.ConvertAll(drawn, repeat => score.Values[repeat]));
            var tests = new PairwiseTests(samples, evidence.IsPaired, evidence.Significance);
            foreach (var (i, score) in match.Scores.Index())
            {
                points[score.Method] = points.GetValueOrDefault(score.Method) + tests.Points(i);
            }
        }

        return points;
    }
}
