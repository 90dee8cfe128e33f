using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The surprisal distance of the bag-of-paths model: −(ln P_st + ln P_ts)/2, with P = Zʰ / ΣZʰ.</summary>
/// <param name="Beta">The inverse temperature, above 0.</param>
public sealed record Surprisal(double Beta) : IDistance
{
    internal static Parameter Parameter { get; } = Parameter.Positive("β");

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        var (pairs, nodes) = PathSums.Logarithms(new KilledWalk(graph, Parameter.Checked(Beta)));
        using var used = pairs;
        double LogHitting(int s, int t) => pairs[Math.Max(s, t), Math.Min(s, t)] - pairs[t, t] + nodes[s] - nodes[t];

        var all = Enumerable.Range(0, graph.NodeCount);
        var logTotal = Math.Log(all.Sum(s => all.Sum(t => Math.Exp(LogHitting(s, t)))));
        return SquareMatrix.Symmetric(graph.NodeCount, (s, t) =>
            s == t ? 0 : logTotal - ((LogHitting(s, t) + LogHitting(t, s)) / 2)
        );
    }
}
