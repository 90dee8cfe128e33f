using System.Runtime.CompilerServices;

namespace GraphDistances.Graphs;

/// <summary>Connected components, by union–find.</summary>
internal sealed class Components(int nodeCount)
{
    private readonly int[] parent = [.. Enumerable.Range(0, nodeCount)];

    public int Count { get; private set; } = nodeCount;

    public static Components Of(int nodeCount, ReadOnlySpan<Edge> edges)
    {
        var components = new Components(nodeCount);
        for (var e = 0; e < edges.Length && components.Count > 1; e++)
        {
            components.Join(edges[e].From, edges[e].To);
        }

        return components;
    }

    /// <summary>The node that stands for this node's component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Root(int node)
    {
        while (parent[node] != node)
        {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }

        return node;
    }

    /// <summary>Merges two components. The root of the first stands for both.</summary>
    public void Join(int first, int second)
    {
        first = Root(first);
        second = Root(second);
        if (first != second)
        {
            parent[second] = first;
            Count--;
        }
    }

    /// <summary>The nodes of each component, the largest component first.</summary>
    public int[][] Members() =>
        [
            .. Enumerable
                .Range(0, parent.Length)
                .GroupBy(Root)
                .Select(nodes => nodes.ToArray())
                .OrderByDescending(nodes => nodes.Length),
        ];
}
