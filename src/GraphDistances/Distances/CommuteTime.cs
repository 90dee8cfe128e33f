using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The expected number of steps of a random walk there and back: R·Σa.</summary>
public sealed record CommuteTime : IChosenNodesDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties =>
        DistanceProperties.Metric | DistanceProperties.CutAdditive | DistanceProperties.SquaredEuclidean;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) => Laplacian.Resistances(graph, graph.Degrees.Sum());

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) =>
        Laplacian.Resistances(graph, graph.Degrees.Sum(), EliminationPlan.Among(graph, nodes));
}
