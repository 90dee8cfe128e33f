using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>(I − τA/ρ)⁻¹, with ρ the spectral radius of A. <see cref="Walk"/> is its logarithmic distance.</summary>
/// <param name="Tau">The weight of one more step, between 0 and 1.</param>
public sealed record KatzKernel(double Tau) : IKernel, IInverseKernel
{
    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        ((IInverseKernel)this).On(graph).ToMatrix().WithContrast(graph, Walk.Parameter);

    InverseKernel IInverseKernel.On(Graph graph)
    {
        var diagonal = Walk.Diagonal(graph, Tau);
        return new(graph, Leak: node => diagonal - graph.Degrees[node], Factor: diagonal);
    }
}
