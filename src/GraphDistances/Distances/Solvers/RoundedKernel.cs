using System.Numerics;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>A matrix K on its way to the distances k_ss + k_tt − 2k_st, with what is known of its rounding.</summary>
/// <param name="Entries">K. Only its lower triangle is read.</param>
/// <param name="InverseError">The relative error that its inverse gives every distance, however much cancels.</param>
internal sealed record RoundedKernel(SquareMatrix Entries, double InverseError)
{
    /// <summary>For each node, the size of terms that have already cancelled in its entries, and left their rounding.</summary>
    public double[] Cancelled { get; init; } = new double[Entries.Size];

    /// <summary>The largest relative error of a distance.</summary>
    public double Error() => InverseError + (Accuracy.OfSums(Entries.Size) * WorstCancellation());

    /// <summary>Uses K up. Null if some pair would have too few digits left.</summary>
    public SquareMatrix? ToDistances(double scale)
    {
        if (Error() <= Accuracy.Accepted)
        {
            return Entries.ToDistances(scale).WithinRange();
        }

        Entries.Dispose();
        return null;
    }

    /// <summary>The largest ratio of a distance's terms to their sum.</summary>
    private double WorstCancellation()
    {
        var diagonal = Entries.Diagonal();
        var sizes = diagonal.Zip(Cancelled, (entry, cancelled) => Math.Abs(entry) + cancelled).ToArray();
        var worst = new double[Entries.Size];
        Computation.For(Entries.Size, s =>
        {
            var row = Entries.Row(s);
            var ratios = Vector<double>.Zero;
            var t = 0;
            for (; t + Vector<double>.Count <= s; t += Vector<double>.Count)
            {
                var twice = 2 * new Vector<double>(row[t..]);
                var terms = new Vector<double>(sizes[s]) + new Vector<double>(sizes, t) + Vector.Abs(twice);
                var sum = new Vector<double>(diagonal[s]) + new Vector<double>(diagonal, t) - twice;
                ratios = Vector.Max(ratios, terms / Vector.Abs(sum));
            }

            for (; t < s; t++)
            {
                var terms = sizes[s] + sizes[t] + Math.Abs(2 * row[t]);
                worst[s] = Math.Max(worst[s], terms / Math.Abs(diagonal[s] + diagonal[t] - (2 * row[t])));
            }

            for (var lane = 0; lane < Vector<double>.Count; lane++)
            {
                worst[s] = Math.Max(worst[s], ratios[lane]);
            }
        });

        // Unlike Enumerable.Max, this does not pass over a NaN.
        return worst.Aggregate(Math.Max);
    }
}
