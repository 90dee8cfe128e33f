using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The heat kernel exp(−tL).</summary>
/// <param name="Time">The t, above 0.</param>
public sealed record HeatKernel(double Time) : IKernel
{
    internal static Parameter Parameter { get; } = Parameter.Positive("t");

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) => Exponential.OfHeat(graph, Parameter.Checked(Time)).Kernel(Parameter);
}
