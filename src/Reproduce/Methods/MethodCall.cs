using System.Collections.Concurrent;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Methods.External;

namespace Reproduce.Methods;

/// <summary>One grid point on one graph, ready to be computed, started or read.</summary>
/// <param name="point">The method, and its parameter.</param>
/// <param name="dataset">The graph.</param>
/// <param name="host">Starts an external method's program.</param>
/// <param name="random">For each repeat, the stream of Leiden, or of a program's seed and the order of its nodes.</param>
/// <param name="shared">What the units before this one have computed of it.</param>
internal sealed class MethodCall(
    GridPoint point,
    Dataset dataset,
    ProgramHost host,
    Func<int, SeededRandom> random,
    SharedResult shared
)
{
    private readonly ConcurrentBag<double> secondsOfCalls = [];
    private double? secondsOfMatrices;

    public GridPoint Point => point;

    public Method Method => point.Method;

    /// <summary>The widest relative error in the matrix, if an iterative solver certified one.</summary>
    public double? CertifiedGap { get; private set; }

    /// <summary>Whether its result is one of many that it might have given. Known once it has given one.</summary>
    public bool IsRandom { get; private set; }

    /// <summary>For one matrix, call of a program or run of Leiden, without the learner. Null for a stored result.</summary>
    public double? Seconds => secondsOfCalls.IsEmpty ? secondsOfMatrices : secondsOfCalls.Average();

    /// <summary>
    /// Each matrix with the repeats that use it: one for all, or one for each if the method is random. Otherwise its own
    /// randomness would be missing from the repeats' spread. Each matrix is disposed of when the next is asked for.
    /// </summary>
    /// <param name="repeats">How many there are.</param>
    /// <param name="clusters">For a method that asks; by default, as many as the graph has classes.</param>
    public IEnumerable<(NodeMatrix Matrix, int[] Repeats)> Matrices(int repeats, int? clusters = null) =>
        ByComponent(repeats, clusters).Select(given => (given.Matrices.Single(), given.Repeats));

    /// <summary>The same for a graph that may not be connected, with a matrix for each of its outline's components.</summary>
    public IEnumerable<(NodeMatrix[] Matrices, int[] Repeats)> ByComponent(int repeats, int? clusters = null)
    {
        for (var repeat = 0; repeat == 0 || (IsRandom && repeat < repeats); repeat++)
        {
            var matrices = repeat == 0 ? First(clusters) : Compute(repeat, clusters);
            try
            {
                yield return (matrices, IsRandom ? [repeat] : [.. Enumerable.Range(0, repeats)]);
            }
            finally
            {
                Array.ForEach(matrices, matrix => matrix.Dispose());
            }
        }
    }

    public NodeMatrix Matrix() => First(clusters: null).Single();

    /// <summary>With the rows in the order of the dataset's nodes.</summary>
    public SquareMatrix DistancesByNode()
    {
        using var matrix = Matrix();
        return matrix.Order.ByNode(matrix.ToDistances());
    }

    /// <summary>For a method that returns clusters: in each repeat, each node's cluster.</summary>
    public int[][] Partitions(int clusters, int repeats)
    {
        if (Method is not LeidenMethod)
        {
            return External(clusters).Partitions(host, repeats);
        }

        var leiden = new Leiden(point.OwnValue!.Value);
        var partitions = new int[repeats][];
        Computation.For(repeats, repeat =>
        {
            var (found, seconds) = UnsharedTime.Of(() => leiden.Cluster(dataset.Graph, random(repeat)));
            partitions[repeat] = [.. found];
            secondsOfCalls.Add(seconds);
        });
        return partitions;
    }

    /// <summary>For a program that returns classes: what it makes of each row of known ones.</summary>
    public int[][] Classes(List<int[]> known, int repeat) =>
        External(dataset.Outline.ClassNames.Count).Classes(host, repeat, known);

    /// <summary>Tries such a program on a few rows, which sets <see cref="IsRandom"/>. These small calls are not timed.</summary>
    public void CheckClasses(List<int[]> known)
    {
        var untimed = External(dataset.Outline.ClassNames.Count) with { RecordSeconds = null };
        IsRandom = new ClassChecks(untimed, host, known).IsRandom();
    }

    /// <summary>A built-in method on any connected graph, such as a component of the dataset's, or of a training graph.</summary>
    public NodeMatrix BuiltInOn(Graph connected, int? clusters = null)
    {
        var (order, shuffled) = Shuffled(connected);
        try
        {
            var value = Method.AsksForClusters(point) ? clusters ?? dataset.Outline.ClassNames.Count : point.OwnValue ?? 0;
            var values = Timed(() => ((BuiltInMethod)Method).Matrix(shuffled, value));
            CertifiedGap = values.CertifiedGap > (CertifiedGap ?? -1) ? values.CertifiedGap : CertifiedGap;
            return new NodeMatrix(values, Method.IsKernel, order, shuffled);
        }
        catch (BadInputException refusal) when (connected.IsMinorComponent && !refusal.IsLackOfMemory)
        {
            var where = $"In the component of {connected.NodeCount:N0} nodes around {connected.Names[0]}";
            throw new BadInputException($"{where}: {refusal.Message}");
        }
    }

    /// <summary>A program's matrix, by node, on a graph that stands in for the dataset's. It is only for scoring pairs.</summary>
    public SquareMatrix ProgramOn(Graph graph)
    {
        var call = External(graph.ClassNames.Count) with { Dataset = dataset with { Outline = new(graph) }, ScoresPairs = true };
        return call.Matrix(host, repeat: 0);
    }

    /// <summary>Does some of a built-in method's own work, such as that on one component.</summary>
    public T Timed<T>(Func<T> compute)
    {
        var (value, seconds) = UnsharedTime.Of(compute);
        secondsOfMatrices = (secondsOfMatrices ?? 0) + seconds;
        return value;
    }

    /// <summary>All the calls on a graph share its shuffled copy.</summary>
    private static (Permutation Order, Graph Shuffled) Shuffled(Graph graph) =>
        graph.Shared("shuffled", _ =>
        {
            var order = Permutation.OfMatrices(graph.NodeCount);
            return (order, order.ByRow(graph));
        });

    /// <summary>The matrices of the first repeat. Each unit that shares them reports the time that they took.</summary>
    private NodeMatrix[] First(int? clusters)
    {
        var told = Method.AsksForClusters(point) ? clusters : null;
        var result = shared.Take(told, () => new MethodResult(Compute(repeat: 0, clusters), Seconds, CertifiedGap, IsRandom));
        (_, secondsOfMatrices, CertifiedGap, IsRandom) = result;
        return result.Matrices;
    }

    private NodeMatrix[] Compute(int repeat, int? clusters)
    {
        if (Method is BuiltInMethod)
        {
            return Array.ConvertAll(dataset.Outline.Components, component => BuiltInOn(component.Graph, clusters));
        }

        using var whole = ExternalMatrix(repeat, clusters);
        NodeMatrix Cut(Component component)
        {
            var (order, shuffled) = Shuffled(component.Graph);
            return new NodeMatrix(Permutation.Among(whole, order.ByRow(component.Nodes)), Method.IsKernel, order, shuffled);
        }

        return Array.ConvertAll(dataset.Outline.Components, Cut);
    }

    private SquareMatrix ExternalMatrix(int repeat, int? clusters)
    {
        var external = External(clusters ?? dataset.Graph.ClassNames.Count);
        var byNode = external.Matrix(host, repeat);
        IsRandom = repeat > 0 || external.IsRandom(host, byNode);
        return byNode;
    }

    private ExternalCall External(int clusters) =>
        new((ExternalMethod)Method, point.Parameter, dataset, clusters, random)
        {
            RecordSeconds = secondsOfCalls.Add,
            Kept = shared.Calls,
        };
}
