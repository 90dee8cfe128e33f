using System.Buffers;
using System.Numerics.Tensors;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary><see cref="PathSums"/> from a dense inverse. Each is null if its regime would lose entries.</summary>
internal static class DenseSums
{
    /// <summary>An arc that adds less than this share to every expected cost is left out of the product.</summary>
    private const double Negligible = 1e-20;

    public static LogPathSums? Logarithms(KilledWalk walk, Regime regime) =>
        regime switch
        {
            Regime.Ordinary => PlainLogarithms(walk),
            Regime.NearlySingular => GroundedSums.Of(walk)?.Logarithms(),
            _ => DenseExtendedSums.Logarithms(walk),
        };

    public static RoundedKernel? MeanExponents(KilledWalk walk, Regime regime) =>
        regime switch
        {
            Regime.Ordinary => PlainMeans(walk),
            Regime.NearlySingular => GroundedSums.Of(walk)?.MeanExponents(),
            _ => DenseExtendedSums.MeanExponents(walk),
        };

    private static LogPathSums? PlainLogarithms(KilledWalk walk)
    {
        if (InvertExactly(walk) is not { Entries: var z } inverse)
        {
            return null;
        }

        Computation.For(z.Size, s => Logarithm.Of(z.Lower(s), z.Lower(s)));
        return LogPathSums.OfScaledInverse(inverse, walk);
    }

    private static RoundedKernel? PlainMeans(KilledWalk walk)
    {
        if (InvertExactly(walk) is not { } inverse)
        {
            return null;
        }

        using var z = inverse.Entries;
        using var right = CostsTimes(walk, z);
        var sums = Computation.Backend.MultiplyLower(z, right);
        Computation.For(z.Size, s => TensorPrimitives.Divide<double>(sums.Lower(s), z.Lower(s), sums.Lower(s)));

        // The products start from a tiny seed, which must be lost in a mean's rounding.
        return new RoundedKernel(sums, inverse.InverseError).AfterCancelling(1e-20);
    }

    /// <summary>Null if any entry was lost.</summary>
    private static RoundedKernel? InvertExactly(KilledWalk walk)
    {
        // At a weakly tied node, a weight can underflow before it is scaled.
        var trusted = Math.Max(Underflow.Trusted, Underflow.Flush / Math.Pow(walk.Root.Min(), 2));
        var inverse = walk.SurelyUnderflows ? null : walk.InvertScaled();
        for (var s = 0; s < inverse?.Entries.Size; s++)
        {
            if (!(TensorPrimitives.Min<double>(inverse.Entries.Lower(s)) > trusted))
            {
                inverse.Entries.Dispose();
                return null;
            }
        }

        return inverse;
    }

    /// <summary>
    /// (βC∘W)·Z. As z_st·z_ii·z_jj ≥ z_si·z_ij·z_jt, arc ij adds at most b_ij·z_ii·z_jj/z_ij to any entry of βS.
    /// </summary>
    private static SquareMatrix CostsTimes(KilledWalk walk, SquareMatrix z)
    {
        var arcs = walk.Graph.Arcs;
        var diagonal = z.Diagonal();
        var least = Negligible * walk.Beta * TensorPrimitives.Min<double>(arcs.Cost);
        var start = new int[z.Size + 1];
        var columns = ArrayPool<int>.Shared.Rent(arcs.Count);
        var values = ArrayPool<double>.Shared.Rent(arcs.Count);
        var kept = 0;
        for (var i = 0; i < z.Size; i++)
        {
            var row = z.Row(i);
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1]; arc++)
            {
                var j = arcs.Target[arc];
                columns[kept] = j;
                var b = walk.Beta * arcs.Cost[arc] * walk.Weights[arc] / (walk.Root[i] * walk.Root[j]);
                values[kept] = b;
                kept += b * diagonal[i] * diagonal[j] > least * row[j] ? 1 : 0;
            }

            start[i + 1] = kept;
        }

        var product = new SparseProduct(start, columns, values).Times(z);
        ArrayPool<int>.Shared.Return(columns);
        ArrayPool<double>.Shared.Return(values);
        return product;
    }
}
