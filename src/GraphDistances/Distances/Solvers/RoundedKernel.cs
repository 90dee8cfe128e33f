using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>All distances of a graph, and the largest relative error among them.</summary>
internal sealed record RoundedDistances(SquareMatrix Values, double Error);

/// <summary>A matrix K on its way to the distances k_ss + k_tt − 2k_st, with what is known of its rounding.</summary>
/// <param name="Entries">K, in its lower triangle unless it <see cref="IsSplit"/>.</param>
/// <param name="InverseError">The relative error that its inverse gives every distance, however much cancels.</param>
internal sealed record RoundedKernel(SquareMatrix Entries, double InverseError)
{
    /// <summary>For each node, the size of terms that have already cancelled in its entries, and left their rounding.</summary>
    public double[] Cancelled { get; init; } = new double[Entries.Size];

    /// <summary>The sparse solver leaves each pair on either side of the diagonal, and zero on the other.</summary>
    public bool IsSplit { get; init; }

    public RoundedKernel AfterCancelling(double size) => this with { Cancelled = [.. Enumerable.Repeat(size, Entries.Size)] };

    /// <summary>Uses K up, for a matrix that has it on both sides.</summary>
    public SquareMatrix ToSymmetric() => Entries.MirrorLower(IsSplit);

    /// <summary>Uses K up. Null if some pair would have too few digits left.</summary>
    public SquareMatrix? ToDistances(double scale) => ToRoundedDistances(scale)?.Values;

    /// <inheritdoc cref="ToDistances"/>
    public RoundedDistances? ToRoundedDistances(double scale)
    {
        var diagonal = Entries.Diagonal();
        var sizes = diagonal.Zip(Cancelled, (entry, cancelled) => Math.Abs(entry) + cancelled).ToArray();
        var cancellations = new double[Entries.Size];
        void Convert(int s, int first, int end) =>
            cancellations[s] = Math.Max(cancellations[s], ConvertPart(s, first, end, diagonal, sizes, scale));
        Entries.MirrorLower(IsSplit, Convert);
        var error = InverseError + (Accuracy.OfSums(Entries.Size) * TensorPrimitives.Max<double>(cancellations));
        if (error <= Accuracy.Accepted)
        {
            return new(Entries, error);
        }

        Entries.Dispose();
        return null;
    }

    /// <summary>Returns the largest ratio of a distance's terms to their sum; NaN if one is out of range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ConvertPart(int s, int first, int end, double[] diagonal, double[] sizes, double scale)
    {
        var row = Entries.Row(s);
        if (end > s)
        {
            row[s] = 0;
            end = s;
        }

        var ratios = Vector<double>.Zero;
        var areNormal = Vector<double>.AllBitsSet;
        var t = first;
        for (; t + Vector<double>.Count <= end; t += Vector<double>.Count)
        {
            var twice = 2 * new Vector<double>(row[t..]);
            var terms = new Vector<double>(sizes[s]) + new Vector<double>(sizes, t) + Vector.Abs(twice);
            var sum = new Vector<double>(diagonal[s]) + new Vector<double>(diagonal, t) - twice;
            ratios = Vector.MaxNative(ratios, terms / Vector.Abs(sum));
            areNormal &= Vector.IsNormal(sum * scale);
            (sum * scale).CopyTo(row[t..]);
        }

        var worst = Vector.AllWhereAllBitsSet(areNormal) ? 0 : double.NaN;
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            worst = Math.Max(worst, ratios[lane]);
        }

        for (; t < end; t++)
        {
            var terms = sizes[s] + sizes[t] + Math.Abs(2 * row[t]);
            var sum = diagonal[s] + diagonal[t] - (2 * row[t]);
            row[t] = sum * scale;
            worst = double.IsNormal(row[t]) ? Math.Max(worst, terms / Math.Abs(sum)) : double.NaN;
        }

        return worst;
    }
}
