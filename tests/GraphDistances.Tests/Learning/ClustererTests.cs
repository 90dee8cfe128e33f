using GraphDistances.Distances;
using GraphDistances.Generators;
using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using GraphDistances.Statistics;

namespace GraphDistances.Tests.Learning;

public class ClustererTests
{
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
