using System.Numerics.Tensors;
using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Sparse;

/// <summary>
/// <see cref="GroundedSums"/> from a sparse factor, whose last pivot is σ. Each of these is null if entries may have been
/// lost to underflow.
/// </summary>
internal static class SparseGroundedSums
{
    /// <summary>G, which is the Laplacian's grounded inverse if nothing leaks.</summary>
    public static RoundedKernel? Inverse(KilledWalk walk, EliminationPlan plan)
    {
        var factor = Elimination<PlainSum>.Factor(plan, () => Network.Plain(walk));
        var u = factor.GroundLast().Select(chance => chance.Weight);
        return IsTrusted(walk, factor.AllReturns.Select(rounds => rounds.Weight), u)
            ? SparseSums.Kernel(SparseInverse<PlainSum>.Read(factor), plan, cancelled: 0)
            : null;
    }

    /// <summary>ln(1 + x), with x = σG ÷ uuᵀ.</summary>
    public static LogPathSums? Logarithms(KilledWalk walk, EliminationPlan plan)
    {
        var factor = Elimination<PlainSum>.Factor(plan, () => Network.Plain(walk));
        var sigma = 1 / factor.AllReturns.Last().Weight;
        var u = Array.ConvertAll(factor.GroundLast(), chance => chance.Weight);
        if (!(sigma > GroundedSums.LeastLeak && IsTrusted(walk, factor.AllReturns.Select(rounds => rounds.Weight), u)))
        {
            return null;
        }

        bool Read(ReadOnlySpan<double> g, int row, int firstColumn, Span<double> values)
        {
            TensorPrimitives.Divide(g[..values.Length], u.AsSpan(firstColumn, values.Length), values);
            TensorPrimitives.Multiply(values, sigma / u[row], values);
            Logarithm.OfOnePlus(values);
            return true;
        }

        var logs = SparseSums.Kernel(SparseInverse<PlainSum>.Read(factor, Read)!, plan, cancelled: 0);
        return new(logs, Array.ConvertAll(plan.Columns, column => Math.Log(u[column]))) { Constant = -Math.Log(sigma) };
    }

    /// <summary>−β·∂/∂β of ln(1 + x). The costed sums are those derivatives of G, of u and of 1/σ.</summary>
    public static RoundedKernel? MeanExponents(KilledWalk walk, EliminationPlan plan)
    {
        var factor = Elimination<CostedSum>.Factor(plan, () => Network.Costed(walk));
        var lastReturns = factor.AllReturns.Last();
        var arriving = factor.GroundLast();
        var u = Array.ConvertAll(arriving, chance => chance.Weight);
        var uRate = Array.ConvertAll(arriving, chance => chance.Mean);
        var sigma = 1 / lastReturns.Weight;
        if (!(sigma > GroundedSums.LeastLeak && IsTrusted(walk, factor.AllReturns.Select(rounds => rounds.Weight), u)))
        {
            return null;
        }

        var subtracted = new double[factor.Size];
        bool Read(ReadOnlySpan<double> block, int row, int firstColumn, Span<double> values)
        {
            var rate = lastReturns.Mean + uRate[row];
            var huge = u[row] / sigma;
            for (var lane = 0; lane < values.Length; lane++)
            {
                var column = firstColumn + lane;
                var less = block[lane] * (rate + uRate[column]);
                var z = block[lane] + (huge * u[column]);
                values[lane] = (block[Blocks.Lanes + lane] - less) / z;
                if (column == row)
                {
                    subtracted[row] = less / z;
                }
            }

            return true;
        }

        var means = SparseSums.Kernel(SparseInverse<CostedSum>.Read(factor, Read)!, plan, cancelled: 0);
        var flushed = SparseSums.FlushedMean * sigma / Math.Pow(Math.Max(1, walk.Root.Max()), 2);
        return means with { Cancelled = Array.ConvertAll(plan.Columns, column => (2 * subtracted[column]) + flushed) };
    }

    /// <summary>What was flushed must be lost beside uuᵀ, over the largest degree.</summary>
    private static bool IsTrusted(KilledWalk walk, IEnumerable<double> returns, IEnumerable<double> u) =>
        Math.Pow(u.Min() / Math.Max(1, walk.Root.Max()), 2) > SparseSums.LeastTrusted(walk, returns);
}
