using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>Chebotarev's walk distance: (h_ss + h_tt)/2 − h_st, with H = ln (I − τA/ρ)⁻¹ entry by entry and ρ the spectral radius of A.</summary>
/// <param name="Tau">The weight of one more step, between 0 and 1.</param>
public sealed record Walk(double Tau) : IDistance
{
    internal static Parameter Parameter { get; } = new("τ", 0, 1, IncludesEnds: false);

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        // I − τA/ρ is ρ/τ·I − A up to a factor that cancels.
        var diagonal = SpectralRadius.Of(graph) / Parameter.Checked(Tau);
        return PathSums.Logarithms(new KilledWalk(graph, 0, node => diagonal - graph.Degrees[node])).Pairs.ToDistances(0.5);
    }
}
