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

    /// <summary>Enough for full precision once the argument's norm is below 1.</summary>
    private const int TaylorTerms = 18;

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
        using var f = Exponential(graph, Beta / 2, radius);
        using var g = Computation.Backend.MultiplyLower(f, f);
        var own = g.Diagonal();
        var cancellation = AllowedCancellation(graph, Beta * radius);
        double Distance(int s, int t)
        {
            var terms = own[s] + own[t];
            var direct = terms - (2 * g[s, t]);
            if (s == t || direct * cancellation > terms)
            {
                return s == t ? 0 : direct;
            }

            // For twins, e_s − e_t is an eigenvector of A.
            if (graph.Arcs.AreTwins(s, t))
            {
                return 2 * Math.Exp(Beta * (graph.Arcs.Between(s, s) - graph.Arcs.Between(s, t)));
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

    /// <summary>
    /// Each squaring doubles the error of F, but mostly alike in all rows. What parts two rows fades as their own
    /// difference does, and where it matters, that has faded by e¹⁵ or more.
    /// </summary>
    private static double AllowedCancellation(Graph graph, double exponent) =>
        Accuracy.Accepted / (Accuracy.OfSums(graph.NodeCount) * (1 + (exponent / 60)));

    /// <summary>A distance's terms are at most 2·exp(βρ), and by Jensen's inequality it is at least 2·exp(−β·max a).</summary>
    private static double SafeBeta(Graph graph, double radius) =>
        0.99 * 2 * Math.Log(AllowedCancellation(graph, exponent: 40)) / (radius + graph.Arcs.Affinity.Max());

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

        // For each row, in a dense product's multiplications. A sparse one mostly waits for the memory.
        var termWork = (3.0 * graph.Arcs.Count) + (100.0 * graph.NodeCount);
        var squaringWork = Math.Pow(graph.NodeCount, 2) / 2;
        using var progress = Progress.Begin("exponentiating", (TaylorTerms * termWork) + (squarings * squaringWork));
        for (var term = TaylorTerms; term > 0; term--)
        {
            using var inner = sum;
            sum = step.Times(inner);
            TensorPrimitives.Divide(sum.Values, term, sum.Values);
            for (var i = 0; i < sum.Size; i++)
            {
                sum[i, i] += 1;
            }

            progress.Advance(termWork);
        }

        for (var i = 0; i < squarings; i++)
        {
            using var root = sum;
            sum = Computation.Backend.MultiplyLower(root, root).MirrorLower();
            progress.Advance(squaringWork);
        }

        return sum;
    }
}
