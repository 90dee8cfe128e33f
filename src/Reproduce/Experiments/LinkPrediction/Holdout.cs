using GraphDistances.Graphs;
using Reproduce.Datasets;

namespace Reproduce.Experiments.LinkPrediction;

/// <summary>A graph with some edges hidden.</summary>
/// <param name="Train">All the nodes, and the edges that are left.</param>
/// <param name="Hidden">The edges to find.</param>
/// <param name="Others">As many pairs that were no edge.</param>
internal sealed record EdgeSplit(Graph Train, (int, int)[] Hidden, (int, int)[] Others);

/// <summary>Hides a share of a graph's edges. Loops are neither counted nor hidden.</summary>
/// <param name="Share">Of the edges.</param>
/// <param name="KeepsConnected">Whether an edge stays if its loss would split a component.</param>
/// <param name="NonEdges">How the other pairs are drawn.</param>
internal sealed record Holdout(double Share, bool KeepsConnected, NonEdges NonEdges)
{
    public EdgeSplit Split(Graph graph, SeededRandom random)
    {
        Edge[] edges = [.. graph.Edges.Where(edge => edge.From != edge.To)];
        random.Shuffle(edges.AsSpan());
        var mayBeHidden = KeepsConnected ? OnCycles(edges, graph.NodeCount) : edges;
        (int, int)[] hidden = [.. mayBeHidden.Take(CountOf(edges.Length)).Select(edge => (edge.From, edge.To))];
        var isHidden = hidden.ToHashSet();
        var left = graph.Edges.Where(edge => !isHidden.Contains((edge.From, edge.To)));
        var train = graph.WithEdges(left);
        return new EdgeSplit(train, hidden, NonEdges.Draw(train, hidden, hidden.Length, random));
    }

    /// <summary>How many edges are hidden for the test, and then for tuning.</summary>
    public (int Test, int Tuning) CountsOn(GraphOutline graph)
    {
        var edges = graph.EdgeCount - graph.LoopCount;
        return (CountOf(edges), CountOf(edges - CountOf(edges)));
    }

    /// <summary>Why a graph cannot be split so, to follow its name. Null if it can.</summary>
    /// <param name="graph">The whole graph.</param>
    /// <param name="isTuned">Whether its training graph must be split again.</param>
    public string? Fault(GraphOutline graph, bool isTuned)
    {
        var edges = graph.EdgeCount - graph.LoopCount;
        var forTest = CountsOn(graph).Test;
        var forTuning = isTuned ? CountsOn(graph).Tuning : 0;
        if (forTest == 0 || (isTuned && forTuning == 0))
        {
            var purpose = forTest == 0 ? "" : " for tuning, once the test edges are hidden";

            // Hiding half leaves the most to hide again.
            var remedy = Share > 0.5 ? "Lower `held-out`." : "Raise `held-out`.";
            var isTooSmall = edges < (isTuned ? 3 : 2);
            return $"has {Numbers.Count(edges, "edge")}, so a share of {Share} hides none{purpose}. "
                + (isTooSmall ? "Use a larger graph." : remedy);
        }

        var otherPairs = (graph.PairsAcrossSides ?? (graph.NodeCount * (graph.NodeCount - 1L) / 2)) - edges;
        if (otherPairs < forTest)
        {
            return $"is too dense: its {forTest:N0} hidden edges need as many pairs without an edge, and it has {otherPairs:N0}. "
                + (otherPairs == 0 ? "Remove its weakest edges." : "Lower `held-out`.")
                + (graph.PairsAcrossSides is null ? "" : " If nodes of one side may be joined too, give it `two-mode: false`.");
        }

        var spare = edges - (graph.NodeCount - graph.ComponentCount);
        if (!KeepsConnected || spare >= forTest + forTuning)
        {
            return null;
        }

        var wanted = $"{forTest:N0} are to be hidden" + (isTuned ? $" for the test, and {forTuning:N0} more for tuning" : "");
        return spare == 0
            ? "has no cycle, so hiding any edge would split it. Remove `keep-connected`."
            : $"can lose only {Numbers.Count(spare, "edge")} without splitting, and {wanted}. "
                + "Lower `held-out`, or remove `keep-connected`.";
    }

    /// <summary>The margin keeps 0.29 × 100 from being rounded down to 28.</summary>
    private int CountOf(int edges) => Math.Min(edges - 1, (int)((Share * edges) + 1e-9));

    /// <summary>
    /// Those that can go, one after another, without splitting a component. An edge can if the later ones join its ends too.
    /// </summary>
    private static Edge[] OnCycles(Edge[] edges, int nodeCount)
    {
        var components = new Components(nodeCount);
        var spare = new Stack<Edge>();
        foreach (var edge in Enumerable.Reverse(edges))
        {
            if (components.Root(edge.From) == components.Root(edge.To))
            {
                spare.Push(edge);
            }

            components.Join(edge.From, edge.To);
        }

        return [.. spare];
    }
}
