using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The heat kernel exp(−tN) of the normalised Laplacian N = I − D^(−½)·A·D^(−½).</summary>
/// <param name="Time">The t, above 0.</param>
public sealed record NormalisedHeatKernel(double Time) : IKernel
{
    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        Exponential.OfNormalisedHeat(graph, HeatKernel.Parameter.Checked(Time)).Kernel(HeatKernel.Parameter);
}
