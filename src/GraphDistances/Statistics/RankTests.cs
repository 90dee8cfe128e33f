using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace GraphDistances.Statistics;

/// <summary>How a p-value is found.</summary>
internal enum PValueSource
{
    Exact,
    Permutations,
    LargeSampleFormula,
}

/// <summary>Methods compared by their ranks on several graphs, with Friedman's test and Nemenyi's.</summary>
internal sealed class RankTests
{
    /// <summary>Graphs times methods. Up to here, the large-sample formulas are too far off.</summary>
    private const int MostScoresOfSmallTable = 200;

    private readonly int graphs;
    private readonly int methods;

    /// <summary>Null for a large table.</summary>
    private readonly List<RankOutcome>? outcomes;

    /// <param name="scores">For each graph, each method's score. Higher is better.</param>
    public RankTests(IReadOnlyList<double[]> scores)
    {
        graphs = scores.Count;
        methods = scores[0].Length;
        var ranks = scores.Select(Ranks).ToArray();
        MeanRanks = [.. Enumerable.Range(0, methods).Select(method => ranks.Average(row => row[method]))];

        // Dividing by the spread that the ranks really have corrects for ties.
        var middle = (methods + 1) / 2.0;
        var between = graphs * MeanRanks.Sum(rank => (rank - middle) * (rank - middle));
        var within = ranks.Sum(row => row.Sum(rank => (rank - middle) * (rank - middle))) / (graphs * (methods - 1));
        Statistic = within > 0 ? between / within : 0;
        if (graphs * methods > MostScoresOfSmallTable)
        {
            Source = PValueSource.LargeSampleFormula;
            PValue = SpecialFunctions.GammaUpperRegularized((methods - 1) / 2.0, Statistic / 2);
            return;
        }

        var doubled = Array.ConvertAll(ranks, row => Array.ConvertAll(row, rank => (int)(2 * rank)));
        var observed = RankOutcome.Of(RankSums.Of(doubled), chance: 1);
        var exact = RankSums.Exact(doubled);
        outcomes = exact ?? RankSums.Drawn(doubled);
        Source = exact is null ? PValueSource.Permutations : PValueSource.Exact;
        PValue = Math.Min(1, outcomes.Where(outcome => outcome.Squares >= observed.Squares).Sum(outcome => outcome.Chance));
    }

    /// <summary>From 1, the best. Equal scores share the mean of their ranks.</summary>
    public double[] MeanRanks { get; }

    /// <summary>Friedman's χ².</summary>
    public double Statistic { get; }

    /// <summary>For "all methods rank alike".</summary>
    public double PValue { get; }

    /// <summary>That of the critical difference too.</summary>
    public PValueSource Source { get; }

    /// <summary>Nemenyi's: two mean ranks that are further apart than this differ at that level.</summary>
    public double CriticalDifference(double significance)
    {
        if (outcomes is not null)
        {
            // The widest range that chance alone reaches so often.
            var chanceOfWider = 0.0;
            foreach (var same in outcomes.GroupBy(outcome => outcome.Range).OrderByDescending(same => same.Key))
            {
                chanceOfWider += same.Sum(outcome => outcome.Chance);
                if (chanceOfWider >= significance)
                {
                    return same.Key / (2.0 * graphs);
                }
            }
        }

        var range = Bisection.FindRoot(width => ChanceOfRangeWithin(width) - (1 - significance), 0, 20, accuracy: 1e-10);
        return range * Math.Sqrt(methods * (methods + 1) / (12.0 * graphs));
    }

    /// <summary>From 1 for the highest. Means are sums of fractions, whose rounding must not break a tie.</summary>
    public static double[] Ranks(double[] scores)
    {
        var rounded = Array.ConvertAll(scores, score => Math.Round(score, 12));
        return Array.ConvertAll(rounded, own => rounded.Count(other => other > own) + ((rounded.Count(own.Equals) + 1) / 2.0));
    }

    /// <summary>That as many standard normal numbers as there are methods lie within this width.</summary>
    private double ChanceOfRangeWithin(double width)
    {
        double Density(double top) =>
            Normal.PDF(0, 1, top) * Math.Pow(Normal.CDF(0, 1, top) - Normal.CDF(0, 1, top - width), methods - 1);
        return methods * Integrate.GaussLegendre(Density, -9, 9, 128);
    }
}
