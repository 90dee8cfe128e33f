using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The expected cost of a random walk there and back: R·Σa·c, by the paper's appendix.</summary>
public sealed record CommuteCost : IDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties =>
        DistanceProperties.Metric | DistanceProperties.CutAdditive | DistanceProperties.SquaredEuclidean;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        Laplacian.Resistances(graph, graph.Arcs.Affinity.Zip(graph.Arcs.Cost, (a, c) => a * c).Sum());
}
