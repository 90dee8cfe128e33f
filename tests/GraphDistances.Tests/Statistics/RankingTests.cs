using GraphDistances.Statistics;

namespace GraphDistances.Tests.Statistics;

/// <summary>Against SciPy 1.18's friedmanchisquare, rankdata and studentized_range.</summary>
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
        Assert.Equal(0.4265017204505006, tests.PValue, 1e-12);
        Assert.Equal(1, new RankTests([[0.3, 0.1 + 0.2], [2, 2]]).PValue);
    }

    [Theory]
    [InlineData(2, 6, 0.05, 0.800151946059218)]
    [InlineData(4, 6, 0.05, 1.9148432265902373)]
    [InlineData(4, 6, 0.1, 1.7078651155692723)]
    [InlineData(5, 9, 0.05, 2.033162973515961)]
    [InlineData(16, 13, 0.01, 7.253619002938414)]
    public void Nemenyis_critical_difference_matches_SciPy(int methods, int graphs, double level, double expected) =>
        Assert.Equal(expected, Tied(methods, graphs).CriticalDifference(level), 1e-7);

    private static RankTests Tied(int methods, int graphs) => new([.. Enumerable.Repeat(new double[methods], graphs)]);
}
