using System.Numerics;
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

    /// <summary>The nodes that move, chained by route. A route is from·k + to, and −1 ends a chain.</summary>
    private readonly List<int> routes = [];
    private readonly int[] firstOnRoute;
    private readonly int[] nextOnRoute;

    /// <summary>Stands in for the rows that a group of four lacks.</summary>
    private readonly double[] zeros;

    private bool isFirstSweep;

    public ClusterSums(SquareMatrix kernel, int k)
    {
        this.kernel = kernel;
        n = kernel.Size;
        this.k = k;
        stride = (n + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
        sums = new double[k * stride];
        moved = new double[n];
        within = new double[k];
        sizes = new int[k];
        cluster = new long[stride];
        nearest = new long[stride];
        zeros = new double[n];
        firstOnRoute = [.. Enumerable.Repeat(-1, k * k)];
        nextOnRoute = new int[n];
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
            within[c] = kernel[prototypes[c], prototypes[c]];
            sizes[c] = 1;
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

        ListMoves();
        if (routes.Count == 0 && !isFirstSweep)
        {
            return false;
        }

        isFirstSweep = false;
        foreach (var route in routes)
        {
            Move(route / k, route % k);
        }

        SumWithin();
        return true;
    }

    /// <summary>Sets the target to the sum of five rows; or, given a source, moves that sum from the source to the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRows(nint width, double* carried, double** rows, double* target, double* source)
    {
        double* a = rows[0];
        double* b = rows[1];
        double* c = rows[2];
        double* d = rows[3];
        nint i = 0;
        for (; i <= width - Vector<double>.Count; i += Vector<double>.Count)
        {
            var sum =
                Vector.Load(carried + i) + (Vector.Load(a + i) + Vector.Load(b + i) + (Vector.Load(c + i) + Vector.Load(d + i)));
            if (source is not null)
            {
                (Vector.Load(source + i) - sum).Store(source + i);
                sum += Vector.Load(target + i);
            }

            sum.Store(target + i);
        }

        for (; i < width; i++)
        {
            var sum = carried[i] + (a[i] + b[i] + (c[i] + d[i]));
            if (source is not null)
            {
                source[i] -= sum;
                sum += target[i];
            }

            target[i] = sum;
        }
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
        Array.Clear(sums);
        Array.Fill(cluster, largest);
        totals.CopyTo(Of(largest));
        sizes[largest] = n;
        PartitionHash = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListMoves()
    {
        routes.Clear();
        fixed (long* before = cluster)
        fixed (long* after = nearest)
        {
            for (var first = 0; first < n; first += Vector<long>.Count)
            {
                for (
                    var i = Vector.Load(before + first) == Vector.Load(after + first) ? n : first;
                    i < Math.Min(n, first + Vector<long>.Count);
                    i++
                )
                {
                    if (before[i] != after[i])
                    {
                        var route = (int)((before[i] * k) + after[i]);
                        nextOnRoute[i] = firstOnRoute[route];
                        firstOnRoute[route] = i;
                        if (nextOnRoute[i] < 0)
                        {
                            routes.Add(route);
                        }
                    }
                }
            }
        }
    }

    /// <summary>Four rows to a pass, so that the sums are loaded and stored a quarter as often.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int from, int to)
    {
        var group = stackalloc double*[4];
        var node = firstOnRoute[(from * k) + to];
        firstOnRoute[(from * k) + to] = -1;
        fixed (double* rows = kernel.Values)
        fixed (double* none = zeros)
        fixed (double* total = moved)
        fixed (double* source = Of(from))
        fixed (double* target = Of(to))
        {
            for (var carried = none; node >= 0; carried = total)
            {
                for (var member = 0; member < 4; member++)
                {
                    group[member] = node < 0 ? none : rows + ((nint)node * n);
                    if (node >= 0)
                    {
                        (cluster[node], sizes[from], sizes[to]) = (to, sizes[from] - 1, sizes[to] + 1);
                        PartitionHash ^=
                            SeededRandom.Mix((ulong)((node * k) + from)) ^ SeededRandom.Mix((ulong)((node * k) + to));
                        node = nextOnRoute[node];
                    }
                }

                AddRows(n, carried, group, node < 0 ? target : total, node < 0 ? source : null);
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
