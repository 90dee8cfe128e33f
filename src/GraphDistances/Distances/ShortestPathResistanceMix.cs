using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The paper's SP-CT combination, λ·SP + (1−λ)·R. As its footnote says, resistance stands in for commute time.</summary>
/// <param name="Lambda">The share of the shortest path, from 0 to 1.</param>
public sealed record ShortestPathResistanceMix(double Lambda) : IDistance
{
    internal static Parameter Parameter { get; } = new("λ", 0, 1, IncludesEnds: true);

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        var lambda = Parameter.Checked(Lambda);
        var shortest = graph.Shared(nameof(ShortestPath), new ShortestPath().Compute);
        if (lambda == 1)
        {
            return shortest.Copy();
        }

        var resistance = graph.Shared(nameof(Resistance), new Resistance().Compute);
        var mix = new SquareMatrix(graph.NodeCount);
        Computation.For(mix.Size, s =>
        {
            TensorPrimitives.Multiply(resistance.Row(s), 1 - lambda, mix.Row(s));
            TensorPrimitives.MultiplyAdd<double>(shortest.Row(s), lambda, mix.Row(s), mix.Row(s));
        });
        return mix;
    }
}
