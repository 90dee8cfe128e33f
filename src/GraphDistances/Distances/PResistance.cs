using GraphDistances.Distances.Flows;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>
/// The p-resistance of Alamgir and von Luxburg: the least Σ r·|i|ᵖ over unit flows, with r = 1/a and no root taken.
/// Every value is bracketed by a lower and an upper bound; <see cref="SquareMatrix.CertifiedGap"/> has the widest bracket.
/// </summary>
/// <param name="P">From 1 (shortest path over the resistances) to 2 (resistance).</param>
public sealed record PResistance(double P) : IDistance
{
    internal static Parameter Parameter { get; } = new("p", 1, 2, IncludesEnds: true);

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        Parameter.Checked(P) switch
        {
            1 => ShortestPaths.All(graph, [.. graph.Arcs.Affinity.Select(a => 1 / a)]).WithinRange(),
            2 => new Resistance().Compute(graph),
            _ => new FlowProblem(graph, P).SolveAllPairs(),
        };
}
