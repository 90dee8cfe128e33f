using System.Numerics.Tensors;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// The logarithmic distance of an exponential G = F·F. It is −ln(g_st / √(g_ss·g_tt)), and that ratio is the cosine between
/// two rows of F.
/// </summary>
internal static class ExponentialLogs
{
    public static SquareMatrix Distances(Exponential exponential, Parameter parameter)
    {
        using var f = exponential.Root(parameter);
        using var g = Computation.Backend.MultiplyLower(f, f).MirrorLower();
        BadInputException.ThrowUnless(
            TensorPrimitives.Min<double>(g.Values) > Accuracy.LeastEntry,
            $"Some entries of the kernel are below 1e-200, so their logarithms are lost. Use a less extreme {parameter.Symbol}."
        );

        var lengths = Array.ConvertAll(g.Diagonal(), Math.Sqrt);
        Computation.For(f.Size, s => TensorPrimitives.Divide(f.Row(s), lengths[s], f.Row(s)));
        var cancellation = Exponential.AllowedCancellation(exponential.Graph, exponential.Parts);
        double Distance(int s, int t)
        {
            var direct = -Math.Log(g[s, t] / (lengths[s] * lengths[t]));
            if (s == t || direct * cancellation > 1)
            {
                return s == t ? 0 : direct;
            }

            // Next to a cosine of 1, its logarithm is that of 1 − x. Only half as much cancels between the rows of F.
            var areTwins = exponential.Graph.Arcs.AreTwins(s, t);
            var x = areTwins
                ? exponential.GapOfTwins(s, t) / g[s, s]
                : Math.Pow(TensorPrimitives.Distance<double>(f.Row(s), f.Row(t)), 2) / 2;
            if (!areTwins && x * cancellation * cancellation <= 1)
            {
                throw new BadInputException(
                    $"Some nodes become so alike that rounding would decide their distance. Use a smaller {parameter.Symbol}."
                );
            }

            return x * (1 + (x / 2) + (x * x / 3));
        }

        return SquareMatrix.Symmetric(g.Size, Distance).WithinRange();
    }
}
