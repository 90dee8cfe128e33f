using System.Runtime.CompilerServices;

namespace GraphDistances.Graphs;

/// <summary>
/// A graph's edges as compressed sparse rows, sorted by target. An undirected edge is an arc each way, and a self-loop one arc.
/// </summary>
internal sealed class Adjacency
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Adjacency(int nodeCount, Edge[] edges, bool isDirected)
    {
        Start = new int[nodeCount + 1];
        var areAlike = true;
        foreach (var edge in edges)
        {
            Check(edge, nodeCount);
            Start[edge.From + 1]++;
            Start[edge.To + 1] += !isDirected && edge.From != edge.To ? 1 : 0;
            areAlike &= edge.Affinity == edges[0].Affinity && edge.Cost == edges[0].Cost;
        }

        for (var i = 0; i < nodeCount; i++)
        {
            Start[i + 1] += Start[i];
        }

        // Each arc as its target and then its edge, so that sorting these numbers sorts a row.
        var keys = GC.AllocateUninitializedArray<long>(Start[nodeCount]);
        var next = (int[])Start.Clone();
        for (var e = 0; e < edges.Length; e++)
        {
            var (from, to, _, _) = edges[e];
            keys[next[from]++] = ((long)to << 32) + e;
            if (!isDirected && from != to)
            {
                keys[next[to]++] = ((long)from << 32) + e;
            }
        }

        Target = GC.AllocateUninitializedArray<int>(keys.Length);
        Affinity = GC.AllocateUninitializedArray<double>(keys.Length);
        Cost = GC.AllocateUninitializedArray<double>(keys.Length);
        for (var source = 0; source < nodeCount; source++)
        {
            keys.AsSpan(Of(source)).Sort();
            for (var arc = Start[source]; arc < Start[source + 1]; arc++)
            {
                Target[arc] = (int)(keys[arc] >> 32);
                if (arc > Start[source] && Target[arc - 1] == Target[arc])
                {
                    throw new BadInputException(
                        $"The edge between nodes {source} and {Target[arc]} is given twice. Give each edge once."
                    );
                }

                // Looking an edge up mostly misses the cache.
                ref var edge = ref edges[areAlike ? 0 : (int)keys[arc]];
                Affinity[arc] = edge.Affinity;
                Cost[arc] = edge.Cost;
            }
        }
    }

    public int[] Start { get; }

    public int[] Target { get; }

    public double[] Affinity { get; }

    public double[] Cost { get; }

    public int Count => Target.Length;

    /// <summary>The arcs that leave a node.</summary>
    public Range Of(int node) => Start[node]..Start[node + 1];

    /// <summary>The affinity of two nodes; 0 if they have no edge.</summary>
    public double Between(int from, int to)
    {
        var place = Target.AsSpan(Of(from)).BinarySearch(to);
        return place < 0 ? 0 : Affinity[Start[from] + place];
    }

    /// <summary>The most arcs that it takes to reach a node from the first one.</summary>
    public int Depth()
    {
        var depths = new int[Start.Length - 1];
        var queue = new Queue<int>([0]);
        while (queue.TryDequeue(out var node))
        {
            foreach (var next in Target.AsSpan(Of(node)))
            {
                if (next != 0 && depths[next] == 0)
                {
                    depths[next] = depths[node] + 1;
                    queue.Enqueue(next);
                }
            }
        }

        return depths.Max();
    }

    /// <summary>Each pair of nodes that has an arc either way, once.</summary>
    public IEnumerable<Edge> Pairs()
    {
        for (var node = 0; node < Start.Length - 1; node++)
        {
            for (var arc = Start[node]; arc < Start[node + 1]; arc++)
            {
                if (Target[arc] >= node || Between(Target[arc], node) == 0)
                {
                    yield return new Edge(node, Target[arc]);
                }
            }
        }
    }

    /// <summary>Whether exchanging two nodes leaves all affinities as they are.</summary>
    public bool AreTwins(int s, int t)
    {
        if (Start[s + 1] - Start[s] != Start[t + 1] - Start[t] || Between(s, s) != Between(t, t))
        {
            return false;
        }

        bool IsBetweenThem(int arc) => Target[arc] == s || Target[arc] == t;
        var other = Start[t];
        for (var arc = Start[s]; arc < Start[s + 1]; arc++)
        {
            if (IsBetweenThem(arc))
            {
                continue;
            }

            while (IsBetweenThem(other))
            {
                other++;
            }

            if (Target[arc] != Target[other] || Affinity[arc] != Affinity[other])
            {
                return false;
            }

            other++;
        }

        return true;
    }

    private static void Check(Edge edge, int nodeCount)
    {
        if ((uint)edge.From >= nodeCount || (uint)edge.To >= nodeCount)
        {
            throw new BadInputException($"{edge} has an end outside the nodes 0 to {nodeCount - 1}.");
        }

        if (!(edge.Affinity > 0 && edge.Cost > 0 && double.IsFinite(edge.Affinity) && double.IsFinite(edge.Cost)))
        {
            throw new BadInputException($"{edge} needs a positive, finite affinity and cost.");
        }
    }
}
