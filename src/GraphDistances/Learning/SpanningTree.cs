using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>The minimum spanning tree of a distance matrix, and the single-linkage merges along it.</summary>
internal sealed class SpanningTree
{
    /// <summary>Dropping these bits leaves about nine digits, so that rounding does not break ties. A node's rank takes their place.</summary>
    private const long RankBits = (1L << 22) - 1;

    private const long InTree = long.MinValue;

    /// <param name="distances">A symmetric matrix.</param>
    /// <param name="ranks">A permutation of the nodes. Among equal distances, the lower rank goes first.</param>
    public SpanningTree(SquareMatrix distances, int[] ranks)
    {
        var n = distances.Size;
        var padded = (n + Vector<long>.Count - 1) / Vector<long>.Count * Vector<long>.Count;
        var (near, source, rank, nodeAt) = (new long[padded], new long[padded], new long[padded], new int[n]);
        Array.Fill(near, InTree);
        for (var i = 0; i < n; i++)
        {
            (near[i], rank[i], nodeAt[ranks[i]]) = (long.MaxValue, ranks[i], i);
        }

        // Prim's algorithm.
        Links = new (int, int)[n - 1];
        var order = new long[n - 1];
        var row = new double[padded];
        for (int link = 0, node = nodeAt[0]; link < n - 1; link++)
        {
            near[node] = InTree;
            distances.Row(node).CopyTo(row);
            var key = Offer(node, row, near, source, rank);
            node = nodeAt[key & RankBits];
            Links[link] = ((int)source[node], node);
            order[link] = (key & ~RankBits) | rank[source[node]];
        }

        var groups = new Components(n);
        Merges =
        [
            .. Enumerable
                .Range(0, n - 1)
                .OrderBy(link => order[link])
                .ThenBy(link => ranks[Links[link].Child])
                .Select(link =>
                {
                    var (kept, joined) = (groups.Root(Links[link].Parent), groups.Root(Links[link].Child));
                    groups.Join(kept, joined);
                    return (link, kept, joined);
                }),
        ];
    }

    /// <summary>The tree's edges. A node appears as a child before it appears as a parent.</summary>
    public (int Parent, int Child)[] Links { get; }

    /// <summary>The links, shortest first, each with the nodes that stand for the two groups it joins.</summary>
    public (int Link, int Kept, int Joined)[] Merges { get; }

    /// <summary>Offers a new tree node's distances to the nodes outside, and returns the key of the nearest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe long Offer(int node, double[] row, long[] near, long[] source, long[] rank)
    {
        Vector<long> least = new(long.MaxValue),
            from = new(node),
            half = new((RankBits + 1) / 2),
            digits = new(~RankBits),
            magnitude = new(long.MaxValue);
        fixed (double* distance = row)
        fixed (
            long* nearest = near,
                via = source,
                ranks = rank
        )
        {
            for (nint j = 0; j < row.Length; j += Vector<long>.Count)
            {
                // The bits of a double sort as an integer once a negative one's magnitude is flipped.
                var bits = Vector.Load((long*)distance + j);
                bits ^= Vector.LessThan(bits, Vector<long>.Zero) & magnitude;
                var key = ((bits + half) & digits) | Vector.Load(ranks + j);
                var best = Vector.Load(nearest + j);
                var closer = Vector.LessThan(key, best);
                best = Vector.ConditionalSelect(closer, key, best);
                best.Store(nearest + j);
                Vector.ConditionalSelect(closer, from, Vector.Load(via + j)).Store(via + j);

                // Less one, the mark of a tree node wraps round to the largest key.
                least = Vector.Min(least, best - Vector<long>.One);
            }
        }

        var smallest = long.MaxValue;
        for (var lane = 0; lane < Vector<long>.Count; lane++)
        {
            smallest = Math.Min(smallest, least[lane]);
        }

        return smallest + 1;
    }
}
