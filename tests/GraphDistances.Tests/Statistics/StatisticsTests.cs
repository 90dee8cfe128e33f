using GraphDistances.Graphs;
using GraphDistances.Statistics;

namespace GraphDistances.Tests.Statistics;

public class StatisticsTests
{
    private static readonly double[] Higher = [5.1, 4.9, 5.6, 5.8, 6.0];

    private static readonly double[] Lower = [4.2, 5.0, 4.4, 5.1, 4.8];

    [Fact]
    public void P_values_match_SciPy()
    {
        Assert.Equal(0.010630775116, TTest.Greater(Higher, Lower), 1e-10);
        Assert.Equal(0.015604246109, TTest.Greater(Higher, Lower, paired: true), 1e-10);
        Assert.Equal(2 * 0.010630775116, TTest.Different(Lower, Higher), 1e-10);
    }

    [Theory]
    [InlineData(true, -0.0512419501438, 1.6512419501438)]
    [InlineData(false, -0.1663838994441, 1.7663838994441)]
    public void Intervals_match_SciPy(bool paired, double low, double high)
    {
        var interval = TTest.Interval([5.1, 4.9, 6.2, 5.8, 6.0], [4.0, 4.6, 5.1, 5.9, 4.4], paired);
        Assert.Equal(low, interval.Low, 1e-9);
        Assert.Equal(high, interval.High, 1e-9);
        Assert.Equal((1, 1, 1), TTest.Interval([2, 2], [1, 1], paired));
    }

    [Fact]
    public void Adjusted_mutual_information_matches_scikit_learn()
    {
        var expected = Learning.BaselineTests.Expected["ami"]!;
        int[] Numbers(string name) => [.. expected[name]!.AsArray().Select(number => (int)number!)];
        Assert.Equal((double)expected["value"]!, Agreement.AdjustedMutualInformation(Numbers("clusters"), Numbers("classes")), 1e-13);

        // Large overlaps, of which only the likely ones are summed.
        int[] nodes = [.. Enumerable.Range(0, 50_000)];
        int[] classes = [.. nodes.Select(node => node % 7 % 5)];
        int[] clusters = [.. nodes.Select(node => node % 3 == 0 ? node % 7 : node / 40)];
        Assert.Equal(0.150301559828, Agreement.AdjustedMutualInformation(clusters, classes), 1e-9);
        Assert.Equal(0, Agreement.AdjustedMutualInformation(nodes, classes), 1e-9);
        Assert.Equal(1, Agreement.AdjustedMutualInformation(classes, classes), 1e-12);
        Assert.Equal(1, Agreement.AdjustedMutualInformation(nodes, nodes));
    }

    [Fact]
    public void Hits_and_the_mean_reciprocal_rank_match_NumPy_on_scores_with_ties()
    {
        var expected = Learning.BaselineTests.Expected["ranking"]!;
        double[] Scores(string name) => [.. expected[name]!.AsArray().Select(score => (double)score!)];
        Assert.Equal((double)expected["hits@3"]!, Retrieval.Hits(Scores("edges"), Scores("others"), 3));
        Assert.Equal((double)expected["mrr"]!, Retrieval.MeanReciprocalRank(Scores("edges"), Scores("others")), 1e-15);
    }

