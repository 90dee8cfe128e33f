using GraphDistances.Graphs;

namespace GraphDistances.Distances.Solvers;

/// <summary>The weights and leaks of a <see cref="KilledWalk"/>, as numbers that cannot underflow.</summary>
internal sealed record ExtendedWalk(Graph Graph, double Beta, Func<int, double>? ExtraLeak = null)
{
    /// <summary>
    /// A larger β·cost is cut down to this, as sums of such exponents would overflow. See <see cref="ColdLimit"/>.
    /// </summary>
    public const double LargestExponent = 1e300;

    /// <summary>a·exp(−β·cost), with the cost as its mean.</summary>
    public ExtendedNumber Weight(int arc)
    {
        var cost = Graph.OutArcs.Cost[arc];
        var exponent = Math.Min(Beta * cost, LargestExponent);
        return ExtendedNumber.Of(Graph.OutArcs.Affinity[arc]) * ExtendedNumber.PowerOfTwo(-exponent / Math.Log(2), cost);
    }

    public ExtendedNumber Leak(int node)
    {
        var arcs = Graph.OutArcs;
        var leak = ExtendedNumber.Of(ExtraLeak?.Invoke(node) ?? 0);
        for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
        {
            leak += ExtendedNumber.Of(arcs.Affinity[arc]) * Lost(arcs.Cost[arc]);
        }

        return leak.Normalized;
    }

    /// <summary>1 − exp(−β·cost), also where that product underflows.</summary>
    private ExtendedNumber Lost(double cost)
    {
        var exponent = Beta * cost;
        if (exponent < 1e-100)
        {
            return (ExtendedNumber.Of(Beta) * ExtendedNumber.Of(cost)).Normalized;
        }

        return ExtendedNumber.Of(KilledWalk.Lost(exponent, Math.Exp(-exponent)));
    }
}
