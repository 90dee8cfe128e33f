using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace GraphDistances.Statistics;

/// <summary>Student's t-tests. Between constant samples, equal values tie and unequal ones differ.</summary>
internal static class TTest
{
    /// <summary>Differences below this share of the values are rounding, not data.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The one-sided p-value for "the first mean is greater": Welch's test, or the paired one.</summary>
    public static double Greater(double[] first, double[] second, bool paired = false)
    {
        var (difference, error, freedom) = Estimate(first, second, paired);
        if (difference == 0 || first.Length < 2 || second.Length < 2)
        {
            return 0.5;
        }

        if (error == 0)
        {
            return difference > 0 ? 0 : 1;
        }

        return StudentT.CDF(0, 1, freedom, -difference / error);
    }

    /// <summary>The two-sided p-value.</summary>
    public static double Different(double[] first, double[] second, bool paired = false) =>
        Math.Min(1, 2 * Math.Min(Greater(first, second, paired), Greater(second, first, paired)));

    /// <summary>The first mean less the second, and the ends of its two-sided 95% interval.</summary>
    public static (double Difference, double Low, double High) Interval(double[] first, double[] second, bool paired)
    {
        var (difference, error, freedom) = Estimate(first, second, paired);
        var reach = error == 0 ? 0 : error * StudentT.InvCDF(0, 1, freedom, 0.975);
        return (difference, difference - reach, difference + reach);
    }

    /// <summary>Holm's correction: the chance of any false finding among all the tests stays below the level used.</summary>
    public static double[] Holm(double[] pValues)
    {
        var adjusted = new double[pValues.Length];
        var floor = 0.0;
        foreach (var (rank, test) in Enumerable.Range(0, pValues.Length).OrderBy(test => pValues[test]).Index())
        {
            floor = Math.Max(floor, Math.Min(1, (pValues.Length - rank) * pValues[test]));
            adjusted[test] = floor;
        }

        return adjusted;
    }

    /// <summary>The difference of the means, its standard error, and the degrees of freedom of that.</summary>
    private static (double Difference, double Error, double Freedom) Estimate(double[] first, double[] second, bool paired)
    {
        var noise = Rounding * Math.Max(ArrayStatistics.MaximumAbsolute(first), ArrayStatistics.MaximumAbsolute(second));
        double WithoutNoise(double value) => Math.Abs(value) <= noise ? 0 : value;

        // The paired test is Welch's with the differences as the first sample, and a second that does not vary.
        var firstSample = paired ? first.Zip(second, (a, b) => a - b).ToArray() : first;
        var firstVariance = firstSample.Variance() / firstSample.Length;
        var secondVariance = paired ? 0 : second.Variance() / second.Length;
        var variance = firstVariance + secondVariance;
        var firstShare = Math.Pow(firstVariance / variance, 2) / (firstSample.Length - 1);
        var secondShare = Math.Pow(secondVariance / variance, 2) / (second.Length - 1);
        return (WithoutNoise(first.Mean() - second.Mean()), WithoutNoise(Math.Sqrt(variance)), 1 / (firstShare + secondShare));
    }
}

/// <summary>Several methods' scores on one task, each tested against every other, one-sided.</summary>
internal sealed class PairwiseTests(double[][] samples, bool paired, double significance)
{
    private readonly double[][] pValues = [.. samples.Select(a => samples.Select(b => TTest.Greater(a, b, paired)).ToArray())];

    /// <summary>Ranks from 1, highest score first. Equal scores share a rank.</summary>
    public static int[] Ranks(IReadOnlyList<double> scores) =>
        [.. scores.Select(score => 1 + scores.Count(other => other > score))];

    /// <summary>The p-value for "a is better than b".</summary>
    public double PValue(int a, int b) => pValues[a][b];

    public (double Difference, double Low, double High) Interval(int a, int b) => TTest.Interval(samples[a], samples[b], paired);

    public bool Beats(int a, int b) => pValues[a][b] < significance;

    public bool IsUnbeaten(int a) => !Enumerable.Range(0, pValues.Length).Any(b => Beats(b, a));

    /// <summary>Copeland's score: wins less losses.</summary>
    public int Points(int a) => Enumerable.Range(0, pValues.Length).Sum(b => (Beats(a, b) ? 1 : 0) - (Beats(b, a) ? 1 : 0));
}
