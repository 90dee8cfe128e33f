using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.Statistics;
using Reproduce.Methods;
using Reproduce.Running;

namespace Reproduce.Experiments.Clustering;

/// <param name="ByRepeat">Each node's cluster.</param>
/// <param name="Best">The best of those.</param>
/// <param name="FoundTwice">The share of the repeats in which several starts found the best. Null without starts.</param>
internal sealed record Clusterings(int[][] ByRepeat, int[] Best, double? FoundTwice = null);

/// <summary>A way to find clusters, with all its settings. These are its part of the cache key.</summary>
internal abstract record Clusterer
{
    /// <summary>How many to find.</summary>
    public int Clusters { get; init; }

    /// <summary>Whether its repeats differ only in how they break ties.</summary>
    public virtual bool DrawsOnlyTies => false;

    /// <summary>Its time and its matrices, for all repeats on a graph with so many nodes.</summary>
    public abstract CostEstimate Cost(double nodes, int repeats);

    /// <param name="call">The method on the graph.</param>
    /// <param name="graph">That graph.</param>
    /// <param name="repeats">How many partitions to return.</param>
    /// <param name="random">Each repeat's stream. It is the same for all methods, so they all get the same starts.</param>
    /// <exception cref="BadInputException">It found none, and so this one cell is refused.</exception>
    public abstract Clusterings Cluster(MethodCall call, Graph graph, int repeats, Func<int, SeededRandom> random);
}

/// <summary>For a method that returns clusters itself. Its best repeat is that of the highest modularity.</summary>
internal sealed record OwnClusters : Clusterer
{
    public override CostEstimate Cost(double nodes, int repeats) => new();

    public override Clusterings Cluster(MethodCall call, Graph graph, int repeats, Func<int, SeededRandom> random)
    {
        var given = call.Partitions(Clusters, repeats);
        return new(given, Best: given.MaxBy(clusters => Modularity.Of(graph, clusters))!);
    }
}

/// <summary>One that works on the method's matrix. Its best repeat is that of the least loss.</summary>
internal abstract record MatrixClusterer(bool ClipsEigenvalues) : Clusterer
{
    /// <summary>The kernel, its eigenvectors, the two factors of the result, the result, and the solver's copy.</summary>
    private const int MatricesToClip = 6;

    /// <summary>The n×n matrices that it holds at once.</summary>
    protected virtual int Matrices => 1;

    public override CostEstimate Cost(double nodes, int repeats) =>
        new()
        {
            Seconds = repeats * SecondsOfRepeat(nodes),
            SharedSeconds = (repeats * SharedSecondsOfRepeat(nodes)) + (ClipsEigenvalues ? 3e-9 * Math.Pow(nodes, 3) : 0),
            Matrices = ClipsEigenvalues ? MatricesToClip : Matrices,
        };

    public override Clusterings Cluster(MethodCall call, Graph graph, int repeats, Func<int, SeededRandom> random)
    {
        var found = new List<(int[] Clusters, double Loss, bool IsFoundTwice)>();
        foreach (var (given, itsRepeats) in call.Matrices(repeats, Clusters))
        {
            using var matrix = ClipsEigenvalues ? given.Clipped() : given;
            foreach (var partition in Partitions(matrix, Array.ConvertAll(itsRepeats, repeat => random(repeat))))
            {
                found.Add((matrix.Order.ByNode(partition.Clusters), Loss(partition, matrix), partition.TimesFound > 1));
            }
        }

        double? foundTwice = DrawsOnlyTies ? null : found.Average(one => one.IsFoundTwice ? 1 : 0);
        return new([.. found.Select(one => one.Clusters)], Best: found.MinBy(one => one.Loss).Clusters, foundTwice);
    }

    /// <summary>For each repeat's stream, a cluster for each row of the matrix.</summary>
    protected abstract Partition[] Partitions(NodeMatrix matrix, SeededRandom[] streams);

    protected virtual double Loss(Partition partition, NodeMatrix matrix) => partition.Inertia;

    /// <summary>Roughly, on one core.</summary>
    protected abstract double SecondsOfRepeat(double nodes);

    /// <summary>The same for the work that serves any number of clusters.</summary>
    protected virtual double SharedSecondsOfRepeat(double nodes) => 0;
}
