using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace Reproduce.Datasets;

/// <summary>
/// A graph with its nodes in a fixed random order. Rounding follows the order of the nodes, and files are often sorted
/// by class, so where distances tie, their last digits could give the classes away.
/// </summary>
/// <param name="Graph">The same graph, with the same names.</param>
/// <param name="Places">Where each node of the original now stands.</param>
/// <param name="Nodes">The other way round: the original node at each place.</param>
internal sealed record ShuffledGraph(Graph Graph, int[] Places, int[] Nodes)
{
    /// <summary>It is made once for all the units of a graph.</summary>
    public static ShuffledGraph Of(Graph graph) => graph.Shared(nameof(ShuffledGraph), Shuffle);

    /// <summary>A matrix of this graph, in the order of the original.</summary>
    public SquareMatrix Restore(SquareMatrix shuffled)
    {
        var restored = new SquareMatrix(shuffled.Size) { CertifiedGap = shuffled.CertifiedGap };
        Computation.For(restored.Size, node =>
        {
            var places = Places;
            var from = shuffled.Row(places[node]);
            var to = restored.Row(node);
            for (var other = 0; other < places.Length; other++)
            {
                to[other] = from[places[other]];
            }
        });
        return restored;
    }

    private static ShuffledGraph Shuffle(Graph graph)
    {
        var places = new SeededRandom(0).Permutation(graph.NodeCount);
        var nodes = new int[graph.NodeCount];
        foreach (var (node, place) in places.Index())
        {
            nodes[place] = node;
        }

        var names = nodes.Select(node => graph.Names[node]);
        var edges = graph.Edges.Select(edge => edge with { From = places[edge.From], To = places[edge.To] });
        return new ShuffledGraph(new Graph(graph.NodeCount, edges, names), places, nodes);
    }
}
