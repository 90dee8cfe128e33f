using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>Shortest paths between all pairs, for any non-negative lengths on the arcs.</summary>
internal static class AllPairsPaths
{
    private const int Pivots = 4;

    public static SquareMatrix Shortest(Graph graph, double[] lengths)
    {
        // Rough cycles per source.
        double n = graph.NodeCount;
        return n * n / 8 < (4.0 * graph.Arcs.Count) + (30 * n * Math.Log2(n)) ? FloydWarshall(graph, lengths) : Dijkstra(graph, lengths);
    }

    public static SquareMatrix Dijkstra(Graph graph, double[] lengths)
    {
        var (arcs, distances) = (graph.Arcs, new SquareMatrix(graph.NodeCount));
        Computation.For(graph.NodeCount, () => new PriorityQueue<int, double>(), (source, queue) =>
        {
            var best = distances.Row(source);
            best.Fill(double.PositiveInfinity);
            queue.Enqueue(source, best[source] = 0);
            while (queue.TryDequeue(out var node, out var distance))
            {
                for (var arc = arcs.Start[node]; distance == best[node] && arc < arcs.Start[node + 1]; arc++)
                {
                    if (distance + lengths[arc] < best[arcs.Target[arc]])
                    {
                        queue.Enqueue(arcs.Target[arc], best[arcs.Target[arc]] = distance + lengths[arc]);
                    }
                }
            }
        });
        return distances.MirrorLower();
    }

    /// <summary>On the lower triangle, with several pivots to a pass so that each entry is loaded and stored less often.</summary>
    public static SquareMatrix FloydWarshall(Graph graph, double[] lengths)
    {
        var (n, arcs) = (graph.NodeCount, graph.Arcs);
        var distances = SquareMatrix.Filled(n, double.PositiveInfinity);
        for (var i = 0; i < n; i++)
        {
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1]; arc++)
            {
                distances[i, arcs.Target[arc]] = lengths[arc];
            }

            distances[i, i] = 0;
        }

        double[][] rows = [.. Enumerable.Range(0, Pivots).Select(_ => new double[n])];
        for (var first = 0; first < n; first += Pivots)
        {
            ClosePivots(distances, first, rows);
            Computation.For(n, i => Relax(distances.Lower(i), rows[0], rows[1], rows[2], rows[3]));
        }

        return distances.MirrorLower();
    }

    /// <summary>Copies out the pivots' rows, and lets each pass through the others.</summary>
    private static void ClosePivots(SquareMatrix distances, int first, double[][] rows)
    {
        var n = distances.Size;
        var all = distances.Values;
        for (var p = 0; p < Pivots; p++)
        {
            var (pivot, row) = (Math.Min(first + p, n - 1), rows[p]);
            distances.Lower(pivot).CopyTo(row);
            for (var j = pivot + 1; j < n; j++)
            {
                row[j] = all[(j * n) + pivot];
            }
        }

        for (var p = 0; p < Pivots; p++)
        {
            var via = rows[p];
            foreach (var row in rows)
            {
                var toPivot = row[Math.Min(first + p, n - 1)];
                for (var j = 0; j < row.Length; j++)
                {
                    row[j] = double.MinNative(row[j], toPivot + via[j]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Relax(Span<double> row, double[] a, double[] b, double[] c, double[] d)
    {
        var i = row.Length - 1;
        Vector<double> toA = new(a[i]), toB = new(b[i]), toC = new(c[i]), toD = new(d[i]);
        ref double start = ref MemoryMarshal.GetReference(row), fromA = ref a[0], fromB = ref b[0], fromC = ref c[0], fromD = ref d[0];
        nuint j = 0;
        for (var end = (nuint)(row.Length - (row.Length % Vector<double>.Count)); j < end; j += (nuint)Vector<double>.Count)
        {
            var viaPivots = Vector.MinNative(
                Vector.MinNative(toA + Vector.LoadUnsafe(ref fromA, j), toB + Vector.LoadUnsafe(ref fromB, j)),
                Vector.MinNative(toC + Vector.LoadUnsafe(ref fromC, j), toD + Vector.LoadUnsafe(ref fromD, j)));
            Vector.MinNative(viaPivots, Vector.LoadUnsafe(ref start, j)).StoreUnsafe(ref start, j);
        }

        for (var t = (int)j; t < i; t++)
        {
            row[t] = double.MinNative(row[t], double.MinNative(double.MinNative(a[i] + a[t], b[i] + b[t]), double.MinNative(c[i] + c[t], d[i] + d[t])));
        }
    }
}
