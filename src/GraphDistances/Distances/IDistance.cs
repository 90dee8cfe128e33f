using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>A distance, or dissimilarity, between all pairs of a graph's nodes.</summary>
public interface IDistance
{
    /// <summary>What holds on every graph, beyond symmetry and a zero diagonal.</summary>
    DistanceProperties Properties { get; }

    /// <summary>The matrix of all distances.</summary>
    /// <exception cref="BadInputException">The parameter cannot be used, at all or on this graph.</exception>
    SquareMatrix Compute(Graph graph);
}

/// <summary>What a distance promises.</summary>
[Flags]
public enum DistanceProperties
{
    /// <summary>Nothing more.</summary>
    None = 0,

    /// <summary>The triangle inequality holds.</summary>
    Metric = 1,

    /// <summary>Δ_st = Δ_sk + Δ_kt when every path from s to t passes through k.</summary>
    CutAdditive = 2,

    /// <summary>The square roots are distances between points of a Euclidean space.</summary>
    SquaredEuclidean = 4,
}
