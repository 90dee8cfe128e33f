using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>
/// (I − α·D^(−½)·A·D^(−½))⁻¹. With the sum of similarities, it is the label spreading of Zhou and others.
/// </summary>
/// <param name="Alpha">How much a node takes from its neighbours, between 0 and 1.</param>
public sealed record LabelSpreadingKernel(double Alpha) : IKernel, IInverseKernel
{
    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        ((IInverseKernel)this).On(graph).ToMatrix().WithContrast(graph, LogPageRank.Parameter);

    InverseKernel IInverseKernel.On(Graph graph)
    {
        // It is D^½·(D − αA)⁻¹·D^½.
        return new(graph, LogPageRank.Leak(graph, Alpha), Factor: 1 / Alpha) { Degrees = MeanOfDegrees.Geometric };
    }
}
