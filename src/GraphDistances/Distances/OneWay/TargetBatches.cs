using System.Runtime.CompilerServices;
using GraphDistances.Distances.Sparse;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.OneWay;

/// <summary>Some targets, with the network that is reduced to them.</summary>
/// <param name="Columns">Their positions among all the targets.</param>
/// <param name="Reduction">It may keep the sources too.</param>
/// <param name="Rows">The targets' rows in it.</param>
internal sealed record Batch<T>(int[] Columns, Reduction<T> Reduction, int[] Rows)
    where T : unmanaged, IPathSum<T>;

/// <summary>
/// The targets in batches, for each of which the graph is reduced once. The dense work on a batch grows as the cube of its
/// size, so the best size is that at which it takes about as long as the reduction.
/// </summary>
internal sealed class TargetBatches
{
    /// <summary>So few cost next to nothing to keep, and need no estimate.</summary>
    private const int Few = 256;

    /// <summary>Planning a reduction takes as long for each node as so many multiplications.</summary>
    private const double PlanningWork = 3000;

    /// <summary>In a sheet of a sparse graph.</summary>
    private const int MostEntries = 1 << 25;

    /// <summary>The dense way holds about so many numbers for each pair of its nodes.</summary>
    private const int DenseCopies = 6;

    private readonly bool withVisits;
    private readonly int[][] batches;

    /// <param name="graph">Directed or not.</param>
    /// <param name="sources">Null for all nodes.</param>
    /// <param name="targets">Null for the same as the sources.</param>
    /// <param name="withVisits">Whether every node's visits will be counted.</param>
    /// <param name="size">Of a batch, for tests.</param>
    public TargetBatches(Graph graph, IReadOnlyList<int>? sources, IReadOnlyList<int>? targets, bool withVisits, int? size = null)
    {
        this.withVisits = withVisits;
        Graph = graph;
        Sources = graph.CheckNodes(sources);
        Targets = targets is null ? Sources : graph.CheckNodes(targets);

        var n = graph.NodeCount;
        var areFew = Targets.Length <= Few && Sources.Length <= Few;
        var isDense = n < EliminationPlan.FewestNodes || graph.OutArcs.Count > EliminationPlan.MostDensity * n * n;
        var trial = areFew || isDense ? null : EliminationPlan.Keeping(graph.Skeleton, [Targets[0]]);
        var best = size ?? (trial is null ? n : (int)(1.5 * Math.Cbrt(trial.Schedule.Work + (PlanningWork * n))));
        best = 2 * best > n && size is null ? n : best;
        KeepsSources = Sources.Length <= best;
        if (!KeepsSources && !isDense)
        {
            best = Math.Min(best, Math.Max(64, MostEntries / n / 64 * 64));
        }

        // Targets that are taken out together lie near each other, and add the fewest arcs when they are kept.
        var columns = Enumerable.Range(0, Targets.Length).OrderBy(column => trial?.Order.Steps[Targets[column]]);
        batches = [.. columns.Chunk((int)Math.Ceiling(Targets.Length / Math.Ceiling((double)Targets.Length / best)))];
    }

    public Graph Graph { get; }

    public int[] Sources { get; }

    public int[] Targets { get; }

    /// <summary>If so, no sheet needs a row for every node.</summary>
    public bool KeepsSources { get; }

    /// <summary>Works on several batches at once, and yields the results in their order, whatever the threads.</summary>
    public IEnumerable<TResult> Select<T, TResult>(Steps<T> steps, Func<Batch<T>, TResult> work)
        where T : unmanaged, IPathSum<T>
    {
        using var progress = Progress.Begin("summing over walks", batches.Length);
        var firstPlan = PlanOf(batches[0]);
        var bytes = BytesOf(firstPlan, Unsafe.SizeOf<T>());
        if (bytes > Limits.Memory)
        {
            throw EliminationPlan.TooLarge(Graph, $"{bytes / 1e9:0.#} GB");
        }

        var recorded = (withVisits, KeepsSources) switch
        {
            (false, true) => Recorded.Nothing,
            (false, false) => Recorded.Sums,
            (true, true) => Recorded.SumsAndVisitsInPassing,
            (true, false) => Recorded.SumsAndVisits,
        };
        foreach (var wave in batches.Chunk((int)Math.Clamp(Limits.Memory / 2 / bytes, 1, Computation.Threads)))
        {
            var results = new TResult[wave.Length];
            Computation.For(wave.Length, i =>
            {
                var plan = wave[i] == batches[0] ? firstPlan : PlanOf(wave[i]);
                var reduction = plan is null ? Reduction<T>.Whole(steps) : Reduction<T>.Of(steps, plan, recorded);
                results[i] = work(new Batch<T>(wave[i], reduction, reduction.RowsOf(wave[i].Select(column => Targets[column]))));
                progress.Advance(1);
            });
            foreach (var result in results)
            {
                yield return result;
            }
        }
    }

    /// <summary>Null if every node is kept.</summary>
    private EliminationPlan? PlanOf(int[] columns)
    {
        int[] kept = [.. columns.Select(column => Targets[column]).Union(KeepsSources ? Sources : [])];
        return kept.Length == Graph.NodeCount
            ? null
            : EliminationPlan.Keeping(Graph.Skeleton, kept) ?? throw EliminationPlan.TooLarge(Graph, "more");
    }

    private double BytesOf(EliminationPlan? plan, int bytesOfNumber)
    {
        var dense = DenseCopies * Math.Pow(plan?.Kept.Length ?? Graph.NodeCount, 2);
        var recorded = plan?.Supernodes.Sum(supernode => (double)supernode.Pivots * supernode.Steps.Length) ?? 0;
        var sheet = KeepsSources ? 0 : (double)Graph.NodeCount * batches[0].Length;
        var ofOtherNodes = withVisits ? 2 * (recorded + sheet) : (KeepsSources ? 0 : recorded + sheet);
        return bytesOfNumber * (dense + ofOtherNodes + (2 * plan?.Schedule.MostEntries ?? 0) + Graph.OutArcs.Count);
    }
}
