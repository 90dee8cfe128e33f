using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// Path sums for large β, where they underflow: LDLᵀ and its inverse, on numbers with an exponent of their own. It never
/// subtracts, as each pivot comes from its row's sum (Grassmann, Taksar and Heyman). And it is sparse: a partial sum that
/// the best path between its ends outweighs 2⁶⁴ times changes no digit of Z, and with the central nodes eliminated last,
/// nearly all are of that sort.
///
/// It is here only for speed. <see cref="HittingWalks"/> would give the same distances, but it drops no sum, and the
/// top of the paper's own grids lies in this regime.
/// </summary>
internal sealed class DenseExtendedSums : IDisposable
{
    private const double NegligibleBits = 64;
    private const double MostBits = 1e300;

    private readonly int n;

    /// <summary>−log₂ of the best path's weight, by node.</summary>
    private readonly SquareMatrix best;

    /// <summary>The step at which each node is eliminated, and the other way round. The rest is indexed by step.</summary>
    private readonly int[] steps;
    private readonly int[] nodes;

    private readonly double[] root;
    private readonly double[] leak;
    private readonly ExtendedArray sums;

    private DenseExtendedSums(KilledWalk walk, double[] bits, SquareMatrix best, bool withMeans)
    {
        var arcs = walk.Graph.Arcs;
        n = walk.Graph.NodeCount;
        this.best = best;
        var remoteness = best.Times([.. Enumerable.Repeat(1.0, n)]);
        nodes = [.. Enumerable.Range(0, n).OrderByDescending(i => remoteness[i])];
        steps = [.. Enumerable.Range(0, n).OrderBy(step => nodes[step])];
        root = [.. nodes.Select(i => walk.Root[i])];
        leak = [.. nodes.Select(i => walk.Leak[i] / walk.Root[i])];
        sums = new ExtendedArray(n * n, withMeans, isPooled: true);
        for (var i = 0; i < n; i++)
        {
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1]; arc++)
            {
                if (steps[i] <= steps[arcs.Target[arc]] && Matters(-bits[arc], best[i, arcs.Target[arc]]))
                {
                    var weight = ExtendedNumber.PowerOfTwo(-bits[arc], walk.Beta * arcs.Cost[arc]);
                    sums[At(steps[i], steps[arcs.Target[arc]])] = weight;
                }
            }
        }

        var onward = new int[n][];
        using (var progress = Progress.Begin("factorising", n))
        {
            for (var k = 0; k < n; k++)
            {
                onward[k] = Eliminate(k);
                progress.Advance(1);
            }
        }

        double Work(int k) => (onward[k].Length + 4.0) * (n - k);
        using var inverting = Progress.Begin("inverting", Enumerable.Range(0, n).Sum(Work));
        for (var k = n - 1; k >= 0; k--)
        {
            Substitute(k, onward[k]);
            inverting.Advance(Work(k));
        }
    }

    public static LogPathSums? Logarithms(KilledWalk walk)
    {
        var logs = Solve(walk, withMeans: false, sum => sum.Logarithm);
        return logs is null ? null : LogPathSums.OfScaledInverse(logs, walk);
    }

    public static RoundedKernel? MeanExponents(KilledWalk walk) => Solve(walk, withMeans: true, sum => sum.Mean);

    public void Dispose() => sums.Dispose();

    /// <summary>Null if even the exponents overflow.</summary>
    private static RoundedKernel? Solve(KilledWalk walk, bool withMeans, Func<ExtendedNumber, double> value)
    {
        var bits = ArcBits(walk);
        var best = AllPairsPaths.Shortest(walk.Graph, Array.ConvertAll(bits, length => Math.Max(0, length)));
        if (TensorPrimitives.Max<double>(best.Values) > MostBits)
        {
            best.Dispose();
            return null;
        }

        // Sums are dropped by their share of a path's weight, which leaves an absolute error in either value.
        using var solved = new DenseExtendedSums(walk, bits, best, withMeans);
        return new RoundedKernel(solved.Read(value), 0).AfterCancelling(1);
    }

    /// <summary>−log₂ of each arc's weight, with M scaled to a unit diagonal.</summary>
    private static double[] ArcBits(KilledWalk walk)
    {
        var arcs = walk.Graph.Arcs;
        var rootBits = Array.ConvertAll(walk.Root, Math.Log2);
        var bits = new double[arcs.Count];
        TensorPrimitives.Log2<double>(arcs.Affinity, bits);
        for (var i = 0; i < walk.Graph.NodeCount; i++)
        {
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1]; arc++)
            {
                bits[arc] = rootBits[i] + rootBits[arcs.Target[arc]] - bits[arc];
            }
        }

        TensorPrimitives.MultiplyAdd<double>(arcs.Cost, walk.Beta / Math.Log(2), bits, bits);
        return bits;
    }

    private static bool Matters(double exponent, double bestBits) => exponent + bestBits > -NegligibleBits - (1e-12 * bestBits);

    private int At(int row, int column) => (row * n) + column;

    /// <summary>
    /// Lets the sums between later nodes pass through node k. Row k is left with the sum over any number of returns on
    /// its diagonal, and beyond it the ways on to the later nodes that matter, which are returned.
    /// </summary>
    private int[] Eliminate(int k)
    {
        var onward = new List<int>();
        var ways = new List<ExtendedNumber>();
        var rowSum = leak[k];
        ReadOnlySpan<double> bestFromPivot = best.Row(nodes[k]);
        ReadOnlySpan<double> exponents = sums.Exponents.Slice(At(k, 0), n);
        for (var i = k + 1; i < n; i++)
        {
            if (Matters(exponents[i], bestFromPivot[nodes[i]]))
            {
                onward.Add(i);
                ways.Add(sums[At(k, i)].Normalized);
                rowSum += sums[At(k, i)].Value * root[i];
            }
        }

        var pivot = rowSum / root[k];
        var returns = ExtendedNumber.Of(1 / pivot, sums[At(k, k)].WeightedValue / pivot);
        sums[At(k, k)] = returns;
        for (var a = 0; a < onward.Count; a++)
        {
            var throughPivot = (ways[a] * returns).Normalized;
            sums[At(k, onward[a])] = throughPivot;
            leak[onward[a]] += throughPivot.Value * leak[k];
            for (var b = a; b < onward.Count; b++)
            {
                sums[At(onward[a], onward[b])] += throughPivot * ways[b];
            }
        }

        return [.. onward];
    }

    /// <summary>Every path from k to a later node first reaches one of its onward nodes, whose sums are already final.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Substitute(int k, int[] onward)
    {
        var ways = Array.ConvertAll(onward, i => sums[At(k, i)]);
        sums.Combine(At(k, k + 1), Array.ConvertAll(onward, i => At(i, k + 1)), ways, length: n - k - 1);
        for (var j = k + 1; j < n; j++)
        {
            var sum = sums[At(k, j)].Normalized;
            sums[At(k, j)] = sum;
            sums[At(j, k)] = sum;
        }

        sums[At(k, k)] = onward
            .Zip(ways, (i, way) => way * sums[At(k, i)])
            .Aggregate(sums[At(k, k)], (total, path) => total + path)
            .Normalized;
    }

    /// <summary>The result takes the place of the best paths, which are no longer needed.</summary>
    private SquareMatrix Read(Func<ExtendedNumber, double> value)
    {
        Computation.For(n, s =>
        {
            var row = best.Lower(s);
            for (var t = 0; t <= s; t++)
            {
                row[t] = value(sums[At(steps[s], steps[t])]);
            }
        });
        return best;
    }
}
