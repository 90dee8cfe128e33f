using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The expected cost of a random walk there and back: R·Σa·c, by the paper's appendix.</summary>
public sealed record CommuteCost : IChosenNodesDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties =>
        DistanceProperties.Metric | DistanceProperties.CutAdditive | DistanceProperties.SquaredEuclidean;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) => Laplacian.Resistances(graph, TotalCost(graph));

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) =>
        Laplacian.Resistances(graph, TotalCost(graph), EliminationPlan.Among(graph, nodes));

    private static double TotalCost(Graph graph) => graph.Arcs.Affinity.Zip(graph.Arcs.Cost, (a, c) => a * c).Sum();
}
