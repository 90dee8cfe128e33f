using System.Buffers;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// Path sums for large β, where they underflow: Gauss–Jordan elimination on numbers with an exponent of their own.
/// It never subtracts, as each pivot comes from its row's sum (Grassmann, Taksar and Heyman). And it is sparse: a
/// partial sum that the best path between its ends outweighs 2⁶⁴ times changes no digit of Z, and with the central
/// nodes eliminated last, nearly all are of that sort.
/// </summary>
internal sealed class WideSums
{
    private const double NegligibleBits = 64;

    private readonly int n;

    /// <summary>−log₂ of the best path's weight, by node.</summary>
    private readonly SquareMatrix best;

    /// <summary>The node eliminated at each step. Everything below is indexed by step.</summary>
    private readonly int[] nodes;

    private readonly double[] root;
    private readonly double[] leak;
    private readonly WideNumber[] lower;

    private WideSums(KilledWalk walk)
    {
        var arcs = walk.Graph.Arcs;
        n = walk.Graph.NodeCount;
        var bits = ArrayPool<double>.Shared.Rent(arcs.Count);
        Computation.For(n, i =>
        {
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1]; arc++)
            {
                var share = arcs.Affinity[arc] / (walk.Root[i] * walk.Root[arcs.Target[arc]]);
                bits[arc] = (walk.Beta * arcs.Cost[arc] / Math.Log(2)) - Math.Log2(share);
            }
        });
        best = AllPairsPaths.Shortest(walk.Graph, [.. bits.Take(arcs.Count).Select(length => Math.Max(0, length))]);

        var remoteness = best.Times([.. Enumerable.Repeat(1.0, n)]);
        nodes = [.. Enumerable.Range(0, n).OrderByDescending(i => remoteness[i])];
        root = [.. nodes.Select(i => walk.Root[i])];
        leak = [.. nodes.Select(i => walk.Leak[i] / walk.Root[i])];
        lower = new WideNumber[At(n, 0)];
        lower.AsSpan().Fill(WideNumber.Zero);
        var steps = Steps();
        for (var i = 0; i < n; i++)
        {
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1] && arcs.Target[arc] <= i; arc++)
            {
                if (Matters(-bits[arc], best[i, arcs.Target[arc]]))
                {
                    Entry(steps[i], steps[arcs.Target[arc]]) = WideNumber.PowerOfTwo(-bits[arc], walk.Beta * arcs.Cost[arc]);
                }
            }
        }

        ArrayPool<double>.Shared.Return(bits);
        var (others, column) = (new int[n], new WideNumber[n]);
        for (var k = 0; k < n; k++)
        {
            Eliminate(k, others, column);
        }
    }

    public static LogPathSums Logarithms(KilledWalk walk) =>
        new(new WideSums(walk).Read(sum => sum.Logarithm), [.. walk.Root.Select(root => -Math.Log(root))]);

    public static SquareMatrix MeanExponents(KilledWalk walk) => new WideSums(walk).Read(sum => sum.Mean);

    private static int At(int row, int column) => (int)((long)row * (row + 1) / 2) + column;

    private static bool Matters(double exponent, double bestBits) => exponent + bestBits > -NegligibleBits - (1e-12 * bestBits);

    private ref WideNumber Entry(int i, int j) => ref lower[i < j ? At(j, i) : At(i, j)];

    private int[] Steps()
    {
        var steps = new int[n];
        for (var step = 0; step < n; step++)
        {
            steps[nodes[step]] = step;
        }

        return steps;
    }

    /// <summary>Afterwards the sums count the paths that pass through node k as well.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int k, int[] others, WideNumber[] column)
    {
        var (count, rowSum) = (0, leak[k]);
        var bestFromPivot = best.Row(nodes[k]);
        for (var i = 0; i < n; i++)
        {
            ref var entry = ref Entry(i, k);
            if (i != k && Matters(entry.Exponent, bestFromPivot[nodes[i]]))
            {
                (others[count], column[count++]) = (i, entry.Normalized);
                rowSum += i > k ? entry.Value * root[i] : 0;
            }
        }

        // 1/pivot is the sum over any number of returns to k.
        var pivot = rowSum / root[k];
        var returns = WideNumber.Of(1 / pivot, Entry(k, k).WeightedValue / pivot);
        Entry(k, k) = returns;
        for (var a = 0; a < count; a++)
        {
            var i = others[a];
            var throughPivot = (column[a] * returns).Normalized;
            leak[i] += throughPivot.Value * leak[k];
            Entry(i, k) = throughPivot;
            var row = lower.AsSpan(At(i, 0), i + 1);
            for (var b = 0; b <= a; b++)
            {
                row[others[b]].AddProduct(throughPivot, column[b]);
            }
        }
    }

    private SquareMatrix Read(Func<WideNumber, double> value)
    {
        var steps = Steps();
        Computation.For(n, s =>
        {
            var row = best.Lower(s);
            for (var t = 0; t <= s; t++)
            {
                row[t] = value(Entry(steps[s], steps[t]));
            }
        });
        return best;
    }
}
