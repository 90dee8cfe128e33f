using GraphDistances.Graphs;

namespace GraphDistances.Distances.Solvers;

/// <summary>The weights and leaks of a <see cref="KilledWalk"/>, as numbers that cannot underflow.</summary>
internal sealed record WideWalk(Graph Graph, double Beta, Func<int, double>? ExtraLeak = null)
{
    /// <summary>An edge with a larger β·cost is left out, as sums of such exponents would overflow.</summary>
    private const double LargestExponent = 1e300;

    /// <summary>a·exp(−β·cost), with the cost as its mean.</summary>
    public WideNumber Weight(int arc)
    {
        var cost = Graph.Arcs.Cost[arc];
        var exponent = Beta * cost;
        return exponent < LargestExponent
            ? WideNumber.Of(Graph.Arcs.Affinity[arc]) * WideNumber.PowerOfTwo(-exponent / Math.Log(2), cost)
            : WideNumber.Zero;
    }

    public WideNumber Leak(int node)
    {
        var arcs = Graph.Arcs;
        var leak = WideNumber.Of(ExtraLeak?.Invoke(node) ?? 0);
        for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
        {
            leak += WideNumber.Of(arcs.Affinity[arc]) * Lost(arcs.Cost[arc]);
        }

        return leak.Normalized;
    }

    /// <summary>1 − exp(−β·cost), also where that product underflows.</summary>
    private WideNumber Lost(double cost)
    {
        var exponent = Beta * cost;
        if (exponent < 1e-100)
        {
            return (WideNumber.Of(Beta) * WideNumber.Of(cost)).Normalized;
        }

        return WideNumber.Of(KilledWalk.Lost(exponent, Math.Exp(-exponent)));
    }
}
