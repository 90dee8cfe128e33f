using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.OneWay;

/// <summary>
/// The walker that follows the affinities, and is killed on an arc with the chance 1 − exp(−β·cost). Its steps are given in
/// numbers that cannot underflow, from which faster ones can be made.
/// </summary>
internal sealed class Walker
{
    /// <summary>log₂ e, and what its double lacks.</summary>
    private const double Log2E = 1.4426950408889634;

    private const double RestOfLog2E = 2.0355273740931033e-17;

    private readonly Graph graph;
    private readonly ExtendedNumber[] arcs;
    private readonly ExtendedNumber[] leaks;

    public Walker(Graph graph, double beta)
    {
        this.graph = graph;
        var walk = new ExtendedWalk(graph, beta);
        var outArcs = graph.OutArcs;
        arcs = new ExtendedNumber[outArcs.Count];
        leaks = new ExtendedNumber[graph.NodeCount];
        Computation.For(graph.NodeCount, node =>
        {
            var share = ExtendedNumber.Of(graph.Degrees[node]).Reciprocal;
            leaks[node] = (walk.Leak(node) * share).Normalized;
            for (var arc = outArcs.Start[node]; arc < outArcs.Start[node + 1]; arc++)
            {
                arcs[arc] = (ExtendedNumber.Of(outArcs.Affinity[arc]) * share * Survival(beta, outArcs.Cost[arc])).Normalized;
            }
        });
        LeastLeak = leaks.Min(leak => leak.Value);
    }

    /// <summary>Its reciprocal bounds the visits to any node, and so how often a number that was flushed can count.</summary>
    public double LeastLeak { get; }

    /// <summary>Whether the visits are so bounded that plain doubles are worth trying.</summary>
    public bool MayUseDoubles => LeastLeak > 1e-50;

    /// <summary>Unless other tolls are given, they are the leaks, which add up to the chance of being killed.</summary>
    public Steps<T> In<T>(Func<ExtendedNumber, T> convert, ExtendedNumber[]? tolls = null)
        where T : unmanaged, IPathSum<T>
    {
        T[] Converted(ExtendedNumber[] numbers) => Array.ConvertAll(numbers, convert.Invoke);
        return new Steps<T>(graph, Converted(arcs), Converted(leaks), Converted(tolls ?? leaks));
    }

    public Steps<PlainSum> InDoubles() => In(number => new PlainSum(Underflow.Flushed(number.Value)));

    public Steps<ExtendedSum<WithoutMeans>> InExtendedRange(ExtendedNumber[]? tolls = null) =>
        In(number => new ExtendedSum<WithoutMeans>(number), tolls);

    /// <summary>The mean cost of a step from each node.</summary>
    public ExtendedNumber[] CostsOfSteps()
    {
        var costs = new ExtendedNumber[graph.NodeCount];
        Array.Fill(costs, ExtendedNumber.Zero);
        for (var node = 0; node < costs.Length; node++)
        {
            for (var arc = graph.OutArcs.Start[node]; arc < graph.OutArcs.Start[node + 1]; arc++)
            {
                costs[node] = (costs[node] + (arcs[arc] * ExtendedNumber.Of(graph.OutArcs.Cost[arc]))).Normalized;
            }
        }

        return costs;
    }

    /// <summary>
    /// exp(−β·cost), with the cost as its mean. The power keeps twice the usual digits, as at large β their rounding would
    /// decide how walkers split between two equally short paths.
    /// </summary>
    private static ExtendedNumber Survival(double beta, double cost)
    {
        var product = Math.Min(beta * cost, ExtendedWalk.LargestExponent);
        var power = product * Log2E;
        var whole = Math.Floor(power);
        var rest = Math.FusedMultiplyAdd(product, Log2E, -power) + (product * RestOfLog2E);
        rest += Math.FusedMultiplyAdd(beta, cost, -product) * Log2E;
        var mantissa = double.Exp2(power < 1e16 ? whole - power - rest : 0);
        return new ExtendedNumber(mantissa, -whole, mantissa * cost);
    }
}
