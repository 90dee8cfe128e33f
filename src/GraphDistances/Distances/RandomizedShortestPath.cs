using GraphDistances.Distances.OneWay;
using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>
/// The RSP dissimilarity: the expected cost of a path drawn from the Boltzmann distribution. It runs from half the
/// commute cost (small β) to the shortest path (large β), and can break the triangle inequality in between.
/// </summary>
/// <param name="Beta">The inverse temperature, above 0.</param>
public sealed record RandomizedShortestPath(double Beta) : IOneWayDistance
{
    internal static Parameter Parameter { get; } = Parameter.Positive("β");

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.CutAdditive;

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
        new OneWayValues(graph, sources, targets).ExpectedCosts(Parameter.Checked(Beta));

    private SquareMatrix Distances(Graph graph, EliminationPlan? among) =>
        PathSums.ExpectedCosts(graph, Parameter.Checked(Beta), among);
}
