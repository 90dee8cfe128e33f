using GraphDistances.Distances.OneWay;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The least cost of a path.</summary>
public sealed record ShortestPath : IOneWayDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        graph.IsDirected ? OneWayValues.BothWays(this, graph, null) : ShortestPaths.All(graph, graph.Arcs.Cost).WithinRange();

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) =>
        graph.IsDirected
            ? OneWayValues.BothWays(this, graph, nodes)
            : ShortestPaths.Among(graph, graph.Arcs.Cost, nodes).WithinRange();

    /// <inheritdoc/>
    public double[,] ComputeOneWay(Graph graph, IReadOnlyList<int>? sources = null, IReadOnlyList<int>? targets = null) =>
        new OneWayValues(graph, sources, targets).LeastCosts(graph.OutArcs.Cost);
}
