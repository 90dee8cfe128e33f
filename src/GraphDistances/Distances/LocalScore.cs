using System.Runtime.CompilerServices;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>
/// A similarity that looks no further than two nodes' neighbours, so that a pair can be scored without a matrix. As in NetworkX's
/// link prediction, weights play no part. Nor do loops.
/// </summary>
public abstract record LocalScore : IKernel
{
    private const int MostOfNoHub = 64;

    private protected LocalScore() { }

    /// <summary>The entry of <see cref="Compute"/>'s matrix for two nodes, numbered from 0.</summary>
    /// <exception cref="BadInputException">The graph has no such node.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Between(Graph graph, int first, int second)
    {
        if (Math.Min(first, second) < 0 || Math.Max(first, second) >= graph.NodeCount)
        {
            throw new BadInputException($"Choose two nodes among 0 to {graph.NodeCount - 1}.");
        }

        // Searching the longer list for each node of the shorter makes a pair with a hub cheap.
        var degrees = DegreesOf(graph);
        var (low, high) = degrees[first] <= degrees[second] ? (first, second) : (second, first);
        var shared = 0.0;
        foreach (var middle in Neighbours(graph, low))
        {
            if (middle != low && middle != high && Neighbours(graph, high).BinarySearch(middle) >= 0)
            {
                shared += Weight(degrees[middle]);
            }
        }

        return Score(shared, degrees[first], degrees[second]);
    }

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        Limits.RequireMatrices(graph.NodeCount, 1);
        var degrees = DegreesOf(graph);
        var matrix = SquareMatrix.Filled(graph.NodeCount, 0);
        Computation.For(graph.NodeCount, s =>
        {
            var row = matrix.Lower(s);
            AddShared(graph, s, row, reached: []);
            for (var t = 0; t <= s; t++)
            {
                row[t] = Score(row[t], degrees[s], degrees[t]);
            }
        });
        return matrix.MirrorLower();
    }

    /// <summary>
    /// Offers the pairs that share a neighbour, as only those score above 0. A hub has too many of these, so its neighbours are
    /// tried only as long as sharing all of a node's hubs could be enough.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal virtual void OfferBest(Graph graph, BestPairs best)
    {
        if (graph.Sides is not null)
        {
            // Nodes of two sides share no neighbour.
            return;
        }

        var degrees = DegreesOf(graph);
        int[] LowestDegreeFirst(int hub) => [.. Neighbours(graph, hub).ToArray().Except([hub]).OrderBy(node => degrees[node])];
        var aroundHubs = Enumerable.Range(0, graph.NodeCount)
            .Where(node => degrees[node] > MostOfNoHub)
            .ToDictionary(hub => hub, LowestDegreeFirst);
        var shared = new double[graph.NodeCount];
        var reached = new List<int>();
        var hubs = new List<int>();
        for (var s = 0; s < graph.NodeCount; s++)
        {
            AddShared(graph, s, shared.AsSpan(0, s), reached, hubs);
            var ofAllHubs = hubs.Sum(hub => Weight(degrees[hub]));
            var notAdded = 0.0;
            foreach (var hub in hubs)
            {
                var weight = Weight(degrees[hub]);
                foreach (var t in aroundHubs[hub])
                {
                    // No score grows with the degree, once that has room for all the hubs.
                    if (Score(ofAllHubs, degrees[s], Math.Max(degrees[t], hubs.Count)) <= best.Threshold)
                    {
                        notAdded += weight;
                        break;
                    }

                    Add(weight, t, shared.AsSpan(0, s), reached);
                }
            }

            foreach (var t in reached)
            {
                if (Score(shared[t] + notAdded, degrees[s], degrees[t]) > best.Threshold)
                {
                    best.Offer(s, t, hubs.Count == 0 ? Score(shared[t], degrees[s], degrees[t]) : Between(graph, s, t));
                }

                shared[t] = 0;
            }

            reached.Clear();
            hubs.Clear();
        }
    }

    /// <summary>Each node's neighbours, not counting itself.</summary>
    private protected static int[] DegreesOf(Graph graph) => graph.Shared("neighbour counts", CountNeighbours);

    /// <summary>What a shared neighbour of this degree adds.</summary>
    private protected virtual double Weight(int degree) => 1;

    /// <summary>From the sum of those weights, and the degrees of the two nodes.</summary>
    private protected virtual double Score(double shared, int first, int second) => shared;

    private static ReadOnlySpan<int> Neighbours(Graph graph, int node) => graph.Arcs.Target.AsSpan(graph.Arcs.Of(node));

    private static int[] CountNeighbours(Graph graph)
    {
        int Count(int node) => Neighbours(graph, node).Length - (graph.Arcs.Between(node, node) > 0 ? 1 : 0);
        return [.. Enumerable.Range(0, graph.NodeCount).Select(Count)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(double weight, int node, Span<double> shared, List<int> reached)
    {
        if (node < shared.Length)
        {
            if (shared[node] == 0)
            {
                reached.Add(node);
            }

            shared[node] += weight;
        }
    }

    /// <summary>
    /// Adds up what a node shares with each of the first nodes, and lists those with which it shares anything. Given a list for
    /// them, it leaves out the node's hubs, and lists those.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddShared(Graph graph, int node, Span<double> shared, List<int> reached, List<int>? hubs = null)
    {
        var degrees = DegreesOf(graph);
        foreach (var middle in Neighbours(graph, node))
        {
            if (hubs is not null && middle != node && degrees[middle] > MostOfNoHub)
            {
                hubs.Add(middle);
                continue;
            }

            var weight = Weight(degrees[middle]);
            foreach (var other in middle == node ? [] : Neighbours(graph, middle))
            {
                if (other >= shared.Length)
                {
                    break;
                }

                if (other != middle)
                {
                    Add(weight, other, shared, reached);
                }
            }
        }
    }
}
