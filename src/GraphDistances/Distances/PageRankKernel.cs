using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>Personalised PageRank, averaged over both directions: (R + Rᵀ)/2, with R = (I − αP)⁻¹ and P = D⁻¹A.</summary>
/// <param name="Alpha">The chance of one more step, between 0 and 1.</param>
public sealed record PageRankKernel(double Alpha) : IKernel, IInverseKernel
{
    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        ((IInverseKernel)this).On(graph).ToMatrix().WithContrast(graph, LogPageRank.Parameter);

    InverseKernel IInverseKernel.On(Graph graph)
    {
        // R = (D − αA)⁻¹·D, and the first factor is symmetric.
        return new(graph, LogPageRank.Leak(graph, Alpha), Factor: 1 / Alpha) { Degrees = MeanOfDegrees.Arithmetic };
    }
}
