using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The fewest edges on a path.</summary>
public sealed record Hops : IDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) => AllPairsPaths.Shortest(graph, [.. Enumerable.Repeat(1.0, graph.Arcs.Count)]);
}
