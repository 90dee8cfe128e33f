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
    public static ShuffledGraph Of(Graph graph) =>
        graph.Shared(nameof(ShuffledGraph), _ => Of(graph, new SeededRandom(0)));

    /// <summary>A matrix of this graph, in the order of the original.</summary>
    public SquareMatrix Restore(SquareMatrix shuffled) => Reordered(shuffled, Places);

    /// <summary>A matrix of the original, in the order of this graph.</summary>
    public SquareMatrix Shuffle(SquareMatrix original) => Reordered(original, Nodes);

    public static ShuffledGraph Of(Graph graph, SeededRandom random)
    {
        var places = random.Permutation(graph.NodeCount);
        var nodes = new int[graph.NodeCount];
        foreach (var (node, place) in places.Index())
        {
            nodes[place] = node;
        }

        var names = nodes.Select(node => graph.Names[node]);
        var edges = graph.Edges.Select(edge => edge with { From = places[edge.From], To = places[edge.To] });
        return new ShuffledGraph(new Graph(graph.NodeCount, edges, names), places, nodes);
    }

    private static SquareMatrix Reordered(SquareMatrix matrix, int[] order)
    {
        var reordered = new SquareMatrix(matrix.Size) { CertifiedGap = matrix.CertifiedGap };
        Computation.For(reordered.Size, node =>
        {
            var sources = order;
            var from = matrix.Row(sources[node]);
            var to = reordered.Row(node);
            for (var other = 0; other < sources.Length; other++)
            {
                to[other] = from[sources[other]];
            }
        });
        return reordered;
    }
}
