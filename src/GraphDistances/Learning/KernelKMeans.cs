using System.Numerics.Tensors;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>Each node's cluster, and the sum of squared distances to the clusters' centres.</summary>
internal sealed record Clustering(int[] Clusters, double Inertia);

/// <summary>Kernel k-means that reassigns all nodes at once. One instance serves many starts, on one thread.</summary>
internal sealed class KernelKMeans(SquareMatrix kernel, int k)
{
    /// <summary>An indefinite kernel can make the sweeps cycle for ever.</summary>
    private const int MostSweeps = 100;

    private readonly ClusterSums sums = new(kernel, k);
    private readonly double trace = TensorPrimitives.Sum<double>(kernel.Diagonal());

    /// <summary>The lowest inertia of several random starts. If every start empties a cluster, all nodes share one.</summary>
    public Clustering BestOf(int starts, SeededRandom random)
    {
        var best = new Clustering(new int[kernel.Size], double.PositiveInfinity);
        for (var start = 0; start < starts; start++)
        {
            if (From(random.Distinct(k, kernel.Size)) is { } found && found.Inertia < best.Inertia)
            {
                best = found;
            }
        }

        return best;
    }

    /// <summary>Iterates from one node for each cluster. Null if a cluster becomes empty.</summary>
    public Clustering? From(int[] prototypes)
    {
        sums.StartFrom(prototypes);
        var seenAt = new Dictionary<ulong, int>();
        for (int sweep = 1, last = MostSweeps; sweep <= last && sums.Reassign(); sweep++)
        {
            if (sums.HasEmptyCluster)
            {
                return null;
            }

            // Once a partition recurs, whole turns of the cycle can be skipped.
            if (!seenAt.TryAdd(sums.PartitionHash, sweep))
            {
                last = sweep + ((last - sweep) % (sweep - seenAt[sums.PartitionHash]));
            }
        }

        return new(sums.Clusters(), trace - sums.Cohesion);
    }

    /// <summary>The inertia of any partition, from its definition.</summary>
    public double Inertia(int[] clusters) =>
        trace
        - Enumerable
            .Range(0, clusters.Length)
            .GroupBy(node => clusters[node])
            .Sum(members => members.Sum(i => members.Sum(j => kernel[i, j])) / members.Count());
}
