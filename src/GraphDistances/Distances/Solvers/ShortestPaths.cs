using System.Diagnostics.CodeAnalysis;
using GraphDistances.Distances.Sparse;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>Shortest paths by the sparse solver, or by searches where those are predicted to be faster.</summary>
internal static class ShortestPaths
{
    /// <summary>Planning an elimination takes about as long as so many searches.</summary>
    private const int FewSearches = 8;

    public static SquareMatrix All(Graph graph, double[] lengths)
    {
        Limits.RequireMatrices(graph.NodeCount, 1);
        var plan = EliminationPlan.ForAllPairs(graph);
        return BeatsSearches(plan) ? Eliminate(plan, lengths) : AllPairsPaths.Shortest(graph, lengths);
    }

    public static SquareMatrix Among(Graph graph, double[] lengths, IReadOnlyList<int> nodes)
    {
        var chosen = graph.CheckChosen(nodes);
        var plan = chosen.Length > FewSearches ? EliminationPlan.Keeping(graph, chosen) : null;
        return BeatsSearches(plan) ? Eliminate(plan, lengths) : AllPairsPaths.Dijkstra(graph, lengths, chosen);
    }

    public static SquareMatrix Eliminate(EliminationPlan plan, double[] lengths)
    {
        var factor = Elimination<LeastCost>.Factor(plan, () => Network.OfLengths(plan.Graph, lengths));
        return SparseInverse<LeastCost>.Read(factor).MirrorLower(isSplit: true);
    }

    /// <summary>A search takes about as long for each node and arc as so many of the plan's operations.</summary>
    private static bool BeatsSearches([NotNullWhen(true)] EliminationPlan? plan) =>
        plan is not null
        && plan.Work < plan.Kept.Length * ((300.0 * plan.Graph.NodeCount) + (20.0 * plan.Graph.Arcs.Count))
        && plan.Bytes(LeastCost.Parts) <= Limits.Memory;
}
