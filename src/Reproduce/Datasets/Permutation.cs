using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace Reproduce.Datasets;

/// <summary>Another order of a dataset's nodes, as the rows of a matrix have them.</summary>
internal sealed class Permutation
{
    public Permutation(int nodeCount, SeededRandom random)
    {
        RowOfNode = random.Permutation(nodeCount);
        NodeOfRow = new int[nodeCount];
        foreach (var (node, row) in RowOfNode.Index())
        {
            NodeOfRow[row] = node;
        }
    }

    public int[] RowOfNode { get; }

    public int[] NodeOfRow { get; }

    /// <summary>The order that the rows of every method's matrix have.</summary>
    public static Permutation OfMatrices(int nodeCount) => new(nodeCount, new SeededRandom(0));

    public T[] ByNode<T>(IReadOnlyList<T> byRow) => Array.ConvertAll(RowOfNode, row => byRow[row]);

    public SquareMatrix ByNode(SquareMatrix byRow) => Among(byRow, RowOfNode);

    public T[] ByRow<T>(IReadOnlyList<T> byNode) => Array.ConvertAll(NodeOfRow, node => byNode[node]);

    /// <summary>The same graph, with the same names, in this order.</summary>
    public Graph ByRow(Graph graph)
    {
        var edges = graph.Edges.Select(edge => edge with { From = RowOfNode[edge.From], To = RowOfNode[edge.To] });
        var names = NodeOfRow.Select(node => graph.Names[node]);
        return new Graph(graph.NodeCount, edges, names, labels: null, mayHaveComponents: true, graph.IsDirected)
        {
            IsMinorComponent = graph.IsMinorComponent,
        };
    }

    /// <summary>The rows and columns with these numbers, in this order.</summary>
    public static SquareMatrix Among(SquareMatrix matrix, int[] order)
    {
        var reordered = new SquareMatrix(order.Length) { CertifiedGap = matrix.CertifiedGap };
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
