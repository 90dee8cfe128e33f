using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>
/// The logarithmic distance of <see cref="NormalisedHeatKernel"/>: (h_ss + h_tt)/2 − h_st, with H its logarithm entry by entry.
/// </summary>
/// <param name="Time">The t, above 0.</param>
public sealed record LogNormalisedHeat(double Time) : IDistance
{
    internal static Parameter Parameter => HeatKernel.Parameter;

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.None;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        ExponentialLogs.Distances(Exponential.OfNormalisedHeat(graph, Parameter.Checked(Time)), Parameter);
}
