using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The paper's SP-CT combination, λ·SP + (1−λ)·R. As its footnote says, resistance stands in for commute time.</summary>
/// <param name="Lambda">The share of the shortest path, from 0 to 1.</param>
public sealed record ShortestPathResistanceMix(double Lambda) : IChosenNodesDistance
{
    internal static Parameter Parameter { get; } = new("λ", 0, 1, IncludesEnds: true);

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        var lambda = Parameter.Checked(Lambda);
        Limits.RequireMatrices(graph.NodeCount, Limits.DenseMatrices);
        var shortest = graph.Shared(nameof(ShortestPath), new ShortestPath().Compute);
        return lambda == 1 ? shortest.Copy() : Mix(shortest, graph.Shared(nameof(Resistance), new Resistance().Compute), lambda);
    }

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes)
    {
        var lambda = Parameter.Checked(Lambda);
        Limits.RequireMatrices(nodes.Count, Limits.DenseMatrices);
        if (lambda == 1)
        {
            return new ShortestPath().ComputeAmong(graph, nodes);
        }

        using var resistance = new Resistance().ComputeAmong(graph, nodes);
        using var shortest = new ShortestPath().ComputeAmong(graph, nodes);
        return Mix(shortest, resistance, lambda);
    }

    private static SquareMatrix Mix(SquareMatrix shortest, SquareMatrix resistance, double lambda)
    {
        var mix = new SquareMatrix(shortest.Size);
        Computation.For(mix.Size, s =>
        {
            TensorPrimitives.Multiply(resistance.Row(s), 1 - lambda, mix.Row(s));
            TensorPrimitives.MultiplyAdd<double>(shortest.Row(s), lambda, mix.Row(s), mix.Row(s));
        });
        return mix;
    }
}
