using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.OneWay;

/// <summary>
/// Sums over the walks that end when they first reach their target. The targets of one half need only the network that is
/// left without the other half, so halving again and again finds them all, in little more time than an inverse takes.
/// Nothing is subtracted, so every sum has all its digits at any β. Targets are given as rows of the reduced network.
/// </summary>
internal static class Walks<T>
    where T : unmanaged, IPathSum<T>
{
    /// <summary>From every node: the chance of arriving; or else the tolls that are paid until then, or until death.</summary>
    public static Sheet<T> Sums(Reduction<T> reduction, int[] targets, bool ofTolls)
    {
        var sums = StartSums(reduction, targets, ofTolls);
        Computation.For(sums.Strips, strip =>
        {
            foreach (var front in Enumerable.Reverse(reduction.Fronts))
            {
                front.FindSums(sums, strip);
            }
        });
        return sums;
    }

    /// <summary>A sheet for them, in which only the kept nodes have theirs yet.</summary>
    public static Sheet<T> StartSums(Reduction<T> reduction, int[] targets, bool ofTolls)
    {
        using var ofKept = SumsOfKept(reduction, targets, ofTolls);
        var sums = new Sheet<T>(reduction.SheetRows.Max() + 1, targets.Length);
        foreach (var (row, node) in reduction.Kept.Index())
        {
            sums.SetRow(reduction.SheetRows[node], ofKept, row);
        }

        for (var column = 0; column < targets.Length && ofTolls; column++)
        {
            sums[sums.Rows, column] = T.One;
        }

        return sums;
    }

    /// <summary>Those from the kept nodes alone, by their rows in the network.</summary>
    public static Sheet<T> SumsOfKept(Reduction<T> reduction, int[] targets, bool ofTolls)
    {
        if (targets.Length < reduction.Kept.Length)
        {
            return Sums(reduction.Keeping(targets, Recorded.Sums), FirstRows(targets.Length), ofTolls);
        }

        var sums = new Sheet<T>(targets.Length, targets.Length);
        if (targets.Length == 1)
        {
            sums[0, 0] = ofTolls ? T.Zero : T.One;
        }

        foreach (var (first, count) in Halves(targets.Length))
        {
            using var half = SumsOfKept(reduction, targets[first..(first + count)], ofTolls);
            sums.SetColumns(first, half, 0, count);
        }

        return sums;
    }

    /// <summary>
    /// Turns the walkers that start at each kept node into the visits there, before they reach their target. The fronts can
    /// then find those of the other nodes.
    /// </summary>
    /// <param name="reduction">With its visits recorded.</param>
    /// <param name="targets">One for each column.</param>
    /// <param name="walkers">It is overwritten.</param>
    /// <param name="sources">The only rows at which any start.</param>
    public static void StartVisits(Reduction<T> reduction, int[] targets, Sheet<T> walkers, int[] sources)
    {
        Computation.For(walkers.Strips, strip =>
        {
            var hasWalkers = new bool[walkers.Rows];
            Array.ForEach(sources, source => hasWalkers[source] = true);
            Array.ForEach(reduction.Fronts, front => front.MoveStarts(walkers, strip, hasWalkers));
        });

        using var ofKept = new Sheet<T>(reduction.Kept.Length, targets.Length);
        foreach (var (row, node) in reduction.Kept.Index())
        {
            ofKept.SetRow(row, walkers, reduction.SheetRows[node]);
        }

        CountVisitsOfKept(reduction, targets, ofKept);
        foreach (var (row, node) in reduction.Kept.Index())
        {
            walkers.SetRow(reduction.SheetRows[node], ofKept, row);
        }
    }

    private static void CountVisitsOfKept(Reduction<T> reduction, int[] targets, Sheet<T> walkers)
    {
        if (targets.Length < reduction.Kept.Length)
        {
            var smaller = reduction.Keeping(targets, Recorded.SumsAndVisits);
            StartVisits(smaller, FirstRows(targets.Length), walkers, FirstRows(walkers.Rows));
            Computation.For(walkers.Strips, strip => smaller.Fronts[0].FindVisits(walkers, strip, hasStarts: true));
            return;
        }

        // A walk ends at its target, which is so never left.
        if (targets.Length == 1)
        {
            walkers[0, 0] = T.Zero;
        }

        foreach (var (first, count) in Halves(targets.Length))
        {
            using var half = new Sheet<T>(walkers.Rows, count);
            half.SetColumns(0, walkers, first, count);
            CountVisitsOfKept(reduction, targets[first..(first + count)], half);
            walkers.SetColumns(first, half, 0, count);
        }
    }

    private static int[] FirstRows(int count) => [.. Enumerable.Range(0, count)];

    private static (int First, int Count)[] Halves(int count) =>
        count == 1 ? [] : [(0, count / 2), (count / 2, count - (count / 2))];
}
