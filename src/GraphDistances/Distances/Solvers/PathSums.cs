using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>How an inverse of M keeps its digits. The dense solver and the sparse one each have all three ways.</summary>
internal enum Regime
{
    Ordinary,

    /// <summary>At small β, the huge part of the inverse is kept apart: see <see cref="GroundedSums"/>.</summary>
    NearlySingular,

    /// <summary>At large β doubles underflow, so every number has an exponent of its own.</summary>
    ExtendedRange,
}

/// <summary>ln z_st = Pairs[s, t] + Nodes[s] + Nodes[t] + Constant.</summary>
internal sealed record LogPathSums(RoundedKernel Pairs, double[] Nodes)
{
    public double Constant { get; init; }

    /// <summary>A relative error of z is an absolute one of its logarithm, as if a 1 had cancelled.</summary>
    public static LogPathSums OfScaledInverse(RoundedKernel logs, KilledWalk walk) =>
        new(logs.AfterCancelling(1), [.. walk.Root.Select(root => -Math.Log(root))]);
}

/// <summary>
/// Z = M⁻¹, the sums over all paths of a <see cref="KilledWalk"/>, by the fastest way that is exact. Three choices are
/// made here: the dense solver or the sparse one; its <see cref="Regime"/>; and, where an inverse would leave a distance
/// too few digits, the slower <see cref="HittingWalks"/>. A plan limits the result to the nodes that it keeps.
/// </summary>
internal static class PathSums
{
    /// <summary>scale·(ln z_ss + ln z_tt − 2·ln z_st).</summary>
    public static SquareMatrix LogDistances(
        Graph graph,
        double beta,
        Func<int, double>? leak,
        double scale,
        EliminationPlan? among
    )
    {
        var fromInverse = Logarithms(graph, beta, leak, among)?.Pairs.ToDistances(scale);
        return fromInverse ?? HittingWalks.LogChances(graph, beta, leak, scale, among);
    }

    /// <summary>With S = Z(C∘W)Z ÷ Z, the expected cost s_st − s_tt, averaged over both directions.</summary>
    public static SquareMatrix ExpectedCosts(Graph graph, double beta, EliminationPlan? among)
    {
        var fromInverse = MeanExponents(graph, beta, among)?.ToDistances(-1 / (2 * beta));
        return fromInverse ?? HittingWalks.MeanCosts(graph, beta, among);
    }

    /// <summary>Null if no inverse serves.</summary>
    public static LogPathSums? Logarithms(Graph graph, double beta, Func<int, double>? leak = null, EliminationPlan? among = null)
    {
        using var walk = new KilledWalk(graph, beta, leak);
        return Solve(walk, among, SparseSums.Logarithms, DenseSums.Logarithms);
    }

    /// <summary>βS, the mean of β·cost over the paths, up to terms f_s + f_t. Null if no inverse serves.</summary>
    public static RoundedKernel? MeanExponents(Graph graph, double beta, EliminationPlan? among)
    {
        using var walk = new KilledWalk(graph, beta);
        return Solve(walk, among, SparseSums.MeanExponents, DenseSums.MeanExponents);
    }

    /// <summary>A solver gives null where it would lose digits, and the next way is then tried.</summary>
    private static T? Solve<T>(
        KilledWalk walk,
        EliminationPlan? among,
        Func<KilledWalk, EliminationPlan, Regime, T?> sparse,
        Func<KilledWalk, Regime, T?> dense
    )
        where T : class
    {
        if (!walk.IsInRange)
        {
            return null;
        }

        var inDoubles = walk.BarelyLeaks ? Regime.NearlySingular : Regime.Ordinary;
        var plan = among ?? EliminationPlan.ForAllPairs(walk.Graph);
        if (plan is not null && (sparse(walk, plan, inDoubles) ?? sparse(walk, plan, Regime.ExtendedRange)) is { } sums)
        {
            return sums;
        }

        Limits.RequireMatrices(walk.Graph.NodeCount, Limits.DenseMatrices);
        return dense(walk, inDoubles) ?? dense(walk, Regime.ExtendedRange);
    }
}
