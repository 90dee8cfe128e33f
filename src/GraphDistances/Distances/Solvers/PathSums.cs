using System.Buffers;
using System.Numerics.Tensors;
using GraphDistances.Distances.Sparse;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>ln z_st = Pairs[s, t] + Nodes[s] + Nodes[t] + a constant.</summary>
internal sealed record LogPathSums(RoundedKernel Pairs, double[] Nodes);

/// <summary>
/// Z = M⁻¹, the sums over all paths of a <see cref="KilledWalk"/>, by the fastest way that is exact: one Cholesky
/// inverse; <see cref="GroundedSums"/> when M is nearly singular; <see cref="WideSums"/> when entries underflow.
/// <see cref="SparseSums"/> does the same for a sparse graph, or among chosen nodes. Null where none of them serves,
/// which leaves <see cref="HittingWalks"/>.
/// </summary>
internal static class PathSums
{
    /// <summary>An arc that adds less than this share to every expected cost is left out of the product.</summary>
    private const double Negligible = 1e-20;

    public static LogPathSums? Logarithms(KilledWalk walk, EliminationPlan? among = null)
    {
        using var used = walk;
        if (!walk.IsInRange)
        {
            return null;
        }

        if ((among ?? EliminationPlan.ForAllPairs(walk.Graph)) is { } plan && SparseSums.Logarithms(walk, plan) is { } sums)
        {
            return sums;
        }

        Limits.RequireMatrices(walk.Graph.NodeCount, Limits.DenseMatrices);
        if (walk.BarelyLeaks)
        {
            return GroundedSums.Of(walk)?.Logarithms() ?? WideSums.Logarithms(walk);
        }

        if (InvertExactly(walk) is not { Entries: var z } inverse)
        {
            return WideSums.Logarithms(walk);
        }

        // A relative error of z is an absolute one of its logarithm, as if a 1 had cancelled.
        Computation.For(z.Size, s => Logarithm.Of(z.Lower(s), z.Lower(s)));
        var logs = inverse with { Cancelled = [.. Enumerable.Repeat(1.0, z.Size)] };
        return new(logs, [.. walk.Root.Select(root => -Math.Log(root))]);
    }

    /// <summary>βS = Z(βC∘W)Z ÷ Z, the mean of β·cost over paths, up to terms f_s + f_t.</summary>
    public static RoundedKernel? MeanExponents(KilledWalk walk, EliminationPlan? among = null)
    {
        using var used = walk;
        if (!walk.IsInRange)
        {
            return null;
        }

        if ((among ?? EliminationPlan.ForAllPairs(walk.Graph)) is { } plan)
        {
            return SparseSums.MeanExponents(walk, plan);
        }

        Limits.RequireMatrices(walk.Graph.NodeCount, Limits.DenseMatrices);
        if (walk.BarelyLeaks)
        {
            return GroundedSums.Of(walk)?.MeanExponents() ?? WideSums.MeanExponents(walk);
        }

        if (InvertExactly(walk) is not { } inverse)
        {
            return WideSums.MeanExponents(walk);
        }

        using var z = inverse.Entries;
        using var right = CostsTimes(walk, z);
        var sums = Computation.Backend.MultiplyLower(z, right);
        Computation.For(z.Size, s => TensorPrimitives.Divide<double>(sums.Lower(s), z.Lower(s), sums.Lower(s)));

        // The products start from a tiny seed, which must be lost in a mean's rounding.
        return inverse with
        {
            Entries = sums,
            Cancelled = [.. Enumerable.Repeat(1e-20, z.Size)],
        };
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
