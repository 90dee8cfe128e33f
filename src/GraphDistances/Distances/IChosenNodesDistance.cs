using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>A distance that can be found among some nodes of a graph that is too large for a matrix of all pairs.</summary>
public interface IChosenNodesDistance : IDistance
{
    /// <summary>The rows and columns of these nodes in <see cref="IDistance.Compute"/>'s matrix, which is never formed.</summary>
    /// <param name="graph">The whole graph: paths lead through all of its nodes.</param>
    /// <param name="nodes">Two or more distinct nodes, numbered from 0, in the order of the result.</param>
    /// <exception cref="BadInputException">The nodes or the parameter cannot be used, or memory is lacking.</exception>
    SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes);
}
