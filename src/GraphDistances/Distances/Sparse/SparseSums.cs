using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Sparse;

/// <summary><see cref="PathSums"/> among a plan's kept nodes. Each is null if its regime would lose digits.</summary>
internal static class SparseSums
{
    /// <summary>What is flushed from a costed sum changes a mean by no more than the rounding of this.</summary>
    public const double FlushedMean = 1e-4;

    /// <summary>The walk distance's leaks can be negative. No node can be grounded then, and the pivots may cancel.</summary>
    public static LogPathSums? Logarithms(KilledWalk walk, EliminationPlan plan, Regime regime)
    {
        var hasNegativeLeak = walk.Leak.Min() < 0;
        var sums = regime switch
        {
            Regime.ExtendedRange => ExtendedLogarithms(walk, plan),
            Regime.NearlySingular when !hasNegativeLeak => SparseGroundedSums.Logarithms(walk, plan),
            _ => PlainLogarithms(walk, plan),
        };
        return hasNegativeLeak && sums is not null ? WithErrorOfPivots(sums, walk, plan) : sums;
    }

    public static RoundedKernel? MeanExponents(KilledWalk walk, EliminationPlan plan, Regime regime) =>
        regime switch
        {
            Regime.Ordinary => PlainMeans(walk, plan),
            Regime.NearlySingular => SparseGroundedSums.MeanExponents(walk, plan),
            _ => ExtendedMeans(walk, plan),
        };

    /// <summary>
    /// A sum must be above this for all that was flushed to be lost in its rounding. A flushed edge can count as often
    /// as the square of an entry of Z, and the returns add up to more than any entry.
    /// </summary>
    public static double LeastTrusted(KilledWalk walk, IEnumerable<double> returns) =>
        Underflow.Trusted * Math.Pow(Math.Max(1, returns.Sum()) * Math.Max(1, walk.Root.Max()), 2);

    /// <summary>Nothing was subtracted, so the inverse has the error of a long sum.</summary>
    public static RoundedKernel Kernel(SquareMatrix entries, EliminationPlan plan, double cancelled) =>
        new RoundedKernel(entries, Accuracy.OfSums(plan.Graph.NodeCount)) { IsSplit = true }.AfterCancelling(cancelled);

    private static LogPathSums? PlainLogarithms(KilledWalk walk, EliminationPlan plan)
    {
        var factor = Elimination<PlainSum>.Factor(plan, () => Network.Plain(walk));
        var least = LeastTrusted(walk, factor.AllReturns.Select(rounds => rounds.Weight));
        bool Read(ReadOnlySpan<double> block, int row, int firstColumn, Span<double> values)
        {
            Logarithm.Of(block[..values.Length], values);
            return AreAbove(least, block, values.Length);
        }

        return SparseInverse<PlainSum>.Read(factor, Read) is { } logs ? FromLogarithms(logs, plan) : null;
    }

    private static RoundedKernel? PlainMeans(KilledWalk walk, EliminationPlan plan)
    {
        var factor = Elimination<CostedSum>.Factor(plan, () => Network.Costed(walk));
        var least = LeastTrusted(walk, factor.AllReturns.Select(rounds => rounds.Weight));
        bool Read(ReadOnlySpan<double> block, int row, int firstColumn, Span<double> values)
        {
            TensorPrimitives.Divide(block.Slice(Blocks.Lanes, values.Length), block[..values.Length], values);
            return AreAbove(least, block, values.Length);
        }

        return SparseInverse<CostedSum>.Read(factor, Read) is { } means ? Kernel(means, plan, cancelled: FlushedMean) : null;
    }

    private static LogPathSums ExtendedLogarithms(KilledWalk walk, EliminationPlan plan)
    {
        static bool Read(ReadOnlySpan<double> block, int row, int firstColumn, Span<double> values)
        {
            Logarithm.Of(block[..values.Length], values);
            TensorPrimitives.MultiplyAdd<double>(block.Slice(Blocks.Lanes, values.Length), Math.Log(2), values, values);
            return true;
        }

        return FromLogarithms(ReadExtended<WithoutMeans>(walk, plan, Read), plan);
    }

    private static RoundedKernel ExtendedMeans(KilledWalk walk, EliminationPlan plan)
    {
        bool Read(ReadOnlySpan<double> block, int row, int firstColumn, Span<double> values)
        {
            TensorPrimitives.Divide(block.Slice(2 * Blocks.Lanes, values.Length), block[..values.Length], values);
            TensorPrimitives.Multiply(values, walk.Beta, values);
            return true;
        }

        return Kernel(ReadExtended<WithMeans>(walk, plan, Read), plan, cancelled: 1e-20);
    }

    private static SquareMatrix ReadExtended<TMeans>(KilledWalk walk, EliminationPlan plan, BlockReader read)
        where TMeans : struct, IMeans
    {
        var factor = Elimination<ExtendedSum<TMeans>>.Factor(plan, () => Network.Extended<TMeans>(walk.Extended));
        return SparseInverse<ExtendedSum<TMeans>>.Read(factor, read)!;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreAbove(double least, ReadOnlySpan<double> weights, int count)
    {
        var lane = 0;
        while (lane + Vector<double>.Count <= count && Vector.GreaterThanAll(new Vector<double>(weights[lane..]), new(least)))
        {
            lane += Vector<double>.Count;
        }

        while (lane < count && weights[lane] > least)
        {
            lane++;
        }

        return lane == count;
    }

    private static LogPathSums? WithErrorOfPivots(LogPathSums sums, KilledWalk walk, EliminationPlan plan)
    {
        var logs = sums.Pairs.Entries;
        double Visits(int node, int row) => (walk.Graph.Degrees[node] + Math.Abs(walk.Leak[node])) * Math.Exp(logs[row, row]);
        var error = sums.Pairs.InverseError + Accuracy.OfPivots(plan.Kept.Select(Visits).Sum());
        if (error <= Accuracy.Accepted / 2)
        {
            return sums with { Pairs = sums.Pairs with { InverseError = error } };
        }

        logs.Dispose();
        return null;
    }

    /// <summary>A relative error of z is an absolute one of its logarithm, as if a 1 had cancelled.</summary>
    private static LogPathSums FromLogarithms(SquareMatrix logs, EliminationPlan plan) =>
        new(Kernel(logs, plan, cancelled: 1), new double[logs.Size]);
}
