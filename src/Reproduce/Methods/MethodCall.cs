using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Methods.External;

namespace Reproduce.Methods;

/// <summary>One grid point on one graph, ready to be computed, started or read.</summary>
/// <param name="point">The method, and its parameter.</param>
/// <param name="dataset">The graph.</param>
/// <param name="host">Starts an external method's program.</param>
/// <param name="random">For each repeat, the stream of that program's seed and of the order of its nodes.</param>
internal sealed class MethodCall(GridPoint point, Dataset dataset, ProgramHost host, Func<int, SeededRandom> random)
{
    public Method Method => point.Method;

    /// <summary>The widest relative error in the matrix, if an iterative solver certified one.</summary>
    public double? CertifiedGap { get; private set; }

    /// <param name="clusters">For a program's <c>{clusters}</c>; by default, as many as the graph has classes.</param>
    public NodeMatrix Matrix(int? clusters = null)
    {
        // All the calls on a graph share its shuffled copy.
        var (order, shuffled) = dataset.Graph.Shared("shuffled", Shuffle);
        var values = Method.External is null ? point.Matrix(shuffled) : ExternalMatrix(order, clusters);
        CertifiedGap = values.CertifiedGap;
        return new NodeMatrix(values, Method.IsKernel, order, shuffled);
    }

    /// <summary>With the rows in the order of the dataset's nodes.</summary>
    public SquareMatrix DistancesByNode()
    {
        using var matrix = Matrix();
        return matrix.Order.ByNode(matrix.ToDistances());
    }

    /// <summary>For a method that returns clusters: in each repeat, each node's cluster.</summary>
    public int[][] Partitions(int clusters, int repeats) => External(clusters).Partitions(host, repeats);

    private static (Permutation Order, Graph Shuffled) Shuffle(Graph graph)
    {
        var order = new Permutation(graph.NodeCount, new SeededRandom(0));
        return (order, order.ByRow(graph));
    }

    private SquareMatrix ExternalMatrix(Permutation order, int? clusters)
    {
        using var byNode = External(clusters ?? dataset.Graph.ClassNames.Count).Matrix(host);
        return order.ByRow(byNode);
    }

    private ExternalCall External(int clusters) => new(Method.External!, point.Parameter, dataset, clusters, random);
}
