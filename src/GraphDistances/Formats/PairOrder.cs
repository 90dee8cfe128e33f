using System.Runtime.InteropServices;

namespace GraphDistances.Formats;

/// <summary>Brings together the entries of each pair of nodes, whichever way round they are written, in linear time.</summary>
internal static class PairOrder
{
    /// <summary>Positions in the list of entries: by pair, and within a pair in the order of the file.</summary>
    public static int[] Of(RawGraph raw)
    {
        var byHigherEnd = SortByEnd(raw, [.. Enumerable.Range(0, raw.Edges.Count)], lower: false);
        return SortByEnd(raw, byHigherEnd, lower: true);
    }

    public static bool HaveSameEnds(in RawEdge a, in RawEdge b) =>
        End(a, lower: true) == End(b, lower: true) && End(a, lower: false) == End(b, lower: false);

    private static int End(in RawEdge edge, bool lower) => edge.From < edge.To == lower ? edge.From : edge.To;

    /// <summary>A stable counting sort.</summary>
    private static int[] SortByEnd(RawGraph raw, int[] order, bool lower)
    {
        var entries = CollectionsMarshal.AsSpan(raw.Edges);
        var next = new int[raw.Names.Count + 1];
        var sorted = new int[order.Length];
        foreach (ref var entry in entries)
        {
            next[End(entry, lower) + 1]++;
        }

        for (var node = 1; node < next.Length; node++)
        {
            next[node] += next[node - 1];
        }

        foreach (var position in order)
        {
            sorted[next[End(entries[position], lower)]++] = position;
        }

        return sorted;
    }
}
