using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The logarithmic PageRank distance: (h_ss + h_tt)/2 − h_st, with H = ln (D − αA)⁻¹ entry by entry.</summary>
/// <param name="Alpha">The chance of one more step, between 0 and 1.</param>
public sealed record LogPageRank(double Alpha) : IChosenNodesDistance
{
    internal static Parameter Parameter { get; } = new("α", 0, 1, IncludesEnds: false);

    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.Metric | DistanceProperties.CutAdditive;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) => Distances(graph, null);

    /// <inheritdoc/>
    public SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes) =>
        Distances(graph, EliminationPlan.Among(graph, nodes));

    /// <summary>D − αA is α·(L + Diag(leak)).</summary>
    internal static Func<int, double> Leak(Graph graph, double alpha)
    {
        var share = (1 - Parameter.Checked(alpha)) / alpha;
        return node => share * graph.Degrees[node];
    }

    private SquareMatrix Distances(Graph graph, EliminationPlan? among) =>
        PathSums.LogDistances(graph, beta: 0, Leak(graph, Alpha), scale: 0.5, among);
}
