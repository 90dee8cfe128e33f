using GraphDistances.Distances.Sparse;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// The distances as sums over walks that end at their target, with no difference that could cancel. This is slower
/// than an inverse, and takes over where that would leave too few digits. Among a plan's kept nodes, it works on the
/// network that is left without the others.
/// </summary>
internal static class HittingWalks
{
    /// <summary>Its networks and sums take at least as much memory as so many matrices.</summary>
    private const int Matrices = 4;

    /// <summary>With a toll of 1 at every node, the way there and back costs n·R.</summary>
    public static SquareMatrix Resistances(Graph graph, EliminationPlan? among = null)
    {
        var network = NetworkOf<WithoutMeans>(new ExtendedWalk(graph, 0), among);
        Array.Fill(network.Tolls, ExtendedNumber.Of(1.0 / network.Size));
        var tolls = new HittingSums(network, prize: ExtendedNumber.Zero);
        return BothWays(network.Size, (s, t) => tolls[s, t].Value);
    }

    /// <summary>The expected costs of the walks that arrive, averaged over both directions.</summary>
    public static SquareMatrix MeanCosts(Graph graph, double beta, EliminationPlan? among = null)
    {
        var network = NetworkOf<WithMeans>(new ExtendedWalk(graph, beta), among);
        var arriving = new HittingSums(network, prize: ExtendedNumber.Of(1));
        return BothWays(network.Size, (s, t) => arriving[s, t].Mean / 2);
    }

    /// <summary>The chance that a walker of the <see cref="KilledWalk"/> reaches its target.</summary>
    public static HittingSums Chances(Graph graph, double beta) =>
        new(NetworkOf<WithoutMeans>(new ExtendedWalk(graph, beta), null), prize: ExtendedNumber.Of(1));

    /// <summary>−scale·(ln zʰ_st + ln zʰ_ts), with zʰ those chances.</summary>
    public static SquareMatrix LogChances(
        Graph graph,
        double beta,
        Func<int, double>? extraLeak,
        double scale,
        EliminationPlan? among = null
    )
    {
        var network = NetworkOf<WithoutMeans>(new ExtendedWalk(graph, beta, extraLeak), among);
        using var logs = Logarithms(new HittingSums(network, prize: ExtendedNumber.Of(1)), network.Size);

        // A chance near 1 has lost its digits, but the chance of being killed has them.
        network.Leaks.CopyTo(network.Tolls);
        var killed = new HittingSums(network, prize: ExtendedNumber.Zero);
        double Distance(int s, int t)
        {
            var y = killed[s, t].Value;
            if (y > 1e-4)
            {
                return -scale * logs[s, t];
            }

            return (ExtendedNumber.Of(scale) * killed[s, t]).Value * (1 + (y / 2) + (y * y / 3));
        }

        return BothWays(network.Size, Distance);
    }

    private static SquareMatrix Logarithms(HittingSums sums, int n)
    {
        var logs = new SquareMatrix(n);
        Computation.For(n, s =>
        {
            for (var t = 0; t < n; t++)
            {
                logs[s, t] = sums[s, t].Logarithm;
            }
        });
        return logs;
    }

    private static SquareMatrix BothWays(int n, Func<int, int, double> oneWay) =>
        SquareMatrix.Symmetric(n, (s, t) => s == t ? 0 : oneWay(s, t) + oneWay(t, s)).WithinRange();

    private static HittingNetwork NetworkOf<TMeans>(ExtendedWalk walk, EliminationPlan? among)
        where TMeans : struct, IMeans
    {
        Limits.RequireMatrices(among?.Kept.Length ?? walk.Graph.NodeCount, Matrices);
        return among is null ? Whole(walk, TMeans.AreKept) : Reduced<TMeans>(walk, among);
    }

    private static HittingNetwork Whole(ExtendedWalk walk, bool withMeans)
    {
        var network = new HittingNetwork(walk.Graph.NodeCount, withMeans);
        var arcs = walk.Graph.Arcs;
        for (var i = 0; i < network.Size; i++)
        {
            network.Leaks[i] = walk.Leak(i);
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1] && arcs.Target[arc] <= i; arc++)
            {
                network.Rows[i][arcs.Target[arc]] = walk.Weight(arc);
            }
        }

        return network;
    }

    private static HittingNetwork Reduced<TMeans>(ExtendedWalk walk, EliminationPlan among)
        where TMeans : struct, IMeans
    {
        using var front = Elimination<ExtendedSum<TMeans>>.Reduce(among, () => Network.Extended<TMeans>(walk));
        var network = new HittingNetwork(front.Size, TMeans.AreKept);
        var columns = among.Columns;
        for (var i = 0; i < network.Size; i++)
        {
            network.Leaks[i] = front[columns[i], front.Size].Number.Normalized with { Weighted = 0 };
            for (var j = 0; j <= i; j++)
            {
                network.Rows[i][j] = front[Math.Min(columns[i], columns[j]), Math.Max(columns[i], columns[j])].Number.Normalized;
            }
        }

        return network;
    }
}
