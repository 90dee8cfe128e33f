using System.Numerics.Tensors;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>What <c>docs/methods.md</c> promises of every value, and the estimates of rounding that are held against it.</summary>
internal static class Accuracy
{
    public const double Promised = 1e-7;

    /// <summary>An estimated relative error up to this is accepted. The rest of the promise is a margin.</summary>
    public const double Accepted = Promised / 2;

    private const double Epsilon = 1.0 / (1L << 52);

    /// <summary>The relative error of a sum of this many positive terms, each the result of a few operations.</summary>
    public static double OfSums(int terms) => Epsilon * (4 + Math.Sqrt(terms));

    /// <summary>
    /// Rounding in pivots that are differences acts as a leak at every node, which a walker meets as often as the
    /// inverse's diagonal says. The matrix had a unit diagonal.
    /// </summary>
    public static double OfPivots(double traceOfInverse) => Epsilon * traceOfInverse;

    /// <summary>Returns the distances, unless one has overflowed or underflowed.</summary>
    public static SquareMatrix WithinRange(this SquareMatrix distances)
    {
        for (var s = 1; s < distances.Size; s++)
        {
            ReadOnlySpan<double> row = distances.Row(s)[..s];
            if (!double.IsNormal(TensorPrimitives.Min(row)) || !double.IsFinite(TensorPrimitives.Max(row)))
            {
                throw OutOfRange();
            }
        }

        return distances;
    }

    public static BadInputException OutOfRange() =>
        new(
            "Some values are beyond the range of double precision, 1e-308 to 1e308. "
                + "Use a less extreme parameter, or rescale the weights."
        );
}
