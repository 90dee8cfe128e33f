using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>Inverses of L = D − A.</summary>
internal static class Laplacian
{
    /// <summary>The inverse of L with one node held at potential zero. It gives the same resistances as L⁺.</summary>
    public static SquareMatrix GroundedInverse(Graph graph)
    {
        using var walk = new KilledWalk(graph, 0);
        return walk.InvertGrounded(walk.Hub);
    }

    /// <summary>L⁺ = −½·H·R·H. It belongs to the graph, so it is neither changed nor disposed of.</summary>
    public static SquareMatrix SharedPseudoinverse(Graph graph) =>
        graph.Shared(nameof(Laplacian), _ => GroundedInverse(graph).ToDistances(1).ToKernel());
}
