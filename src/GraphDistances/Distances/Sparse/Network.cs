using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Sparse;

/// <summary>A graph in the solver's numbers: the weight of each arc, and the leak of each node.</summary>
internal sealed record Network<T>(T[] Arcs, T[] Leaks)
    where T : unmanaged, IPathSum<T>;

internal static class Network
{
    public static Network<PlainSum> Plain(KilledWalk walk)
    {
        var arcs = new PlainSum[walk.Graph.Arcs.Count];
        for (var arc = 0; arc < arcs.Length; arc++)
        {
            arcs[arc] = new PlainSum(walk.Weights[arc]);
        }

        return new(arcs, Array.ConvertAll(walk.Leak, leak => new PlainSum(leak)));
    }

    public static Network<CostedSum> Costed(KilledWalk walk)
    {
        var costs = walk.Graph.Arcs.Cost;
        var arcs = new CostedSum[costs.Length];
        for (var arc = 0; arc < arcs.Length; arc++)
        {
            var weight = walk.Weights[arc];
            arcs[arc] = weight == 0 ? CostedSum.Zero : new CostedSum(weight, walk.Beta * costs[arc] * weight);
        }

        return new(arcs, Array.ConvertAll(walk.Leak, leak => new CostedSum(leak, 0)));
    }

    public static Network<LeastCost> OfLengths(Graph graph, double[] lengths) =>
        new(Array.ConvertAll(lengths, length => new LeastCost(length)), [.. Enumerable.Repeat(LeastCost.Zero, graph.NodeCount)]);

    public static Network<ExtendedSum<TMeans>> Extended<TMeans>(ExtendedWalk walk)
        where TMeans : struct, IMeans
    {
        var arcs = new ExtendedSum<TMeans>[walk.Graph.Arcs.Count];
        var leaks = new ExtendedSum<TMeans>[walk.Graph.NodeCount];
        Computation.For(arcs.Length, arc => arcs[arc] = new(walk.Weight(arc)));
        Computation.For(leaks.Length, node => leaks[node] = new(walk.Leak(node)));
        return new(arcs, leaks);
    }
}
