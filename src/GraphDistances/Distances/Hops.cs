using GraphDistances.Distances.OneWay;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The fewest edges on a path.</summary>
public sealed record Hops : IOneWayDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        graph.IsDirected ? OneWayValues.BothWays(this, graph, null) : ShortestPaths.All(graph, Ones(graph));

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) =>
        graph.IsDirected ? OneWayValues.BothWays(this, graph, nodes) : ShortestPaths.Among(graph, Ones(graph), nodes);

    /// <inheritdoc/>
    public double[,] ComputeOneWay(Graph graph, IReadOnlyList<int>? sources = null, IReadOnlyList<int>? targets = null) =>
        new OneWayValues(graph, sources, targets).LeastCosts(Ones(graph));

    private static double[] Ones(Graph graph) => [.. Enumerable.Repeat(1.0, graph.OutArcs.Count)];
}
