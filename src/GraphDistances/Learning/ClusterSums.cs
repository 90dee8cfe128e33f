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

    private readonly double[] sums;
    private readonly double[] totals;
    private readonly double[] moved;
    private readonly double[] within;
    private readonly int[] sizes;
    private readonly long[] cluster;
    private readonly long[] nearest;

    /// <summary>The nodes that move, each under a key that sorts them by route: from·k + to.</summary>
    private readonly long[] moves;

    private bool isFirstSweep;

    public ClusterSums(SquareMatrix kernel, int k)
    {
        (this.kernel, n, this.k) = (kernel, kernel.Size, k);
        stride = (n + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
        (sums, moved, within, sizes) = (new double[k * stride], new double[n], new double[k], new int[k]);
        (cluster, nearest, moves) = (new long[stride], new long[stride], new long[n]);
        totals = kernel.Times([.. Enumerable.Repeat(1.0, n)]);
    }

    public bool HasEmptyCluster => sizes.Contains(0);

    public ulong PartitionHash { get; private set; }

    /// <summary>Σ_c Σ_{i,j∈c} k_ij / |c|: the trace less the inertia.</summary>
    public double Cohesion => within.Select((sum, c) => sum / sizes[c]).Sum();

    public int[] Clusters() => Array.ConvertAll(cluster[..n], c => (int)c);

    public void StartFrom(int[] prototypes)
    {
        for (var c = 0; c < k; c++)
        {
            kernel.Row(prototypes[c]).CopyTo(Of(c));
            (within[c], sizes[c]) = (kernel[prototypes[c], prototypes[c]], 1);
        }

        isFirstSweep = true;
    }

    /// <summary>Moves every node to its nearest centre. False if none moved.</summary>
    public bool Reassign()
    {
        FindNearest();
        if (isFirstSweep)
        {
            PutAllInLargest();
        }

        var count = ListMoves();
        if (count == 0 && !isFirstSweep)
        {
            return false;
        }

        isFirstSweep = false;
        Apply(moves.AsSpan(0, count));
        SumWithin();
        return true;
    }

    private Span<double> Of(int c) => sums.AsSpan(c * stride, n);

    /// <summary>The squared distance to a centre is k_ii − 2·sum/size + within/size². The first of equals wins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindNearest()
    {
        Span<(double Offset, double Slope)> lines = k <= 256 ? stackalloc (double, double)[k] : new (double, double)[k];
        for (var c = 0; c < k; c++)
        {
            lines[c] = (within[c] / sizes[c] / sizes[c], -2.0 / sizes[c]);
        }

        fixed (double* all = sums)
        fixed (long* result = nearest)
        {
            for (nint i = 0; i < stride; i += Vector<double>.Count)
            {
                var (least, which, index) = (new Vector<double>(double.PositiveInfinity), Vector<long>.Zero, Vector<long>.Zero);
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
        Array.Clear(sums);
        Array.Fill(cluster, largest);
        totals.CopyTo(Of(largest));
        (sizes[largest], PartitionHash) = (n, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ListMoves()
    {
        var count = 0;
        for (var first = 0; first < n; first += Vector<long>.Count)
        {
            if (new Vector<long>(cluster, first) == new Vector<long>(nearest, first))
            {
                continue;
            }

            for (var i = first; i < Math.Min(n, first + Vector<long>.Count); i++)
            {
                moves[count] = (((cluster[i] * k) + nearest[i]) << 32) | (uint)i;
                count += cluster[i] != nearest[i] ? 1 : 0;
            }
        }

        moves.AsSpan(0, count).Sort();
        return count;
    }

    private void Apply(ReadOnlySpan<long> sorted)
    {
        while (!sorted.IsEmpty)
        {
            var count = 1;
            while (count < sorted.Length && sorted[count] >> 32 == sorted[0] >> 32)
            {
                count++;
            }

            var (from, to) = Math.DivRem((int)(sorted[0] >> 32), k);
            SumRows(sorted[..count]);
            TensorPrimitives.Subtract<double>(Of(from), moved, Of(from));
            TensorPrimitives.Add<double>(Of(to), moved, Of(to));
            (sizes[from], sizes[to]) = (sizes[from] - count, sizes[to] + count);
            foreach (var move in sorted[..count])
            {
                var node = (ulong)(uint)move;
                cluster[node] = to;
                PartitionHash ^= SeededRandom.Mix((node << 32) | (uint)from) ^ SeededRandom.Mix((node << 32) | (uint)to);
            }

            sorted = sorted[count..];
        }
    }

    /// <summary>Four rows to a pass, so that the total is loaded and stored a quarter as often.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumRows(ReadOnlySpan<long> nodes)
    {
        Array.Clear(moved);
        for (; nodes.Length % 4 != 0; nodes = nodes[1..])
        {
            TensorPrimitives.Add<double>(moved, kernel.Row((int)nodes[0]), moved);
        }

        fixed (double* rows = kernel.Values, total = moved)
        {
            for (nint width = n; !nodes.IsEmpty; nodes = nodes[4..])
            {
                double* a = rows + ((int)nodes[0] * width), b = rows + ((int)nodes[1] * width);
                double* c = rows + ((int)nodes[2] * width), d = rows + ((int)nodes[3] * width);
                nint i = 0;
                for (; i <= width - Vector<double>.Count; i += Vector<double>.Count)
                {
                    (Vector.Load(total + i) + (Vector.Load(a + i) + Vector.Load(b + i) + (Vector.Load(c + i) + Vector.Load(d + i)))).Store(total + i);
                }

                for (; i < width; i++)
                {
                    total[i] += a[i] + b[i] + (c[i] + d[i]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumWithin()
    {
        fixed (double* all = sums)
        fixed (long* member = cluster)
        {
            for (var c = 0; c < k; c++)
            {
                var (total, own) = (Vector<double>.Zero, new Vector<long>(c));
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
