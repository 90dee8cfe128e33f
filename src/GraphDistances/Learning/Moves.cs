using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphDistances.Learning;

/// <summary>The nodes that change their cluster in one sweep of k-means, grouped by where from and where to.</summary>
internal sealed class Moves(int nodeCount, int k)
{
    /// <summary>The nodes of each pair of clusters form a chain, which −1 ends.</summary>
    private readonly int[] first = [.. Enumerable.Repeat(-1, k * k)];
    private readonly int[] next = new int[nodeCount];
    private readonly int[] changed = new int[nodeCount];
    private readonly int[] taken = new int[nodeCount];

    /// <summary>The pairs of clusters between which any node moves.</summary>
    public List<(int From, int To)> Routes { get; } = [];

    /// <summary>Both lists give each node's cluster, and are padded to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(long[] before, long[] after)
    {
        Routes.Clear();
        foreach (var node in Changed(before, after))
        {
            Add(node, (int)before[node], (int)after[node]);
        }
    }

    /// <summary>The nodes of one route. Each route must be taken once, before the next sweep.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Take(int from, int to)
    {
        var count = 0;
        for (var node = first[(from * k) + to]; node >= 0; node = next[node])
        {
            taken[count++] = node;
        }

        first[(from * k) + to] = -1;
        return taken.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<int> Changed(long[] before, long[] after)
    {
        var count = 0;
        for (var start = 0; start < nodeCount; start += Vector<long>.Count)
        {
            if (new Vector<long>(before, start) == new Vector<long>(after, start))
            {
                continue;
            }

            // Every node is written and only those that move are counted: a processor cannot predict a branch here.
            var end = Math.Min(nodeCount, start + Vector<long>.Count);
            for (var node = start; node < end; node++)
            {
                changed[count] = node;
                count += before[node] != after[node] ? 1 : 0;
            }
        }

        return changed.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int node, int from, int to)
    {
        next[node] = first[(from * k) + to];
        first[(from * k) + to] = node;
        if (next[node] < 0)
        {
            Routes.Add((from, to));
        }
    }
}
