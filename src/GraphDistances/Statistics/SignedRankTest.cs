using MathNet.Numerics.Distributions;

namespace GraphDistances.Statistics;

/// <summary>Wilcoxon's two-sided test of two methods across graphs. A graph on which they tie is left out.</summary>
internal sealed class SignedRankTest
{
    /// <summary>With more graphs, the normal approximation is used.</summary>
    public const int MostExact = 50;

    /// <param name="differences">On each graph, the first method's score less the second's.</param>
    public SignedRankTest(IEnumerable<double> differences)
    {
        // Means are sums of fractions, whose rounding is no difference.
        var unequal = differences.Where(difference => Math.Round(difference, 12) != 0).ToArray();
        var ranks = RankTests.Ranks(Array.ConvertAll(unequal, difference => -Math.Abs(difference)));
        Wins = unequal.Count(difference => difference > 0);
        Losses = unequal.Length - Wins;

        var ofWins = ranks.Where((_, graph) => unequal[graph] > 0).Sum();
        var smaller = Math.Min(ofWins, ranks.Sum() - ofWins);
        var oneSided = ranks.Length <= MostExact
            ? ChanceOfAtMost(smaller, ranks)
            : Normal.CDF(mean: ranks.Sum() / 2, stddev: Math.Sqrt(ranks.Sum(rank => rank * rank)) / 2, smaller);
        PValue = Math.Min(1, 2 * oneSided);
    }

    public int Wins { get; }

    public int Losses { get; }

    public double PValue { get; }

    /// <summary>If each rank counts by the toss of a coin. Ranks are doubled, which makes tied ones whole numbers too.</summary>
    private static double ChanceOfAtMost(double total, double[] ranks)
    {
        var chances = new double[(int)(2 * total) + 1];
        chances[0] = 1;
        foreach (var doubled in ranks.Select(rank => (int)(2 * rank)))
        {
            for (var sum = chances.Length - 1; sum >= 0; sum--)
            {
                chances[sum] = (chances[sum] + (sum >= doubled ? chances[sum - doubled] : 0)) / 2;
            }
        }

        return chances.Sum();
    }
}
