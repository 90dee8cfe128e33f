using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// The distances as sums over walks that end at their target, with no difference that could cancel. This is slower
/// than an inverse, and takes over where that would leave too few digits.
/// </summary>
internal static class HittingWalks
{
    /// <summary>An edge with a larger β·cost is left out, as sums of such exponents would overflow.</summary>
    private const double LargestExponent = 1e300;

    /// <summary>With a toll of 1 at every node, the way there and back costs n·R.</summary>
    public static SquareMatrix Resistances(Graph graph)
    {
        var network = Network(graph, 0, null, withMeans: false);
        Array.Fill(network.Tolls, WideNumber.Of(1.0 / graph.NodeCount));
        var tolls = new HittingSums(network, prize: WideNumber.Zero);
        return BothWays(graph, (s, t) => tolls[s, t].Value);
    }

    /// <summary>The expected costs of the walks that arrive, averaged over both directions.</summary>
    public static SquareMatrix MeanCosts(Graph graph, double beta)
    {
        var arriving = new HittingSums(Network(graph, beta, null, withMeans: true), prize: WideNumber.Of(1));
        return BothWays(graph, (s, t) => arriving[s, t].Mean / 2);
    }

    /// <summary>The chance that a walker of the <see cref="KilledWalk"/> reaches its target.</summary>
    public static HittingSums Chances(Graph graph, double beta, Func<int, double>? extraLeak = null) =>
        new(Network(graph, beta, extraLeak, withMeans: false), prize: WideNumber.Of(1));

    /// <summary>−scale·(ln zʰ_st + ln zʰ_ts), with zʰ those chances.</summary>
    public static SquareMatrix LogChances(Graph graph, double beta, Func<int, double>? extraLeak, double scale)
    {
        using var logs = Logarithms(Chances(graph, beta, extraLeak), graph.NodeCount);

        // A chance near 1 has lost its digits, but the chance of being killed has them.
        var network = Network(graph, beta, extraLeak, withMeans: false);
        network.Leaks.CopyTo(network.Tolls);
        var killed = new HittingSums(network, prize: WideNumber.Zero);
        double Distance(int s, int t)
        {
            var y = killed[s, t].Value;
            if (y > 1e-4)
            {
                return -scale * logs[s, t];
            }

            return (WideNumber.Of(scale) * killed[s, t]).Value * (1 + (y / 2) + (y * y / 3));
        }

        return BothWays(graph, Distance);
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

    private static SquareMatrix BothWays(Graph graph, Func<int, int, double> oneWay) =>
        SquareMatrix.Symmetric(graph.NodeCount, (s, t) => s == t ? 0 : oneWay(s, t) + oneWay(t, s)).WithinRange();

    private static WideNetwork Network(Graph graph, double beta, Func<int, double>? extraLeak, bool withMeans)
    {
        var network = new WideNetwork(graph.NodeCount, withMeans);
        var arcs = graph.Arcs;
        for (var i = 0; i < graph.NodeCount; i++)
        {
            var leak = WideNumber.Of(extraLeak?.Invoke(i) ?? 0);
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1]; arc++)
            {
                var affinity = WideNumber.Of(arcs.Affinity[arc]);
                var exponent = beta * arcs.Cost[arc];
                leak += affinity * Lost(beta, arcs.Cost[arc]);
                if (arcs.Target[arc] <= i && exponent < LargestExponent)
                {
                    var survives = WideNumber.PowerOfTwo(-exponent / Math.Log(2), arcs.Cost[arc]);
                    network.Rows[i][arcs.Target[arc]] = affinity * survives;
                }
            }

            network.Leaks[i] = leak.Normalized;
        }

        return network;
    }

    /// <summary>1 − exp(−β·cost), also where that product underflows.</summary>
    private static WideNumber Lost(double beta, double cost)
    {
        var exponent = beta * cost;
        if (exponent < 1e-100)
        {
            return (WideNumber.Of(beta) * WideNumber.Of(cost)).Normalized;
        }

        return WideNumber.Of(KilledWalk.Lost(exponent, Math.Exp(-exponent)));
    }
}
