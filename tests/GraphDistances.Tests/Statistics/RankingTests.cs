using GraphDistances.Statistics;

namespace GraphDistances.Tests.Statistics;

/// <summary>Against SciPy 1.18's friedmanchisquare, wilcoxon, rankdata and studentized_range, and against counting.</summary>
public class RankingTests
{
    [Fact]
    public void Friedmans_test_matches_SciPy_also_with_ties()
    {
        var tests = new RankTests([
            [84.5, 81.1, 83.1, 65.2],
            [58.8, 59.1, 58.9, 51.2],
            [81.1, 81.1, 75.2, 85.9],
            [76.6, 76.2, 74.9, 74.3],
            [76.9, 77.7, 76.4, 62.8],
            [70, 70, 70, 71.3],
        ]);
        Assert.Equal([2.083333333, 2.083333333, 2.833333333, 3], tests.MeanRanks.Select(rank => Math.Round(rank, 9)));
        Assert.Equal(2.781818181818194, tests.Statistic, 1e-12);
        Assert.Equal(1, new RankTests([[0.3, 0.1 + 0.2], [2, 2]]).PValue);
    }

    [Fact]
    public void A_large_table_has_SciPys_p_value()
    {
        var tests = new RankTests(Patterned(graphs: 60, methods: 4));
        Assert.Equal(PValueSource.LargeSampleFormula, tests.Source);
        Assert.Equal(0.0009470121644095553, tests.PValue, 1e-12);
    }

    [Fact]
    public void Four_wins_of_four_tell_nothing_apart()
    {
        var tests = new RankTests([.. Enumerable.Repeat<double[]>([2, 1], 4)]);
        Assert.Equal((0.125, 1), (tests.PValue, tests.CriticalDifference(0.05)));
    }

    [Theory]
    [InlineData(2, 9)]
    [InlineData(3, 5)]
    [InlineData(4, 3)]
    [InlineData(5, 2)]
    public void A_small_table_matches_a_count_of_all_its_rearrangements(int methods, int graphs)
    {
        var random = new Random(methods);
        for (var trial = 0; trial < 5; trial++)
        {
            double[] Row(int _) => [.. Enumerable.Range(0, methods).Select(method => (double)random.Next(2 + method + trial))];
            var scores = Enumerable.Range(0, graphs).Select(Row).ToArray();
            var tests = new RankTests(scores);
            var all = Rearranged(scores);
            var observed = tests.MeanRanks.Sum(rank => rank * rank);
            Assert.Equal(all.Average(means => means.Sum(rank => rank * rank) > observed - 1e-9 ? 1.0 : 0), tests.PValue, 1e-12);

            const double Level = 0.11;
            var difference = tests.CriticalDifference(Level);
            double ShareOver(double width) => all.Average(means => means.Max() - means.Min() > width ? 1.0 : 0);
            Assert.True(ShareOver(difference + 1e-9) < Level && ShareOver(difference - 1e-9) >= Level);
        }
    }

    [Fact]
    public void Random_permutations_come_close_to_the_exact_chances()
    {
        var ranks = Array.ConvertAll(
            Patterned(graphs: 7, methods: 4),
            row => RankTests.Ranks(row).Select(rank => (int)(2 * rank)).ToArray()
        );
        var (exact, drawn) = (RankSums.Exact(ranks)!, RankSums.Drawn(ranks));
        foreach (var squares in exact.Select(outcome => outcome.Squares).Distinct())
        {
            double Tail(List<RankOutcome> outcomes) => outcomes.Where(one => one.Squares >= squares).Sum(one => one.Chance);
            Assert.Equal(Tail(exact), Tail(drawn), 0.006);
        }

        Assert.Equal(PValueSource.Permutations, new RankTests(Patterned(graphs: 9, methods: 8)).Source);
    }

    [Theory]
    [InlineData(2, 101, 0.05, 0.19502370560895094)]
    [InlineData(4, 60, 0.1, 0.54007437015456)]
    [InlineData(16, 13, 0.01, 7.253619002938414)]
    public void A_large_tables_critical_difference_matches_SciPy(int methods, int graphs, double level, double expected) =>
        Assert.Equal(expected, Tied(methods, graphs).CriticalDifference(level), 1e-7);

    [Theory]
    [InlineData(5, false, 0.8125)]
    [InlineData(30, false, 0.19807579927146435)]
    [InlineData(50, false, 0.039015525521861605)]
    [InlineData(80, false, 0.007233022563033443)]
    [InlineData(5, true, 1)]
    [InlineData(12, true, 0.82421875)]
    [InlineData(80, true, 0.0034989453745385758)]
    public void Wilcoxons_test_matches_SciPy(int graphs, bool withTiesAndZeros, double expected)
    {
        var differences = Enumerable.Range(0, graphs).Select(i => (i * 37 % 101) - 40.5 + (i / 1000.0));
        var test = new SignedRankTest(differences.Select(one => withTiesAndZeros ? Math.Truncate(one / 15) : one));
        Assert.Equal(expected, test.PValue, 1e-12);
    }

    /// <summary>SciPy turns to the normal approximation for ties among so many.</summary>
    [Fact]
    public void Wilcoxons_test_with_ties_matches_a_count_of_all_signs()
    {
        double[] differences = [1, 1, -1, 2, 2, -2, 2, 3, 3, -4, 5, 5, 6, -6, 7, 0];
        double Rank(double own) =>
            differences.Sum(other => other == 0 ? 0 : (Math.Sign(Math.Abs(own) - Math.Abs(other)) + 1) / 2.0) + 0.5;
        var signed = Array.ConvertAll(differences, one => Math.Sign(one) * Rank(one));
        double Flipped(int signs) => signed.Select((rank, i) => (signs >> i) % 2 == 0 ? rank : -rank).Sum();
        var share = Enumerable.Range(0, 1 << 16).Average(signs => Math.Abs(Flipped(signs)) >= signed.Sum() ? 1.0 : 0);
        var test = new SignedRankTest(differences);
        Assert.Equal((11, 4, share), (test.Wins, test.Losses, test.PValue));
        Assert.Equal(1, new SignedRankTest([0, 0.1 + 0.2 - 0.3]).PValue);
    }

    private static double[][] Patterned(int graphs, int methods)
    {
        double[] Row(int g) => [.. Enumerable.Range(0, methods).Select(m => ((g + 1) * (m + 3) % 7) + (m / 2.0))];
        return [.. Enumerable.Range(0, graphs).Select(Row)];
    }

    /// <summary>The mean ranks under each way to reorder each graph's scores.</summary>
    private static List<double[]> Rearranged(double[][] scores)
    {
        static IEnumerable<double[]> Orders(double[] row) =>
            row.Length == 1 ? [row] : row.SelectMany(
                (first, i) => Orders([.. row[..i], .. row[(i + 1)..]]).Select(rest => rest.Prepend(first).ToArray())
            );

        List<double[]> all = [new double[scores[0].Length]];
        foreach (var row in scores)
        {
            var orders = Orders(row).Select(RankTests.Ranks).ToList();
            double[] Added(double[] means, double[] ranks) => [.. means.Zip(ranks, (sum, rank) => sum + (rank / scores.Length))];
            all = [.. all.SelectMany(means => orders.Select(ranks => Added(means, ranks)))];
        }

        return all;
    }

    private static RankTests Tied(int methods, int graphs) => new([.. Enumerable.Repeat(new double[methods], graphs)]);
}
