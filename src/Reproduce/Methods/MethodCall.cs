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
    public GridPoint Point => point;

    public Method Method => point.Method;

    /// <summary>The widest relative error in the matrix, if an iterative solver certified one.</summary>
    public double? CertifiedGap { get; private set; }

    /// <summary>Whether its matrix is one of many that it might have given. Known once it has given one.</summary>
    public bool IsRandom { get; private set; }

    /// <summary>
    /// Each matrix with the repeats that use it: one for all, or one for each if the method is random. Otherwise its own
    /// randomness would be missing from the repeats' spread. Each matrix is disposed of when the next is asked for.
    /// </summary>
    /// <param name="repeats">How many there are.</param>
    /// <param name="clusters">For a program's <c>{clusters}</c>; by default, as many as the graph has classes.</param>
    public IEnumerable<(NodeMatrix Matrix, int[] Repeats)> Matrices(int repeats, int? clusters = null)
    {
        using (var first = Matrix(repeat: 0, clusters))
        {
            yield return (first, IsRandom ? [0] : [.. Enumerable.Range(0, repeats)]);
        }

        for (var repeat = 1; IsRandom && repeat < repeats; repeat++)
        {
            using var matrix = Matrix(repeat, clusters);
            yield return (matrix, [repeat]);
        }
    }

    public NodeMatrix Matrix(int repeat = 0, int? clusters = null)
    {
        // All the calls on a graph share its shuffled copy.
        var (order, shuffled) = dataset.Graph.Shared("shuffled", Shuffle);
        var values = Method.External is null ? point.Matrix(shuffled) : ExternalMatrix(order, repeat, clusters);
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

    private SquareMatrix ExternalMatrix(Permutation order, int repeat, int? clusters)
    {
        var external = External(clusters ?? dataset.Graph.ClassNames.Count);
        using var byNode = external.Matrix(host, repeat);
        IsRandom = repeat > 0 || external.IsRandom(host, byNode);
        return order.ByRow(byNode);
    }

    private ExternalCall External(int clusters) => new(Method.External!, point.Parameter, dataset, clusters, random);
}
