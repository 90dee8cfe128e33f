using GraphDistances.Distances.OneWay;
using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The expected number of steps of a random walk there and back: R·Σa.</summary>
public sealed record CommuteTime : IOneWayDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties =>
        DistanceProperties.Metric | DistanceProperties.CutAdditive | DistanceProperties.SquaredEuclidean;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        graph.IsDirected
            ? OneWayValues.BothWays(this, graph, null, factor: 1)
            : Laplacian.Resistances(graph, graph.Degrees.Sum());

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) =>
        graph.IsDirected
            ? OneWayValues.BothWays(this, graph, nodes, factor: 1)
            : Laplacian.Resistances(graph, graph.Degrees.Sum(), EliminationPlan.Among(graph, nodes));

    /// <inheritdoc/>
    public double[,] ComputeOneWay(Graph graph, IReadOnlyList<int>? sources = null, IReadOnlyList<int>? targets = null) =>
        new OneWayValues(graph, sources, targets).HittingTimes(ofCosts: false);
}
