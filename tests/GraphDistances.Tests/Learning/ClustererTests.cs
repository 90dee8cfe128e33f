using GraphDistances.Distances;
using GraphDistances.Generators;
using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using GraphDistances.Statistics;
using GraphDistances.Tests.Distances;

namespace GraphDistances.Tests.Learning;

public class ClustererTests
{
    [Fact]
    public void Ward_gives_the_clusters_that_SciPy_does()
    {
        var (graph, cases) = Samples.Reference("learners.json");
        Assert.Equal(3, cases.Length);
        foreach (var one in cases)
        {
            var (method, x) = ((string)one["method"]!, (double)one["parameter"]!);
            var distances = ReferenceTests.Kernel(method, x) is { } kernel
                ? Kernels.DistancesOf(kernel.Compute(graph))
                : ReferenceTests.Distance(method, x).Compute(graph);
            int[] expected = [.. one["ward"]!.AsArray().Select(cluster => (int)cluster!)];
            Assert.Equal(1, Agreement.RandIndex(Ward.Cluster(distances, 3, new SeededRandom(1)).Clusters, expected));
        }
    }

    /// <summary>The random distances are far from Euclidean.</summary>
    [Fact]
    public void Each_merge_of_Ward_adds_the_least_inertia()
    {
        const int Nodes = 14;
        for (var seed = 0UL; seed < 5; seed++)
        {
            var distances = Samples.RandomSymmetric(Nodes, seed, diagonal: 0);
            var judge = new KernelKMeans(KernelKMeans.KernelOf(distances), 1);
            int[] expected = [.. Enumerable.Range(0, Nodes)];
            for (var k = Nodes; k >= 1; k--)
            {
                var actual = Ward.Cluster(distances, k, new SeededRandom(seed));
                Assert.Equal(1, Agreement.RandIndex(actual.Clusters, expected));
                Assert.Equal(judge.Inertia(expected), actual.Inertia, 1e-12);
                var unions =
                    from first in expected.Distinct()
                    from second in expected.Distinct()
                    where first < second
                    select Array.ConvertAll(expected, cluster => cluster == second ? first : cluster);
                expected = unions.MinBy(judge.Inertia)!;
            }
        }
    }

    [Fact]
    public void Ward_breaks_ties_by_its_stream_and_not_by_the_order_of_the_nodes()
    {
        var alike = SquareMatrix.Symmetric(6, (s, t) => s == t ? 0 : 1);
        var partitions = Enumerable.Range(0, 300).Select(seed => Ward.Cluster(alike, 5, new SeededRandom((ulong)seed)).Clusters);
        Assert.Equal(6 * 5 / 2, partitions.DistinctBy(clusters => string.Concat(clusters)).Count());
    }

    [Fact]
    public void K_means_plus_plus_finds_twelve_blocks_that_random_nodes_miss()
    {
        var graph = new BlockModel([.. Enumerable.Repeat(10, 12)], Inside: 0.9, Between: 0.01).Generate(new SeededRandom(1));
        var kMeans = new KernelKMeans(KernelKMeans.KernelOf(new FreeEnergy(1).Compute(graph)), 12);
        Partition From(Start start) => kMeans.BestOf(new Restarts(10) { Starts = [start] }, new SeededRandom(2));

        Assert.Equal(1, Agreement.AdjustedRandIndex(From(Start.KMeansPlusPlus).Clusters, graph.Classes));
        Assert.InRange(From(Start.KMeansPlusPlus).TimesFound!.Value, 2, 10);
        Assert.InRange(Agreement.AdjustedRandIndex(From(Start.Nodes).Clusters, graph.Classes), 0, 0.99);
        Assert.Equal(1, From(Start.Nodes).TimesFound);
    }

    [Fact]
    public void The_best_start_is_counted_however_it_numbers_its_clusters()
    {
        var twoPoints = SquareMatrix.Symmetric(8, (s, t) => s % 2 == t % 2 ? 0 : 1);
        var restarts = new Restarts(9) { Starts = [Start.KMeansPlusPlus] };
        Assert.Equal(9, new KernelKMeans(KernelKMeans.KernelOf(twoPoints), 2).BestOf(restarts, new SeededRandom(1)).TimesFound);
        Assert.Equal(0, new KernelKMeans(KernelKMeans.KernelOf(twoPoints), 3).BestOf(restarts, new SeededRandom(1)).TimesFound);
    }
}
