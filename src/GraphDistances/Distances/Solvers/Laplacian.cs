using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>What comes of inverting L = D − A.</summary>
internal static class Laplacian
{
    /// <summary>The inverse of L with one node held at potential zero; null if rounding would spoil it.</summary>
    public static RoundedKernel? GroundedInverse(Graph graph)
    {
        using var walk = new KilledWalk(graph, 0);
        return walk.IsInRange ? walk.InvertGrounded(walk.Hub) : null;
    }

    /// <summary>From that inverse, unless too much would cancel.</summary>
    public static RoundedDistances Resistances(Graph graph) =>
        GroundedInverse(graph)?.ToRoundedDistances(1) ?? ExactResistances(graph);

    /// <summary>Slower, with nearly all digits.</summary>
    public static RoundedDistances ExactResistances(Graph graph) =>
        new(HittingWalks.Resistances(graph), Accuracy.OfSums(graph.NodeCount));

    /// <summary>The resistances times a factor.</summary>
    public static SquareMatrix Resistances(Graph graph, double factor)
    {
        var distances = Resistances(graph).Values;
        TensorPrimitives.Multiply(distances.Values, factor, distances.Values);
        return distances.WithinRange();
    }
}
