using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>Two nodes.</summary>
internal readonly record struct Link(int First, int Second);

/// <summary>
/// The links that lie in some minimum spanning tree of a distance matrix. Only these can carry a label in propagating
/// 1-NN. They are few, so once they are known, a tree for another order of the ties costs next to nothing.
/// </summary>
internal sealed class ShortestLinks
{
    /// <summary>Dropping these bits leaves about nine digits, so that rounding does not break ties.</summary>
    private const long DroppedBits = (1L << 22) - 1;

    private const long InTree = long.MinValue;

    private readonly List<Link> links = [];
    private readonly List<long> lengths = [];

    /// <summary>For a node outside the tree: its rounded distance to the tree, with its number in the dropped bits.</summary>
    private readonly long[] nearest;

    /// <summary>For a node of the tree: the longest link by which any node has joined after it.</summary>
    private readonly long[] longestSince;

    /// <summary>Prim's algorithm, on a symmetric matrix.</summary>
    public ShortestLinks(SquareMatrix distances)
    {
        NodeCount = distances.Size;
        var padded = (NodeCount + Vector<long>.Count - 1) / Vector<long>.Count * Vector<long>.Count;
        nearest = new long[padded];
        longestSince = new long[padded];
        Array.Fill(nearest, InTree);
        Array.Fill(nearest, long.MaxValue, 0, NodeCount);
        Array.Fill(longestSince, long.MaxValue);

        var row = new double[padded];
        long next = 0;
        for (var joined = 0; joined < NodeCount; joined++)
        {
            var node = (int)(next & DroppedBits);
            nearest[node] = InTree;
            distances.Row(node).CopyTo(row);
            next = Join(node, next & ~DroppedBits, row);
            longestSince[node] = long.MinValue;
        }

        CollectionsMarshal.AsSpan(lengths).Sort(CollectionsMarshal.AsSpan(links));
    }

    public int NodeCount { get; }

    /// <summary>The shortest come first.</summary>
    public ReadOnlySpan<Link> Links => CollectionsMarshal.AsSpan(links);

    /// <summary>For each link, a whole number that sorts as its distance does, and is the same for equal distances.</summary>
    public ReadOnlySpan<long> Lengths => CollectionsMarshal.AsSpan(lengths);

    public bool HasTies => lengths.Distinct().Count() < lengths.Count;

    /// <summary>For a matrix whose rows were in another order: <paramref name="nodes"/> has each row's node.</summary>
    public void Renumber(int[] nodes)
    {
        foreach (ref var link in CollectionsMarshal.AsSpan(links))
        {
            link = new Link(nodes[link.First], nodes[link.Second]);
        }
    }

    /// <summary>Takes a node into the tree by a link of this length, and returns the least of <see cref="nearest"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe long Join(int node, long length, double[] row)
    {
        var magnitude = new Vector<long>(long.MaxValue);
        var half = new Vector<long>((DroppedBits + 1) / 2);
        var keptBits = new Vector<long>(~DroppedBits);
        var joinedBy = new Vector<long>(length);
        var least = new Vector<long>(long.MaxValue);
        var others = Vector<long>.Indices;
        var equalAt = stackalloc int[row.Length / Vector<long>.Count];
        var equalCount = 0;
        fixed (double* distances = row)
        fixed (long* near = nearest)
        fixed (long* since = longestSince)
        {
            for (nint j = 0; j < row.Length; j += Vector<long>.Count)
            {
                // The bits of a double sort as an integer once a negative one's magnitude is flipped.
                var bits = Vector.Load((long*)distances + j);
                bits ^= Vector.LessThan(bits, Vector<long>.Zero) & magnitude;
                var rounded = (bits + half) & keptBits;
                rounded.Store((long*)distances + j);

                var best = Vector.Min(Vector.Load(near + j), rounded | others);
                best.Store(near + j);
                others += new Vector<long>(Vector<long>.Count);

                // Less one, the mark of a tree node wraps round to the largest number.
                least = Vector.Min(least, best - Vector<long>.One);

                // A link lies in some minimum tree if no detour has only shorter steps. In Prim's order, the best detour's
                // longest step is the longest link by which a node joined after the one end, up to the other.
                var longest = Vector.Max(Vector.Load(since + j), joinedBy);
                longest.Store(since + j);
                if (Vector.EqualsAny(rounded, longest))
                {
                    equalAt[equalCount++] = (int)j;
                }
            }
        }

        Keep(node, MemoryMarshal.Cast<double, long>(row), new ReadOnlySpan<int>(equalAt, equalCount));
        var smallest = long.MaxValue;
        for (var lane = 0; lane < Vector<long>.Count; lane++)
        {
            smallest = Math.Min(smallest, least[lane]);
        }

        return smallest + 1;
    }

    private void Keep(int node, ReadOnlySpan<long> rounded, ReadOnlySpan<int> vectors)
    {
        foreach (var first in vectors)
        {
            for (var other = first; other < first + Vector<long>.Count; other++)
            {
                if (rounded[other] == longestSince[other])
                {
                    links.Add(new Link(other, node));
                    lengths.Add(rounded[other]);
                }
            }
        }
    }
}
