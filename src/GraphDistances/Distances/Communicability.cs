using System.Globalization;
using System.Numerics.Tensors;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>Estrada's communicability distance, squared: g_ss + g_tt − 2g_st, with G the matrix exponential of βA.</summary>
/// <param name="Beta">
/// The inverse temperature, above 0. G grows as exp(βρ), with ρ the spectral radius of A. So βρ may be at most 600, and
/// less where G would swamp the distance of two nodes that are nearly alike.
/// </param>
public sealed record Communicability(double Beta) : IDistance
{
    /// <summary>Leaves room below the largest double for sums of many distances.</summary>
    private const double LargestExponent = 600;

    internal static Parameter Parameter { get; } = Parameter.Positive("β");

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.SquaredEuclidean;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        Limits.RequireMatrices(graph.NodeCount, Limits.DenseMatrices);
        var radius = SpectralRadius.Of(graph);
        if (Parameter.Checked(Beta) * radius > LargestExponent)
        {
            throw new BadInputException(
                $"Communicability overflows on this graph, whose spectral radius is {Shown(radius)}. "
                    + $"Use 0 < β ≤ {Shown(0.995 * LargestExponent / radius)}; "
                    + $"none up to {Shown(SafeBeta(graph, radius))} is refused."
            );
        }

        // G = F·F with F = exp(βA/2), so this is also the squared distance between rows of F, where half as much cancels.
        var exponential = Exponential.OfWalks(graph, Beta) with { Shift = 0, KeepsFarPairs = false };
        using var f = exponential.Root(Parameter);
        using var g = Computation.Backend.MultiplyLower(f, f);
        var own = g.Diagonal();
        var cancellation = Exponential.AllowedCancellation(graph, Beta * radius);
        double Distance(int s, int t)
        {
            var terms = own[s] + own[t];
            var direct = terms - (2 * g[s, t]);
            if (s == t || direct * cancellation > terms)
            {
                return s == t ? 0 : direct;
            }

            if (graph.Arcs.AreTwins(s, t))
            {
                return 2 * exponential.GapOfTwins(s, t);
            }

            var betweenRows = Math.Pow(TensorPrimitives.Distance<double>(f.Row(s), f.Row(t)), 2);
            return betweenRows * cancellation * cancellation > terms ? betweenRows : double.NaN;
        }

        var distances = SquareMatrix.Symmetric(graph.NodeCount, Distance);
        if (distances.FirstNotFinite() is var (first, second))
        {
            throw new BadInputException(
                $"The communicability distance of nodes {graph.Names[first]} and {graph.Names[second]} is lost in the rounding "
                    + $"of exp(βA). Every β ≤ {Shown(SafeBeta(graph, radius))} is usable on this graph."
            );
        }

        return distances;
    }

    private static string Shown(double number) => number.ToString("G3", CultureInfo.InvariantCulture);

    /// <summary>A distance's terms are at most 2·exp(βρ), and by Jensen's inequality it is at least 2·exp(−β·max a).</summary>
    private static double SafeBeta(Graph graph, double radius) =>
        0.99 * 2 * Math.Log(Exponential.AllowedCancellation(graph, exponent: 40)) / (radius + graph.Arcs.Affinity.Max());
}
