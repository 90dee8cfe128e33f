using CSparse;
using CSparse.Ordering;
using CSparse.Storage;
using GraphDistances.Graphs;

namespace GraphDistances.Distances.Sparse;

/// <summary>
/// The step at which each node is taken out of the network, chosen so that few new edges arise. The nodes whose distances
/// are wanted are kept for last, so the steps before them leave nothing that has to be stored.
/// </summary>
internal sealed class EliminationOrder
{
    /// <summary>The top is at least this share of the kept nodes. <see cref="SparseInverse{T}"/> holds their rows.</summary>
    public const double TopShare = 0.1;

    /// <param name="graph">The graph.</param>
    /// <param name="kept">Distinct nodes.</param>
    public EliminationOrder(Graph graph, int[] kept)
    {
        var isKept = new bool[graph.NodeCount];
        Array.ForEach(kept, node => isKept[node] = true);
        FirstKept = graph.NodeCount - kept.Length;

        // The last node is grounded where that is needed, and the best connected one loses the fewest digits.
        var hub = kept.MaxBy(node => graph.Degrees[node]);
        var sparing = graph.Shared(nameof(MinimumDegree), MinimumDegree);
        var others = Array.FindAll(sparing, node => !isKept[node]);
        int[] draft = [.. others, .. Array.FindAll(sparing, node => isKept[node] && node != hub), hub];
        var parents = Tree(graph, draft);
        var sizes = SubtreeSizes(parents);

        // Any order with children before parents has the same edges. This one keeps subtrees together, and ends with the top.
        var keptSizes = sizes[FirstKept..];
        Array.Sort(keptSizes);
        var largestBelowTop = keptSizes[kept.Length - 1 - (int)(TopShare * kept.Length)];
        var postorder = Postorder(parents, sizes);
        var top = Array.FindAll(postorder, step => step >= FirstKept && sizes[step] > largestBelowTop);
        int[] draftSteps =
        [
            .. Array.FindAll(postorder, step => step < FirstKept),
            .. Array.FindAll(postorder, step => step >= FirstKept && sizes[step] <= largestBelowTop),
            .. top,
        ];
        var finalSteps = Inverse(draftSteps);
        FirstTop = graph.NodeCount - top.Length;
        Nodes = Array.ConvertAll(draftSteps, step => draft[step]);
        Steps = Inverse(Nodes);
        Parents = Array.ConvertAll(draftSteps, step => parents[step] < 0 ? -1 : finalSteps[parents[step]]);
    }

    /// <summary>The node of each step.</summary>
    public int[] Nodes { get; }

    /// <summary>The step of each node.</summary>
    public int[] Steps { get; }

    /// <summary>
    /// For each step, the first later one that it has an edge to by then; −1 for the last. The others are its ancestors.
    /// </summary>
    public int[] Parents { get; }

    public int FirstKept { get; }

    /// <summary>From here on come the steps with the largest subtrees, which most paths lead through.</summary>
    public int FirstTop { get; }

    /// <summary>Amestoy, Davis and Duff's approximate minimum degree.</summary>
    private static int[] MinimumDegree(Graph graph)
    {
        var n = graph.NodeCount;
        var pattern = new SymbolicColumnStorage(n, n, graph.Arcs.Start, graph.Arcs.Target, true);
        return AMD.Generate(pattern, ColumnOrdering.MinimumDegreeAtPlusA)[..n];
    }

    /// <summary>The elimination tree, by Liu's algorithm.</summary>
    private static int[] Tree(Graph graph, int[] nodes)
    {
        var steps = Inverse(nodes);
        var parents = new int[nodes.Length];
        var subtrees = new Components(nodes.Length);
        for (var step = 0; step < nodes.Length; step++)
        {
            parents[step] = -1;
            foreach (var neighbour in graph.Arcs.Target.AsSpan(graph.Arcs.Of(nodes[step])))
            {
                var root = subtrees.Root(steps[neighbour]);
                if (root < step)
                {
                    parents[root] = step;
                    subtrees.Join(step, root);
                }
            }
        }

        return parents;
    }

    private static int[] SubtreeSizes(int[] parents)
    {
        var sizes = new int[parents.Length];
        Array.Fill(sizes, 1);
        for (var step = 0; step < parents.Length - 1; step++)
        {
            sizes[parents[step]] += sizes[step];
        }

        return sizes;
    }

    /// <summary>
    /// Each step after all of its subtree, and right after its largest child, with which it shares the most edges.
    /// </summary>
    private static int[] Postorder(int[] parents, int[] sizes)
    {
        var n = parents.Length;
        var largestChildSize = new int[n];
        var largestChild = new int[n];
        for (var step = 0; step < n - 1; step++)
        {
            if (sizes[step] >= largestChildSize[parents[step]])
            {
                largestChildSize[parents[step]] = sizes[step];
                largestChild[parents[step]] = step;
            }
        }

        var places = new int[n];
        var nextFree = new int[n];
        for (var step = n - 1; step >= 0; step--)
        {
            var parent = parents[step];
            if (parent < 0 || largestChild[parent] == step)
            {
                places[step] = parent < 0 ? n - 1 : places[parent] - 1;
            }
            else
            {
                places[step] = nextFree[parent];
                nextFree[parent] -= sizes[step];
            }

            nextFree[step] = places[step] - 1 - largestChildSize[step];
        }

        return Inverse(places);
    }

    private static int[] Inverse(int[] permutation)
    {
        var inverse = new int[permutation.Length];
        for (var i = 0; i < permutation.Length; i++)
        {
            inverse[permutation[i]] = i;
        }

        return inverse;
    }
}
