using System.Globalization;
using System.Numerics.Tensors;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>Estrada's communicability distance, squared: g_ss + g_tt − 2g_st, with G the matrix exponential of βA.</summary>
/// <param name="Beta">The inverse temperature, above 0. G grows as exp(βρ), so βρ may be at most 600, with ρ the spectral radius of A.</param>
public sealed record Communicability(double Beta) : IDistance
{
    /// <summary>Leaves room below the largest double for sums of many distances.</summary>
    private const double LargestExponent = 600;

    /// <summary>Enough for full precision once the argument's norm is below 1.</summary>
    private const int TaylorTerms = 18;

    internal static Parameter Parameter { get; } = Parameter.Positive("β");

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.SquaredEuclidean;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        var radius = SpectralRadius.Of(graph);
        BadInputException.ThrowUnless(
            Parameter.Checked(Beta) * radius <= LargestExponent,
            string.Create(
                CultureInfo.InvariantCulture,
                $"Communicability overflows at β = {Beta:G4} on this graph, whose spectral radius is {radius:G4}. Use 0 < β ≤ {0.995 * LargestExponent / radius:G3}."
            )
        );

        // G = F·F with F = exp(βA/2), so this is also the squared distance between rows of F, which does not cancel.
        using var f = Exponential(graph, Beta / 2, radius);
        using var g = Computation.Backend.MultiplyLower(f, f);
        var own = g.Diagonal();
        double Distance(int s, int t)
        {
            var direct = own[s] + own[t] - (2 * g[s, t]);
            var hasDigitsLeft = direct > 1e-5 * (own[s] + own[t]);
            return hasDigitsLeft ? direct : Math.Pow(TensorPrimitives.Distance<double>(f.Row(s), f.Row(t)), 2);
        }

        return SquareMatrix.Symmetric(graph.NodeCount, Distance);
    }

    /// <summary>
    /// exp(scale·A) by scaling and squaring. All terms are positive, so even the smallest entries are accurate.
    /// </summary>
    private static SquareMatrix Exponential(Graph graph, double scale, double radius)
    {
        var squarings = Math.Max(0, Math.ILogB(scale * radius) + 1);
        var step = new SparseProduct(
            graph.Arcs.Start,
            graph.Arcs.Target,
            [.. graph.Arcs.Affinity.Select(a => Math.ScaleB(scale * a, -squarings))]
        );
        var sum = SquareMatrix.Symmetric(graph.NodeCount, (s, t) => s == t ? 1 : 0);
        for (var term = TaylorTerms; term > 0; term--)
        {
            using var inner = sum;
            sum = step.Times(inner);
            TensorPrimitives.Divide(sum.Values, term, sum.Values);
            for (var i = 0; i < sum.Size; i++)
            {
                sum[i, i] += 1;
            }
        }

        for (var i = 0; i < squarings; i++)
        {
            using var root = sum;
            sum = Computation.Backend.MultiplyLower(root, root).MirrorLower();
        }

        return sum;
    }
}
