using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>A similarity between all pairs of a graph's nodes.</summary>
public interface IKernel
{
    /// <summary>The symmetric matrix of all similarities. It is not centred.</summary>
    /// <exception cref="BadInputException">The parameter cannot be used, at all or on this graph.</exception>
    SquareMatrix Compute(Graph graph);
}
