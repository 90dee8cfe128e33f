using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>
/// The state of kernel k-means: for each cluster c and node i, Σ_{j∈c} k_ij. A sweep updates it from the rows of the
/// nodes that moved, and the first from all but the largest cluster, which is what the others leave of the row totals.
/// </summary>
internal sealed unsafe class ClusterSums
{
    private readonly SquareMatrix kernel;
    private readonly int n;
    private readonly int k;

    /// <summary>n, rounded up to whole vectors.</summary>
    private readonly int stride;

    private readonly AlignedArray<double> sums;
    private readonly double[] totals;
    private readonly double[] within;
    private readonly int[] sizes;
    private readonly long[] cluster;
    private readonly long[] nearest;
    private readonly Moves moves;
    private readonly RowSums rows;

    /// <summary>The largest entry on the diagonal, whose rounding every sum shares. It is 0 for a kernel −½·Δ.</summary>
    private readonly double scale;

    private bool isFirstSweep;

    public ClusterSums(SquareMatrix kernel, int k)
    {
        this.kernel = kernel;
        n = kernel.Size;
        this.k = k;
        stride = (n + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
        sums = new(k * stride);
        within = new double[k];
        sizes = new int[k];
        cluster = new long[stride];
        nearest = new long[stride];
        moves = new Moves(n, k);
        rows = new RowSums(kernel);
        scale = kernel.Diagonal().Max(Math.Abs);
        totals = kernel.Times([.. Enumerable.Repeat(1.0, n)]);
    }

    public bool HasEmptyCluster => sizes.Contains(0);

    public ulong PartitionHash { get; private set; }

    /// <summary>Σ_c Σ_{i,j∈c} k_ij / |c|: the trace less the inertia.</summary>
    public double Cohesion => within.Select((sum, c) => sum / sizes[c]).Sum();

    /// <summary>Such a kernel may have entries of any size, so taking a row out of a sum could leave only rounding.</summary>
    private bool SumsAfresh => scale == 0;

    /// <summary>Whether two centres are so close that only rounding tells their clusters apart.</summary>
    public bool HasCentresAlike()
    {
        var across = new double[k];
        for (var c = 1; c < k; c++)
        {
            Array.Clear(across);
            ReadOnlySpan<double> toCluster = Of(c);
            for (var node = 0; node < n; node++)
            {
                across[cluster[node]] += toCluster[node];
            }

            for (var other = 0; other < c; other++)
            {
                var own = (within[c] / sizes[c] / sizes[c]) + (within[other] / sizes[other] / sizes[other]);
                if (Math.Abs(own - (2 * across[other] / sizes[c] / sizes[other])) < 1e-12 * scale)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public void CopyClustersTo(int[] clusters)
    {
        for (var node = 0; node < n; node++)
        {
            clusters[node] = (int)cluster[node];
        }
    }

    public void StartFrom(int[] prototypes)
    {
        for (var c = 0; c < k; c++)
        {
            kernel.Row(prototypes[c]).CopyTo(Of(c));
            within[c] = kernel[prototypes[c], prototypes[c]];
            sizes[c] = 1;
        }

        isFirstSweep = true;
    }

    public void StartFromPartition(int[] clusters)
    {
        for (var node = 0; node < n; node++)
        {
            nearest[node] = clusters[node];
        }

        isFirstSweep = true;
        MoveToNearest();
    }

    /// <summary>Moves every node to its nearest centre. False if none moved.</summary>
    public bool Reassign()
    {
        FindNearest();
        return MoveToNearest();
    }

    private bool MoveToNearest()
    {
        if (isFirstSweep)
        {
            PutAllInLargest();
        }

        moves.Find(cluster, nearest);
        if (moves.Routes.Count == 0 && !isFirstSweep)
        {
            return false;
        }

        isFirstSweep = false;
        foreach (var (from, to) in moves.Routes)
        {
            Move(moves.Take(from, to), from, to);
        }

        if (SumsAfresh)
        {
            SumAllRows();
        }

        SumWithin();
        return true;
    }

    private Span<double> Of(int c) => sums.Span.Slice(c * stride, n);

    /// <summary>The squared distance to a centre is k_ii − 2·sum/size + within/size². The first of equals wins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindNearest()
    {
        Span<(double Offset, double Slope)> lines = k <= 256 ? stackalloc (double, double)[k] : new (double, double)[k];
        for (var c = 0; c < k; c++)
        {
            lines[c] = (within[c] / sizes[c] / sizes[c], -2.0 / sizes[c]);
        }

        fixed (double* all = sums.Span)
        fixed (long* result = nearest)
        {
            for (nint i = 0; i < stride; i += Vector<double>.Count)
            {
                var least = new Vector<double>(double.PositiveInfinity);
                var which = Vector<long>.Zero;
                var index = Vector<long>.Zero;
                var column = all + i;
                foreach (var (offset, slope) in lines)
                {
                    var distance = new Vector<double>(offset) + (slope * Vector.Load(column));
                    which = Vector.ConditionalSelect(Vector.LessThan(distance, least), index, which);
                    least = Vector.MinNative(distance, least);
                    index += Vector<long>.One;
                    column += stride;
                }

                which.Store(result + i);
            }
        }
    }

    private void PutAllInLargest()
    {
        Array.Clear(sizes);
        foreach (var c in nearest.AsSpan(0, n))
        {
            sizes[c]++;
        }

        var largest = Array.IndexOf(sizes, sizes.Max());
        Array.Clear(sizes);
        sums.Span.Clear();
        Array.Fill(cluster, largest);
        totals.CopyTo(Of(largest));
        sizes[largest] = n;
        PartitionHash = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(ReadOnlySpan<int> nodes, int from, int to)
    {
        foreach (var node in nodes)
        {
            cluster[node] = to;
            PartitionHash ^= SeededRandom.Mix((ulong)((node * k) + from)) ^ SeededRandom.Mix((ulong)((node * k) + to));
        }

        sizes[from] -= nodes.Length;
        sizes[to] += nodes.Length;
        if (!SumsAfresh)
        {
            rows.Transfer(nodes, Of(from), Of(to));
        }
    }

    private void SumAllRows()
    {
        sums.Span.Clear();
        for (var node = 0; node < n; node++)
        {
            var sum = Of((int)cluster[node]);
            TensorPrimitives.Add<double>(sum, kernel.Row(node), sum);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumWithin()
    {
        fixed (double* all = sums.Span)
        fixed (long* member = cluster)
        {
            for (var c = 0; c < k; c++)
            {
                var total = Vector<double>.Zero;
                var own = new Vector<long>(c);
                var row = all + ((nint)c * stride);
                for (nint i = 0; i < stride; i += Vector<double>.Count)
                {
                    total += Vector.Load(row + i) & Vector.AsVectorDouble(Vector.Equals(Vector.Load(member + i), own));
                }

                within[c] = Vector.Sum(total);
            }
        }
    }
}
