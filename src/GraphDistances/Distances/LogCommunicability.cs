using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>
/// The logarithmic communicability distance: (h_ss + h_tt)/2 − h_st, with H = ln exp(βA) entry by entry.
/// </summary>
/// <param name="Beta">The inverse temperature, above 0.</param>
public sealed record LogCommunicability(double Beta) : IDistance
{
    internal static Parameter Parameter => Communicability.Parameter;

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.None;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        ExponentialLogs.Distances(Exponential.OfWalks(graph, Parameter.Checked(Beta)), Parameter);
}
