using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// For every start and target: the tolls that a walker pays until it reaches the target, plus a prize if it does.
/// The targets of one half need only the network that is left without the other half, so halving again and again finds
/// them all in O(n³). Nothing is subtracted, so every sum has all its digits, whatever the weights.
/// </summary>
internal sealed class HittingSums
{
    /// <summary>So many targets are carried through the rows together.</summary>
    private const int Block = 128;

    private readonly ExtendedArray[] sums;
    private readonly ProgressStep progress;

    public HittingSums(HittingNetwork network, ExtendedNumber prize)
    {
        var n = network.Size;
        sums = new ExtendedArray[n];
        for (var node = 0; node < n; node++)
        {
            sums[node] = new ExtendedArray(n, network.WithMeans);
            sums[node][node] = prize;
        }

        // Each half costs 7/48 of the cube to eliminate and 9/48 to substitute, and all the smaller halves a third more.
        using (progress = Progress.Begin("summing over walks, the slow and sure way", 8 * Math.Pow(n, 3) / 9))
        {
            Solve(network, 0, n);
        }
    }

    public ExtendedNumber this[int start, int target] => sums[start][target];

    /// <summary>The network's first nodes stand for a range of the graph's. This finds the sums between those.</summary>
    private void Solve(HittingNetwork network, int first, int size)
    {
        if (size > 1)
        {
            var half = size / 2;
            SolveForTargets(network, first, size, offset: 0, targets: half);
            SolveForTargets(network, first, size, offset: half, targets: size - half);
        }
    }

    private void SolveForTargets(HittingNetwork network, int first, int size, int offset, int targets)
    {
        int[] targetsFirst = [.. Enumerable.Range(offset, size).Select(place => place % size)];
        var reduced = network.Copy(targetsFirst);
        for (var k = size - 1; k >= targets; k--)
        {
            reduced.Eliminate(k);
            progress.Advance(k * (k / 2.0));
        }

        var firstTarget = first + offset;
        Solve(reduced, firstTarget, targets);
        var rows = Array.ConvertAll(targetsFirst, place => sums[first + place]);
        Computation.For((targets + Block - 1) / Block, block =>
        {
            var from = firstTarget + (block * Block);
            var end = Math.Min(from + Block, firstTarget + targets);
            for (var k = targets; k < size; k++)
            {
                Substitute(reduced, rows, k, from, end);
            }

            progress.Advance((end - from) * (Math.Pow(size, 2) - Math.Pow(targets, 2)) / 2);
        });
    }

    /// <summary>A walker from node k pays its toll, and goes on from one of the earlier nodes, whose sums are known.</summary>
    private static void Substitute(HittingNetwork reduced, ExtendedArray[] rows, int k, int from, int end)
    {
        for (var target = from; target < end; target++)
        {
            rows[k][target] = reduced.Tolls[k];
        }

        for (var next = 0; next < k; next++)
        {
            rows[k].Add(reduced.Rows[k][next], rows[next], from, end);
        }

        rows[k].Normalize(from, end);
    }
}
