using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The fewest edges on a path.</summary>
public sealed record Hops : IChosenNodesDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) => ShortestPaths.All(graph, Ones(graph));

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) => ShortestPaths.Among(graph, Ones(graph), nodes);

    private static double[] Ones(Graph graph) => [.. Enumerable.Repeat(1.0, graph.Arcs.Count)];
}
