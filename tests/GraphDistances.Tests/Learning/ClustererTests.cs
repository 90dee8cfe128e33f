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

    [Theory]
    [InlineData(Start.Nodes, 1)]
    [InlineData(Start.Nodes, 3)]
    [InlineData(Start.Partition, 4)]
    [InlineData(Start.KMeansPlusPlus, 4)]
    public void K_medoids_finds_the_best_of_all_sets_of_medoids(Start start, int k)
    {
        const int Nodes = 15;
        var distances = new FreeEnergy(1).Compute(Samples.RandomGraph(Nodes, (ulong)k));
        var sets = Enumerable.Range(0, 1 << Nodes).Where(bits => int.PopCount(bits) == k);
        var best = sets.Select(bits => Enumerable.Range(0, Nodes).Where(node => (bits >> node & 1) == 1).ToArray())
            .MinBy(medoids => Inertia(distances, medoids))!;

        var found = new KMedoids(distances, k).BestOf(new Restarts(10) { Starts = [start] }, new SeededRandom(1));
        Assert.Equal(Inertia(distances, best), found.Inertia, 1e-12);
        int[] expected = [.. Enumerable.Range(0, Nodes).Select(node => best.MinBy(medoid => distances[node, medoid]))];
        Assert.Equal(1, Agreement.RandIndex(found.Clusters, expected));
    }

    /// <summary>These are three blocks of nodes, of which the last fills no whole vector.</summary>
    [Fact]
    public void No_swap_improves_on_one_start_of_k_medoids()
    {
        var distances = Samples.RandomSymmetric(263, 1, diagonal: 0);
        var nodes = Enumerable.Range(0, distances.Size).ToArray();
        var found = new KMedoids(distances, 5).BestOf(new Restarts(1), new SeededRandom(1));
        var clusters = nodes.GroupBy(node => found.Clusters[node]);
        int[] medoids = [.. clusters.Select(members => members.MinBy(node => members.Sum(other => distances[node, other])))];

        Assert.Equal(Inertia(distances, medoids), found.Inertia, 1e-9);
        var swaps = medoids.SelectMany(_ => nodes, (medoid, node) => Inertia(distances, [.. medoids.Except([medoid]), node]));
        Assert.Equal(found.Inertia, swaps.Min(), 1e-9);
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
        Assert.Equal(9, new KMedoids(twoPoints, 2).BestOf(restarts, new SeededRandom(1)).TimesFound);
        Assert.Equal(0, new KMedoids(twoPoints, 3).BestOf(restarts, new SeededRandom(1)).TimesFound);
    }

    /// <summary>A reflection Q turns a diagonal matrix into one with the same eigenvalues.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(1e200)]
    public void Clipping_keeps_the_positive_eigenvalues_and_their_vectors(double scale)
    {
        double[] values = [3, -2, 0.5, 0, -1e-3, 3];
        double Q(int i, int j) => (i == j ? 1 : 0) - (2.0 * (i + 1) * (j + 1) / 91);
        SquareMatrix With(IEnumerable<double> spectrum) =>
            SquareMatrix.Symmetric(6, (s, t) => scale * spectrum.Select((value, i) => Q(s, i) * value * Q(t, i)).Sum());

        var expected = With(values.Select(value => Math.Max(0, value)));
        Samples.AssertClose((s, t) => expected[s, t], Kernels.ClipEigenvalues(With(values)), 1e-11);
    }

    private static double Inertia(SquareMatrix distances, int[] medoids) =>
        Enumerable.Range(0, distances.Size).Sum(node => medoids.Min(medoid => distances[node, medoid]));
}
