using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>
/// The logarithmic heat distance: (h_ss + h_tt)/2 − h_st, with H = ln exp(−tL) entry by entry.
/// </summary>
/// <param name="Time">The t, above 0.</param>
public sealed record LogHeat(double Time) : IDistance
{
    internal static Parameter Parameter => HeatKernel.Parameter;

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.None;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        ExponentialLogs.Distances(Exponential.OfHeat(graph, Parameter.Checked(Time)), Parameter);
}