    [Fact]
    public void Modularity_matches_NetworkX_with_weights_and_a_loop()
    {
        var graph = new Graph(5, [new(0, 1, 3), new(1, 2, 1), new(0, 2, 2), new(2, 3, 0.5), new(3, 4, 4), new(4, 4, 1.5)]);
        Assert.Equal(0.4574652777777778, Modularity.Of(graph, [0, 0, 0, 1, 1]), 1e-14);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Constant_samples_tie_or_differ_and_rounding_is_no_difference(bool paired)
    {
        Assert.Equal(0.5, TTest.Greater([0, 0, 0], [0, 0, 0], paired));
        Assert.Equal(0.5, TTest.Greater([0.1 + 0.2, 0.1 + 0.2, 0.3], [0.3, 0.3, 0.3], paired));
        Assert.Equal(0, TTest.Greater([2, 2, 2], [1, 1, 1], paired));
        Assert.Equal(1, TTest.Greater([1, 1, 1], [2, 2, 2], paired));
    }

    [Fact]
    public void Holm_steps_down() =>
        Assert.Equal([0.03, 0.06, 0.06, 0.02], TTest.Holm([0.01, 0.04, 0.03, 0.005]).Select(p => Math.Round(p, 12)));

    [Fact]
    public void Copeland_counts_wins_less_losses()
    {
        var tests = new PairwiseTests([Lower, Higher, Higher, [1, 1, 1, 1, 1]], paired: false, 0.05);
        Assert.Equal([-1, 2, 2, -3], Enumerable.Range(0, 4).Select(tests.Points));
        Assert.Equal([false, true, true, false], Enumerable.Range(0, 4).Select(tests.IsUnbeaten));
        Assert.Equal([3, 1, 1, 4], PairwiseTests.Ranks([-1, 2, 2, -3]));
    }

    [Fact]
    public void Agreement_matches_values_worked_by_hand()
    {
        int[] clusters = [0, 0, 1, 1, 2, 2, 0],
            classes = [0, 0, 0, 1, 1, 1, -1];
        Assert.Equal(
            2.0 / 3 * Math.Log(2) / Math.Sqrt(Math.Log(2) * Math.Log(3)),
            Agreement.NormalizedMutualInformation(clusters, classes),
            1e-12
        );
        Assert.Equal(8.0 / 33, Agreement.AdjustedRandIndex(clusters, classes), 1e-12);
    }

    /// <summary>From scikit-learn's rand_score, and SciPy's linear_sum_assignment.</summary>
    [Theory]
    [InlineData(200, 7, 7, 0.7446733668341708, 0.22)]
    [InlineData(300, 12, 5, 0.7325752508361204, 0.20333333333333334)]
    [InlineData(500, 9, 40, 0.8483847695390782, 0.072)]
    public void The_Rand_index_and_matched_accuracy_are_those_of_Python(int n, int k, int c, double rand, double accuracy)
    {
        int[] clusters = [.. Enumerable.Range(0, n).Select(i => i * i / 7 % k), 0];
        int[] classes = [.. Enumerable.Range(0, n).Select(i => ((i * i / 11) + (i / 3)) % c), -1];
        Assert.Equal(rand, Agreement.RandIndex(clusters, classes), 1e-12);
        Assert.Equal(accuracy, Agreement.MatchedAccuracy(clusters, classes), 1e-12);
    }

    [Fact]
    public void The_matching_is_the_best_of_all()
    {
        var random = new SeededRandom(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var (rows, columns) = (1 + random.Next(6), 1 + random.Next(6));
            var table = Enumerable.Range(0, rows * columns).Select(_ => random.Next(4) * random.Next(9)).ToArray();
            int Best(int row, int[] free) =>
                row == rows
                    ? 0
                    : free.Select(j => table[(row * columns) + j] + Best(row + 1, [.. free.Except([j])]))
                        .Append(Best(row + 1, free))
                        .Max();
            var found = Assignment.LargestSum(rows, columns, (i, j) => table[(i * columns) + j]);
            Assert.Equal(Best(0, [.. Enumerable.Range(0, columns)]), found);
        }
    }

    [Fact]
    public void One_cluster_has_no_information_unless_both_partitions_have_one()
    {
        Assert.Equal(0, Agreement.NormalizedMutualInformation([0, 0, 0], [0, 1, 1]));
        Assert.Equal(1, Agreement.NormalizedMutualInformation([2, 2, 2], [0, 0, 0]));
        Assert.Equal(1, Agreement.AdjustedRandIndex([2, 2, 2], [0, 0, 0]));
    }

    [Fact]
    public void Silhouette_of_two_pairs_on_a_line() =>
        Assert.Equal(((7.0 / 9) + (5.0 / 7)) / 2, Silhouette.Mean([0, 1, 4, 5, 99], new double[5], [0, 0, 1, 1, -1]), 1e-12);
}
