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
        var noise = Rounding * first.Concat(second).Max(Math.Abs);
        var difference = first.Mean() - second.Mean();
        if (first.Length < 2 || second.Length < 2 || Math.Abs(difference) <= noise)
        {
            return 0.5;
        }

        double[][] samples = paired
            ?
            [
                [.. first.Zip(second, (a, b) => a - b)],
            ]
            : [first, second];
        double[] variances = [.. samples.Select(sample => sample.Variance() / sample.Length)];
        var error = Math.Sqrt(variances.Sum());
        if (error <= noise)
        {
            return difference > 0 ? 0 : 1;
        }

        var freedom =
            1 / variances.Zip(samples, (variance, sample) => Math.Pow(variance / variances.Sum(), 2) / (sample.Length - 1)).Sum();
        return StudentT.CDF(0, 1, freedom, -difference / error);
    }

    /// <summary>Welch's two-sided p-value.</summary>
    public static double Different(double[] first, double[] second) =>
        Math.Min(1, 2 * Math.Min(Greater(first, second), Greater(second, first)));

    /// <summary>Holm's correction: the chance of any false finding among all the tests stays below the level used.</summary>
    public static double[] Holm(double[] pValues)
    {
        var (adjusted, floor) = (new double[pValues.Length], 0.0);
        foreach (var (rank, test) in Enumerable.Range(0, pValues.Length).OrderBy(test => pValues[test]).Index())
        {
            adjusted[test] = floor = Math.Max(floor, Math.Min(1, (pValues.Length - rank) * pValues[test]));
        }

        return adjusted;
    }
}
