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
    public SquareMatrix Compute(Graph graph) => ColdLimit.Apply(Distances(graph), graph, Beta, nodes: null, factor: Beta);

    private SquareMatrix Distances(Graph graph)
    {
        Limits.RequireMatrices(graph.NodeCount, 2);
        if (PathSums.Logarithms(graph, Parameter.Checked(Beta)) is not var (logZ, nodes))
        {
            var chances = HittingWalks.Chances(graph, Beta);
            return From(graph, (s, t) => chances[s, t].Logarithm);
        }

        // Each distance is above ln n, so what cancels in a small logarithm does no harm.
        using var pairs = logZ.ToSymmetric();
        var own = pairs.Diagonal();
        return From(graph, (s, t) => pairs[Math.Max(s, t), Math.Min(s, t)] - own[t] + nodes[s] - nodes[t]);
    }

    private static SquareMatrix From(Graph graph, Func<int, int, double> logHitting)
    {
        var all = Enumerable.Range(0, graph.NodeCount);
        var rowSums = new double[graph.NodeCount];
        Computation.For(graph.NodeCount, s => rowSums[s] = all.Sum(t => Math.Exp(logHitting(s, t))));
        var logTotal = Math.Log(rowSums.Sum());
        double Distance(int s, int t) => s == t ? 0 : logTotal - ((logHitting(s, t) + logHitting(t, s)) / 2);
        return SquareMatrix.Symmetric(graph.NodeCount, Distance).WithinRange();
    }
}
