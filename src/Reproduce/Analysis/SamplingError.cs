using GraphDistances.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Reproduce.Manifests;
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

    /// <summary>
    /// How far a published gap between two methods' Copeland scores may lie from ours by chance. The published one had
    /// such an error too, hence √2.
    /// </summary>
    public static double OfCopelandGap(IReadOnlyDictionary<string, double>[] resampled, string first, string second) =>
        Multiple * Math.Sqrt(2) * resampled.Select(points => points[first] - points[second]).StandardDeviation();

    /// <summary>Each method's Copeland score, many times, with the repeats drawn again with replacement.</summary>
    public static IReadOnlyDictionary<string, double>[] ResampleCopeland(Scores scores, string? condition, long seed)
    {
        var rows = scores.Rows(null, condition);
        var resampled = new IReadOnlyDictionary<string, double>[Resamples];
        Computation.For(Resamples, draw =>
        {
            resampled[draw] = ScoreRow.TotalPoints(rows.Select(row => Resample(row, scores.Test, seed, draw)));
        });
        return resampled;
    }

    /// <summary>
    /// A repeat on one graph has the same folds for every method and rate, so it is drawn for all of them at once.
    /// </summary>
    private static ScoreRow Resample(ScoreRow row, TestSettings test, long seed, int draw)
    {
        var random = SeededRandom.For(seed, row.Dataset, "resample", draw);
        var repeats = row.Samples[0].Values.Length;
        var drawn = Enumerable.Range(0, repeats).Select(_ => random.Next(repeats)).ToArray();
        Sample Redrawn(Sample sample) => sample with { Values = Array.ConvertAll(drawn, repeat => sample.Values[repeat]) };
        return new ScoreRow(Array.ConvertAll(row.Samples, Redrawn), test);
    }
}
