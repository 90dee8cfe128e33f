using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>(I + αL)⁻¹, also called the regularised Laplacian. <see cref="LogForest"/> is its logarithmic distance.</summary>
/// <param name="Alpha">The factor on every affinity, above 0.</param>
public sealed record ForestKernel(double Alpha) : IKernel, IInverseKernel
{
    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        ((IInverseKernel)this).On(graph).ToMatrix().WithContrast(graph, LogForest.Parameter);

    InverseKernel IInverseKernel.On(Graph graph)
    {
        var alpha = LogForest.Parameter.Checked(Alpha);
        return new(graph, Leak: _ => 1 / alpha, Factor: 1 / alpha);
    }
}
