using GraphDistances.Graphs;

namespace GraphDistances.Distances.Flows;

/// <summary>
/// A spanning tree of the strongest edges. Potentials are held as their drops along its branches. The drop across any
/// other edge is then a sum over stronger branches, and keeps its digits however large the potentials are.
/// </summary>
internal sealed class FlowTree
{
    private readonly int[] parents;
    private readonly int[] depths;

    /// <summary>For each node but the last, which is the root: the branch that leads to its parent.</summary>
    private readonly int[] branchOf;

    public FlowTree(int nodeCount, Edge[] edges)
    {
        var parts = new Components(nodeCount);
        var branches = new List<(int Node, int Other, int Edge)>();
        foreach (var (e, edge) in edges.Index().OrderByDescending(edge => edge.Item.Affinity))
        {
            if (parts.Root(edge.From) != parts.Root(edge.To))
            {
                parts.Join(edge.From, edge.To);
                branches.AddRange((edge.From, edge.To, e), (edge.To, edge.From, e));
            }
        }

        parents = new int[nodeCount];
        depths = new int[nodeCount];
        var edgeAbove = new int[nodeCount - 1];
        var around = branches.ToLookup(branch => branch.Node);
        var root = nodeCount - 1;
        parents[root] = root;
        var reached = new Queue<int>([root]);
        while (reached.TryDequeue(out var node))
        {
            foreach (var (_, child, edge) in around[node].Where(branch => branch.Other != parents[node]))
            {
                parents[child] = node;
                depths[child] = depths[node] + 1;
                edgeAbove[child] = edge;
                reached.Enqueue(child);
            }
        }

        var deepestFirst = Enumerable.Range(0, root).OrderByDescending(node => depths[node]);
        LeavesFirst = [.. deepestFirst.Select(node => (node, parents[node], edgeAbove[node]))];

        // The busiest branches come first, which keeps an elimination from the last one sparse.
        branchOf = [.. Enumerable.Range(0, root)];
        var steps = edges.SelectMany(edge => Route(edge.From, edge.To)).CountBy(step => step.Branch);
        int[] busiestFirst = [.. steps.OrderByDescending(node => node.Value).Select(node => node.Key)];
        foreach (var (branch, node) in busiestFirst.Index())
        {
            branchOf[node] = branch;
        }

        EdgeOf = Array.ConvertAll(busiestFirst, node => edgeAbove[node]);
        Routes = Array.ConvertAll(edges, edge => Route(edge.From, edge.To));
    }

    /// <summary>Each node but the root, after all that are below it.</summary>
    public (int Node, int Parent, int Edge)[] LeavesFirst { get; }

    /// <summary>The edge that each branch is.</summary>
    public int[] EdgeOf { get; }

    /// <summary>For each edge, the route between its ends.</summary>
    public (int Branch, int Sign)[][] Routes { get; }

    /// <summary>The branches between two nodes, each with 1 if it is passed towards the root, and otherwise −1.</summary>
    public (int Branch, int Sign)[] Route(int from, int to)
    {
        var route = new List<(int, int)>();
        while (from != to)
        {
            if (depths[from] >= depths[to])
            {
                route.Add((branchOf[from], 1));
                from = parents[from];
            }
            else
            {
                route.Add((branchOf[to], -1));
                to = parents[to];
            }
        }

        return [.. route];
    }
}
