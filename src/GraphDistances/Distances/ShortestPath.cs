using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The least cost of a path.</summary>
public sealed record ShortestPath : IChosenNodesDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) => ShortestPaths.All(graph, graph.Arcs.Cost).WithinRange();

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) =>
        ShortestPaths.Among(graph, graph.Arcs.Cost, nodes).WithinRange();
}
