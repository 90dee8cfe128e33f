using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Running;

namespace Reproduce.Experiments.PartitionSweep;

/// <summary>Which of two nodes a third is clustered with by 2-means, at the least inertia, along each method's grid.</summary>
internal sealed class PartitionSweepExperiment(PartitionSweepSettings settings, ExperimentContext context)
    : GridExperiment(context, drawsGraphs: true)
{
    /// <summary>Up to this many nodes, every partition is tried.</summary>
    public const int MostEnumerated = 12;

    /// <summary>Inertias this close differ only by rounding.</summary>
    private const double Tie = 1e-12;

    protected override IUnitTask TaskOf(StageName stage, Dataset dataset)
    {
        var node = dataset.Find(settings.Node).Single();
        var sides = dataset.Find(settings.Between);
        Measurements Measure(SquareMatrix distances)
        {
            var ratio = Ratio.Of(distances[node, sides[0]], distances[node, sides[1]]);
            var best = LeastInertia(dataset, new KernelKMeans(distances.ToKernelForClustering(), clusters: 2));
            var taken = best.Select(clusters => SideOf(clusters, node, sides)).Distinct().ToList();
            var side = taken.Count == 1 ? taken[0] : Side.Tie;
            return new Measurements { [Ratio.Metric] = [ratio], [settings.Metric] = [(double)side] };
        }

        // Each start is followed by a plain sum for its inertia.
        var seconds = 1e-8 * settings.Restarts * Math.Pow(dataset.Graph.NodeCount, 2);
        return new DistancesTask(Measure,
            new CostEstimate { Seconds = seconds, Numbers = 2, Trials = 2 });
    }

    private static Side SideOf(IReadOnlyList<int> clusters, int node, int[] sides)
    {
        var isWithFirst = clusters[node] == clusters[sides[0]];
        var isWithSecond = clusters[node] == clusters[sides[1]];
        if (isWithFirst)
        {
            return isWithSecond ? Side.Both : Side.First;
        }

        return isWithSecond ? Side.Second : Side.Neither;
    }

    /// <summary>All the partitions that share the least inertia.</summary>
    private IEnumerable<IReadOnlyList<int>> LeastInertia(Dataset dataset, KernelKMeans kMeans)
    {
        var partitions = Candidates(dataset, kMeans)
            .Select(clusters => new Partition(clusters, kMeans.Inertia(clusters)))
            .ToList();
        BadInputException.ThrowUnless(partitions.Count > 0, "No start of 2-means ended with two clusters. Raise `restarts`.");
        var least = partitions.Min(partition => partition.Inertia);
        return partitions
            .Where(partition => partition.Inertia <= least + (Tie * Math.Abs(least)))
            .Select(partition => partition.Clusters);
    }

    private IEnumerable<IReadOnlyList<int>> Candidates(Dataset dataset, KernelKMeans kMeans)
    {
        var n = dataset.Graph.NodeCount;
        if (n <= MostEnumerated)
        {
            // The bits of a number give each node's cluster.
            return Enumerable
                .Range(1, (1 << (n - 1)) - 1)
                .Select(bits => Enumerable.Range(0, n).Select(i => (bits >> i) & 1).ToArray());
        }

        return Enumerable
            .Range(0, settings.Restarts)
            .Select(start => kMeans.BestOf(1, SeededRandom.For(settings.Seed, dataset.Name, "starts", start)))
            .Where(partition => double.IsFinite(partition.Inertia))
            .Select(partition => partition.Clusters)
            .DistinctBy(string.Concat);
    }
}
