using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>Chebotarev's walk distance: (h_ss + h_tt)/2 − h_st, with H = ln (I − τA/ρ)⁻¹ entry by entry and ρ the spectral radius of A.</summary>
/// <param name="Tau">The weight of one more step, between 0 and 1.</param>
public sealed record Walk(double Tau) : IDistance
{
    /// <summary>An error in ρ grows by 1/(1 − τ).</summary>
    private const double LargestTau = 0.999999;

    internal static Parameter Parameter { get; } = new("τ", 0, 1, IncludesEnds: false);

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        Limits.RequireMatrices(graph.NodeCount, 1);
        var diagonal = Diagonal(graph, Tau);
        double Leak(int node) => diagonal - graph.Degrees[node];
        if (PathSums.Logarithms(graph, beta: 0, Leak)?.Pairs.ToDistances(0.5) is { } distances)
        {
            return distances;
        }

        // The way without subtraction needs leaks that are not negative.
        BadInputException.ThrowUnless(
            diagonal >= graph.Degrees.Max(),
            "The walk distance would have too few digits on this graph. Use τ ≤ 0.999, and scale the largest affinity to about 1."
        );
        return HittingWalks.LogChances(graph, 0, Leak, 0.5);
    }

    /// <summary>ρ/τ. Up to that factor, I − τA/ρ is ρ/τ·I − A.</summary>
    internal static double Diagonal(Graph graph, double tau)
    {
        BadInputException.ThrowUnless(
            Parameter.Checked(tau) <= LargestTau,
            "So close to τ = 1, the rounding of the spectral radius would decide the result. Use τ ≤ 0.999999."
        );
        return SpectralRadius.Of(graph) / tau;
    }
}
