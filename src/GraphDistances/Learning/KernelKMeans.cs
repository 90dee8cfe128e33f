using System.Numerics.Tensors;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>Kernel k-means that reassigns all nodes at once. One instance serves many starts, on one thread.</summary>
public sealed class KernelKMeans : ILocalSearch
{
    /// <summary>An indefinite kernel can make the sweeps cycle for ever.</summary>
    private const int MostSweeps = 100;

    private readonly SquareMatrix kernel;
    private readonly int k;
    private readonly ClusterSums sums;
    private readonly double[] diagonal;
    private readonly double trace;
    private readonly int[] latest;

    /// <summary>Prepares to cluster the nodes of a kernel, which must not be disposed of meanwhile.</summary>
    /// <param name="kernel">Symmetric similarities, such as <see cref="KernelOf"/> gives.</param>
    /// <param name="clusters">How many clusters to find.</param>
    /// <exception cref="BadInputException">The kernel is not symmetric and finite, or has fewer nodes than that.</exception>
    public KernelKMeans(SquareMatrix kernel, int clusters)
    {
        BadInputException.ThrowUnless(clusters >= 1 && clusters <= kernel.Size, $"Ask for 1 to {kernel.Size} clusters.");
        this.kernel = kernel.ExactlySymmetric();
        k = clusters;
        sums = new ClusterSums(this.kernel, k);
        diagonal = kernel.Diagonal();
        latest = new int[kernel.Size];
        trace = TensorPrimitives.Sum<double>(diagonal);
    }

    int ILocalSearch.NodeCount => kernel.Size;

    int ILocalSearch.ClusterCount => k;

    /// <summary>
    /// The paper's kernel K = −½·H·Δ·H, with H the centring matrix. The distances Δ are not squared, and stay as they
    /// are. If they span more than eight orders of magnitude it is −½·Δ, which has the same clusters and inertias, and
    /// keeps the digits of the small distances.
    /// </summary>
    public static SquareMatrix KernelOf(SquareMatrix distances) => distances.ExactlySymmetric().Copy().ToKernelForClustering();

    /// <summary>
    /// The partition of least inertia among several starts from random nodes. A start fails if it empties a cluster, or
    /// leaves two that only rounding tells apart. If all fail, all nodes share one cluster, and the inertia is infinite.
    /// </summary>
    public Partition BestOf(int starts, SeededRandom random) => BestOf(new Restarts(starts), random);

    /// <summary>The same with other kinds of start, or keeping the partition of highest modularity.</summary>
    public Partition BestOf(Restarts restarts, SeededRandom random) => restarts.BestOf(this, random);

    /// <summary>The inertia of any partition, given as each node's cluster.</summary>
    public double Inertia(IReadOnlyList<int> clusters)
    {
        BadInputException.ThrowUnless(clusters.Count == kernel.Size, "Give one cluster for each node.");
        var members = Enumerable.Range(0, clusters.Count).GroupBy(node => clusters[node]);
        return trace - members.Sum(nodes => nodes.Sum(i => nodes.Sum(j => kernel[i, j])) / nodes.Count());
    }

    void ILocalSearch.DistancesFrom(int node, Span<double> distances)
    {
        TensorPrimitives.MultiplyAdd<double>(kernel.Row(node), -2, diagonal, distances);
        TensorPrimitives.Add(distances, diagonal[node], distances);
    }

    Partition? ILocalSearch.FromNodes(int[] prototypes)
    {
        sums.StartFrom(prototypes);
        return Iterate();
    }

    Partition? ILocalSearch.FromPartition(int[] clusters)
    {
        sums.StartFromPartition(clusters);
        return Iterate();
    }

    bool ILocalSearch.HasCentresAlike() => sums.HasCentresAlike();

    private Partition? Iterate()
    {
        var seenAt = new Dictionary<ulong, int>();
        var last = MostSweeps;
        for (var sweep = 1; sweep <= last && sums.Reassign(); sweep++)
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

        sums.CopyClustersTo(latest);
        return new Partition(latest, trace - sums.Cohesion);
    }
}
