using GraphDistances.Distances.OneWay;
using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The free energy distance: a metric between shortest path (large β) and half the commute cost (small β).</summary>
/// <param name="Beta">The inverse temperature, above 0.</param>
public sealed record FreeEnergy(double Beta) : IOneWayDistance
{
    internal static Parameter Parameter { get; } = Parameter.Positive("β");

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        graph.IsDirected
            ? OneWayValues.BothWays(this, graph, null)
            : ColdLimit.Apply(Distances(graph, null), graph, Beta, nodes: null);

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) =>
        graph.IsDirected
            ? OneWayValues.BothWays(this, graph, nodes)
            : ColdLimit.Apply(Distances(graph, EliminationPlan.Among(graph, nodes)), graph, Beta, nodes);

    /// <inheritdoc/>
    public double[,] ComputeOneWay(Graph graph, IReadOnlyList<int>? sources = null, IReadOnlyList<int>? targets = null) =>
        new OneWayValues(graph, sources, targets).FreeEnergies(Parameter.Checked(Beta));

    /// <summary>φ_st = −ln(z_st / z_tt) / β, averaged with φ_ts.</summary>
    private SquareMatrix Distances(Graph graph, EliminationPlan? among) =>
        PathSums.LogDistances(graph, Parameter.Checked(Beta), leak: null, scale: 1 / (2 * Beta), among);
}
