using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphDistances.Formats;

/// <summary>Brings together the entries of each pair of nodes, whichever way round they are written.</summary>
internal static class PairOrder
{
    /// <summary>Positions in the list of entries: by pair, and within a pair in the order of the file.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Of(RawGraph raw)
    {
        // A counting sort by the lower end, whose keys then hold all that the sort within each node needs.
        var entries = CollectionsMarshal.AsSpan(raw.Edges);
        var next = new int[raw.Names.Count + 1];
        foreach (ref var entry in entries)
        {
            next[Math.Min(entry.From, entry.To) + 1]++;
        }

        for (var node = 1; node < next.Length; node++)
        {
            next[node] += next[node - 1];
        }

        var keys = new long[entries.Length];
        for (var position = 0; position < entries.Length; position++)
        {
            ref var entry = ref entries[position];
            keys[next[Math.Min(entry.From, entry.To)]++] = ((long)Math.Max(entry.From, entry.To) << 32) + position;
        }

        for (var node = 0; node < raw.Names.Count; node++)
        {
            keys.AsSpan((node == 0 ? 0 : next[node - 1])..next[node]).Sort();
        }

        return Array.ConvertAll(keys, key => (int)key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HaveSameEnds(in RawEdge a, in RawEdge b) =>
        (a.From == b.From && a.To == b.To) || (a.From == b.To && a.To == b.From);
}
