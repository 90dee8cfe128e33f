using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;

namespace GraphDistances.Distances.Flows;

/// <summary>
/// Where each number goes when a Laplacian on the graph's edges is factorised. That is done millions of times with other
/// weights, so every step is listed beforehand.
/// </summary>
internal sealed class FlowPattern
{
    /// <summary>
    /// Conjugate gradients need more steps on a wider graph. So many multiplications, for each edge and each hop of the
    /// diameter, cost about as much as they do.
    /// </summary>
    private const int WorkOfGradients = 5;

    /// <summary>They need many times as many steps again on widely spread weights.</summary>
    private const int MostSlowdown = 12;

    /// <summary>A longer list of steps would take over 80 MB.</summary>
    private const int MostWork = 20_000_000;

    private FlowPattern(EliminationOrder order, List<int[]> columns, Edge[] edges)
    {
        Nodes = order.Nodes;
        Starts = new int[columns.Count + 1];
        foreach (var (step, column) in columns.Index())
        {
            Starts[step + 1] = Starts[step] + column.Length;
        }

        int Entry(int earlier, int later) => Starts[earlier] + columns[earlier].AsSpan().BinarySearch(later);
        int EntryOf(int one, int other) => Entry(Math.Min(one, other), Math.Max(one, other));
        Neighbours = [.. columns.SelectMany(column => column, (_, step) => order.Nodes[step])];
        EdgeEntries = Array.ConvertAll(edges, edge => EntryOf(order.Steps[edge.From], order.Steps[edge.To]));
        var filled = new List<int>();
        foreach (var column in columns)
        {
            for (var i = 0; i < column.Length; i++)
            {
                filled.AddRange(column.Skip(i + 1).Select(later => Entry(column[i], later)));
            }
        }

        Filled = [.. filled];
    }

    /// <summary>The node that each step takes out. The last is grounded.</summary>
    public int[] Nodes { get; }

    /// <summary>Where each step's entries start: its node's edges to the nodes that are left by then.</summary>
    public int[] Starts { get; }

    /// <summary>The node at the far end of each entry.</summary>
    public int[] Neighbours { get; }

    /// <summary>The entry of each of the graph's own edges.</summary>
    public int[] EdgeEntries { get; }

    /// <summary>For each step and each two of its entries, in order: the entry that joins their far ends.</summary>
    public int[] Filled { get; }

    /// <summary>Null if the factor would not be sparse enough to pay.</summary>
    public static FlowPattern? Of(Graph graph, Edge[] edges)
    {
        var hops = AllPairsPaths.FarApart(graph, [.. Enumerable.Repeat(1.0, graph.Arcs.Count)]);
        var spread = edges.Max(edge => edge.Affinity) / edges.Min(edge => edge.Affinity);
        var slowdown = Math.Min(MostSlowdown, Math.Pow(spread, 0.25));
        var mostWork = Math.Min(MostWork, WorkOfGradients * hops * slowdown * edges.Length);
        var order = new EliminationOrder(graph, [.. Enumerable.Range(0, graph.NodeCount)]);
        var later = Array.ConvertAll(order.Nodes, _ => new SortedSet<int>());
        var columns = new List<int[]>();
        double work = 0;
        for (var step = 0; step < graph.NodeCount; step++)
        {
            var neighbours = graph.Arcs.Target[graph.Arcs.Of(order.Nodes[step])].Select(node => order.Steps[node]);
            later[step].UnionWith(neighbours.Where(other => other > step));
            columns.Add([.. later[step]]);
            work += Supernode.Triangle(later[step].Count);
            if (work > mostWork)
            {
                return null;
            }

            if (columns[step] is [var parent, .. var others])
            {
                later[parent].UnionWith(others);
            }
        }

        return new FlowPattern(order, columns, edges);
    }
}
