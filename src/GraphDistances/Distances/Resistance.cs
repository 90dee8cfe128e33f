using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The effective resistance R, with affinities as conductances.</summary>
public sealed record Resistance : IChosenNodesDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties =>
        DistanceProperties.Metric | DistanceProperties.CutAdditive | DistanceProperties.SquaredEuclidean;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) => Laplacian.Resistances(graph).Values;

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) =>
        Laplacian.Resistances(graph, EliminationPlan.Among(graph, nodes)).Values;
}
