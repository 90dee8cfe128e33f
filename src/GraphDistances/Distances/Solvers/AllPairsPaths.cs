using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>Shortest paths between all pairs, for any non-negative lengths on the arcs.</summary>
internal static class AllPairsPaths
{
    /// <summary>Below this mean degree, best paths may have so many edges that relaxing rows would take many sweeps.</summary>
    private const int DenseDegree = 24;

    public static SquareMatrix Shortest(Graph graph, double[] lengths) =>
        graph.Arcs.Count > DenseDegree * graph.NodeCount
            ? RelaxRows(graph, lengths)
            : Dijkstra(graph, lengths, [.. Enumerable.Range(0, graph.NodeCount)]);

    /// <summary>Among these nodes, by a search from each.</summary>
    public static SquareMatrix Dijkstra(Graph graph, double[] lengths, int[] nodes)
    {
        var distances = new SquareMatrix(nodes.Length);
        using var progress = Progress.Begin("searching", nodes.Length);
        void Search(int source, double[] found)
        {
            From(nodes[source], graph.Arcs, lengths, found);
            var row = distances.Lower(source);
            for (var target = 0; target < row.Length; target++)
            {
                row[target] = found[nodes[target]];
            }

            progress.Advance(1);
        }

        Computation.For(nodes.Length, () => new double[graph.NodeCount], Search);
        return distances.MirrorLower();
    }

    /// <summary>
    /// The distance from a node to the farthest one, and then from that to its farthest: nearly always the diameter,
    /// and never more.
    /// </summary>
    public static double FarApart(Graph graph, double[] lengths)
    {
        var distances = new double[graph.NodeCount];
        From(0, graph.Arcs, lengths, distances);
        From(Array.IndexOf(distances, distances.Max()), graph.Arcs, lengths, distances);
        return distances.Max();
    }

    /// <summary>
    /// Bellman–Ford for all targets at once: a node's row is the least of its neighbours' rows plus the arc. Short arcs go
    /// first, and an arc is dropped for good once a detour beats it, which on a dense weighted graph soon leaves few.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SquareMatrix RelaxRows(Graph graph, double[] lengths)
    {
        var n = graph.NodeCount;
        var arcs = graph.Arcs;
        var distances = SquareMatrix.Filled(n, double.PositiveInfinity);
        var live = new int[arcs.Count];
        var end = arcs.Start[1..];
        var changedAt = new long[n];
        var visitedAt = new long[n];
        for (var i = 0; i < n; i++)
        {
            var row = distances.Row(i);
            for (var arc = arcs.Start[i]; arc < end[i]; arc++)
            {
                live[arc] = arc;
                row[arcs.Target[arc]] = lengths[arc];
            }

            row[i] = 0;
        }

        for (long time = 1, lastChange = 0; time <= lastChange + (2 * n); time++)
        {
            // Sweeps alternate in direction, so that news travels both ways along a chain.
            var (sweep, place) = Math.DivRem((int)((time - 1) % (2 * n)), n);
            var i = sweep == 0 ? place : n - 1 - place;
            var row = distances.Row(i);
            for (var next = arcs.Start[i]; next < end[i]; next++)
            {
                if (visitedAt[i] == 0)
                {
                    end[i] = next + BringShortestFirst(live.AsSpan(next..end[i]), row, arcs.Target, lengths);
                }

                if (next == end[i])
                {
                    break;
                }

                var length = lengths[live[next]];
                var via = arcs.Target[live[next]];
                var mayHelp = via != i && changedAt[via] >= visitedAt[i] && length <= row[via];
                if (mayHelp && Relax(row, length, distances.Row(via)))
                {
                    changedAt[i] = time;
                    lastChange = time;
                }
            }

            visitedAt[i] = time;
        }

        return distances.MirrorLower();
    }

    private static void From(int source, Adjacency arcs, double[] lengths, Span<double> best)
    {
        var queue = new PriorityQueue<int, double>();
        best.Fill(double.PositiveInfinity);
        best[source] = 0;
        queue.Enqueue(source, 0);
        while (queue.TryDequeue(out var node, out var distance))
        {
            for (var arc = arcs.Start[node]; distance == best[node] && arc < arcs.Start[node + 1]; arc++)
            {
                var target = arcs.Target[arc];
                var offer = distance + lengths[arc];
                if (offer < best[target])
                {
                    best[target] = offer;
                    queue.Enqueue(target, offer);
                }
            }
        }
    }

    /// <summary>Keeps the arcs that no known detour beats, the shortest in front, and returns their count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int BringShortestFirst(Span<int> arcs, ReadOnlySpan<double> known, int[] targets, double[] lengths)
    {
        var kept = 0;
        var shortest = 0;
        var least = double.PositiveInfinity;
        foreach (var arc in arcs)
        {
            if (lengths[arc] <= known[targets[arc]])
            {
                if (lengths[arc] < least)
                {
                    shortest = kept;
                    least = lengths[arc];
                }

                arcs[kept++] = arc;
            }
        }

        (arcs[0], arcs[shortest]) = (arcs[shortest], arcs[0]);
        return kept;
    }

    /// <summary>True if any entry fell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Relax(Span<double> row, double length, Span<double> via)
    {
        ref double own = ref MemoryMarshal.GetReference(row);
        ref double other = ref MemoryMarshal.GetReference(via);
        var step = new Vector<double>(length);
        var fell = Vector<long>.Zero;
        var hasFallen = false;
        nuint j = 0;
        for (var end = (nuint)(row.Length - (row.Length % Vector<double>.Count)); j < end; j += (nuint)Vector<double>.Count)
        {
            Vector<double> old = Vector.LoadUnsafe(ref own, j);
            Vector<double> offer = step + Vector.LoadUnsafe(ref other, j);
            fell |= Vector.LessThan(offer, old);
            Vector.MinNative(offer, old).StoreUnsafe(ref own, j);
        }

        for (var t = (int)j; t < row.Length; t++)
        {
            hasFallen |= length + via[t] < row[t];
            row[t] = double.MinNative(row[t], length + via[t]);
        }

        return hasFallen || fell != Vector<long>.Zero;
    }
}
