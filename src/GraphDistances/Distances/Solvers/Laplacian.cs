using System.Numerics.Tensors;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>What comes of inverting L = D − A.</summary>
internal static class Laplacian
{
    /// <summary>The inverse of L with one node held at potential zero; null if rounding would spoil it.</summary>
    public static RoundedKernel? GroundedInverse(Graph graph, EliminationPlan? among = null)
    {
        using var walk = new KilledWalk(graph, 0);
        if (!walk.IsInRange)
        {
            return null;
        }

        if ((among ?? EliminationPlan.ForAllPairs(graph)) is { } plan)
        {
            return SparseGroundedSums.Inverse(walk, plan);
        }

        Limits.RequireMatrices(graph.NodeCount, Limits.DenseMatrices);
        return walk.InvertGrounded(walk.Hub);
    }

    /// <summary>From that inverse, unless too much would cancel.</summary>
    public static RoundedDistances Resistances(Graph graph, EliminationPlan? among = null) =>
        GroundedInverse(graph, among)?.ToRoundedDistances(1) ?? ExactResistances(graph, among);

    /// <summary>Slower, with nearly all digits.</summary>
    public static RoundedDistances ExactResistances(Graph graph, EliminationPlan? among = null) =>
        new(HittingWalks.Resistances(graph, among), Accuracy.OfSums(graph.NodeCount));

    /// <summary>The resistances times a factor.</summary>
    public static SquareMatrix Resistances(Graph graph, double factor, EliminationPlan? among = null)
    {
        var distances = Resistances(graph, among).Values;
        TensorPrimitives.Multiply(distances.Values, factor, distances.Values);
        return distances.WithinRange();
    }
}
