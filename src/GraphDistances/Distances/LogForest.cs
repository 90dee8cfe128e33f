using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>Chebotarev's logarithmic forest distance with γ = 1: in proportion, hops for small α and commute time for large α.</summary>
/// <param name="Alpha">The factor on every affinity, above 0.</param>
public sealed record LogForest(double Alpha) : IChosenNodesDistance
{
    internal static Parameter Parameter { get; } = Parameter.Positive("α");

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) => Distances(graph, null);

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) =>
        Distances(graph, EliminationPlan.Among(graph, nodes));

    private SquareMatrix Distances(Graph graph, EliminationPlan? among)
    {
        // M = (α − 1)·log_α Q with Q = (I + αL)⁻¹, which is (I/α + L)⁻¹ up to a factor that cancels.
        var alpha = Parameter.Checked(Alpha);
        var factor = alpha == 1 ? 1 : (alpha - 1) / Math.Log(alpha);
        return PathSums.LogDistances(graph, beta: 0, leak: _ => 1 / alpha, scale: factor / 2, among);
    }
}
