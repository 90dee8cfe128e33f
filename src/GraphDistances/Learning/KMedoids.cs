using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>
/// k-medoids by PAM's swaps: a medoid is exchanged for another node for as long as that lowers the sum of the distances to the
/// nearest medoids. That sum is the inertia. One instance serves many starts, on one thread.
/// </summary>
public sealed class KMedoids : ILocalSearch
{
    /// <summary>The best swap among so many nodes is made before the next are tried, which saves most of PAM's passes.</summary>
    private const int Block = 128;

    /// <summary>A gain below this share of the inertia may be rounding.</summary>
    private const double LeastGain = 1e-12;

    private readonly SquareMatrix distances;
    private readonly int n;
    private readonly int k;
    private readonly int[] cluster;
    private readonly double[] toNearest;
    private readonly double[] toSecond;

    /// <summary>For each node of a block, the inertia if it were one more medoid.</summary>
    private readonly double[] withCandidate = new double[Block];

    /// <summary>For each medoid and each node of the block, what removing that medoid would then add.</summary>
    private readonly double[] withoutMedoid;

    /// <summary>Prepares to cluster the nodes of a matrix, which must not be disposed of meanwhile.</summary>
    /// <param name="distances">A symmetric matrix.</param>
    /// <param name="clusters">How many clusters to find.</param>
    /// <exception cref="BadInputException">The matrix is not symmetric and finite, or has fewer nodes than that.</exception>
    public KMedoids(SquareMatrix distances, int clusters)
    {
        n = distances.Size;
        BadInputException.ThrowUnless(clusters >= 1 && clusters <= n, $"Ask for 1 to {n} clusters.");
        this.distances = distances.ExactlySymmetric();
        k = clusters;
        cluster = new int[n];
        toNearest = new double[n];
        toSecond = new double[n];
        withoutMedoid = new double[k * Block];
    }

    int ILocalSearch.NodeCount => n;

    int ILocalSearch.ClusterCount => k;

    /// <summary>
    /// The best partition of several starts. A start fails if two of its medoids end at distance 0. If all fail, all nodes
    /// share one cluster, and the inertia is infinite.
    /// </summary>
    public Partition BestOf(Restarts restarts, SeededRandom random) => restarts.BestOf(this, random);

    void ILocalSearch.DistancesFrom(int node, Span<double> row) => distances.Row(node).CopyTo(row);

    Partition? ILocalSearch.FromNodes(int[] prototypes) => Swap([.. prototypes]);

    Partition? ILocalSearch.FromPartition(int[] clusters)
    {
        int MedoidOf(int[] nodes) => nodes.MinBy(node => nodes.Sum(other => distances[node, other]));
        return Swap([.. Enumerable.Range(0, n).GroupBy(node => clusters[node]).Select(nodes => MedoidOf([.. nodes]))]);
    }

    private Partition? Swap(int[] medoids)
    {
        var inertia = Assign(medoids);
        var blocks = (n + Block - 1) / Block;
        var blocksWithoutGain = 0;
        for (var block = 0; blocksWithoutGain < blocks; block = (block + 1) % blocks)
        {
            var best = BestSwap(block * Block, Math.Min(Block, n - (block * Block)));
            blocksWithoutGain++;
            if (best.Inertia < inertia - (LeastGain * Math.Abs(inertia)))
            {
                medoids[best.Cluster] = best.Node;
                inertia = Assign(medoids);
                blocksWithoutGain = 0;
            }
        }

        return cluster.Distinct().Count() == k ? new Partition([.. cluster], inertia) : null;
    }

    /// <summary>Each node joins the first of its nearest medoids. Returns the inertia.</summary>
    private double Assign(int[] medoids)
    {
        Array.Fill(toNearest, double.PositiveInfinity);
        Array.Fill(toSecond, double.PositiveInfinity);
        for (var c = 0; c < k; c++)
        {
            var row = distances.Row(medoids[c]);
            for (var node = 0; node < n; node++)
            {
                if (row[node] < toNearest[node])
                {
                    toSecond[node] = toNearest[node];
                    toNearest[node] = row[node];
                    cluster[node] = c;
                }
                else if (row[node] < toSecond[node])
                {
                    toSecond[node] = row[node];
                }
            }
        }

        return toNearest.Sum();
    }

    /// <summary>One pass scores a node against all medoids at once (Schubert and Rousseeuw).</summary>
    private (int Cluster, int Node, double Inertia) BestSwap(int first, int count)
    {
        Array.Clear(withCandidate);
        Array.Clear(withoutMedoid);
        for (var node = 0; node < n; node++)
        {
            AddNode(node, distances.Row(node).Slice(first, count), withoutMedoid.AsSpan(cluster[node] * Block));
        }

        var best = (Cluster: 0, Node: 0, Inertia: double.PositiveInfinity);
        for (var c = 0; c < k; c++)
        {
            for (var i = 0; i < count; i++)
            {
                var inertia = withCandidate[i] + withoutMedoid[(c * Block) + i];
                best = inertia < best.Inertia ? (c, first + i, inertia) : best;
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNode(int node, ReadOnlySpan<double> toCandidates, Span<double> withoutOwn)
    {
        var nearest = new Vector<double>(toNearest[node]);
        var second = new Vector<double>(toSecond[node]);
        var i = 0;
        for (; i + Vector<double>.Count <= toCandidates.Length; i += Vector<double>.Count)
        {
            var distance = new Vector<double>(toCandidates[i..]);
            var kept = Vector.MinNative(distance, nearest);
            (new Vector<double>(withCandidate, i) + kept).CopyTo(withCandidate, i);
            (new Vector<double>(withoutOwn[i..]) + (Vector.MinNative(distance, second) - kept)).CopyTo(withoutOwn[i..]);
        }

        for (; i < toCandidates.Length; i++)
        {
            var kept = Math.Min(toCandidates[i], toNearest[node]);
            withCandidate[i] += kept;
            withoutOwn[i] += Math.Min(toCandidates[i], toSecond[node]) - kept;
        }
    }
}
