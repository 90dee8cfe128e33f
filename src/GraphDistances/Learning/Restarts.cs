using GraphDistances.Graphs;
using GraphDistances.Statistics;

namespace GraphDistances.Learning;

/// <summary>How one run of k-means or k-medoids begins.</summary>
public enum Start
{
    /// <summary>From a random node for each cluster, as in the paper.</summary>
    Nodes,

    /// <summary>From the nodes dealt evenly into the clusters, at random.</summary>
    Partition,

    /// <summary>From nodes that are far apart, drawn by greedy k-means++.</summary>
    KMeansPlusPlus,
}

/// <summary>A clusterer that improves a start until it can do no better. Its nodes are the rows of a matrix.</summary>
/// <remarks>Few results are kept, so the next start may overwrite the clusters of the last.</remarks>
internal interface ILocalSearch
{
    int NodeCount { get; }

    int ClusterCount { get; }

    /// <summary>Sets the squared distance from one node to each.</summary>
    void DistancesFrom(int node, Span<double> distances);

    /// <summary>From one node for each cluster. Null if a cluster becomes empty.</summary>
    Partition? FromNodes(int[] prototypes);

    /// <summary>From each node's cluster. Null if a cluster becomes empty.</summary>
    Partition? FromPartition(int[] clusters);

    /// <summary>Whether only rounding tells some clusters of its latest result apart.</summary>
    bool HasCentresAlike() => false;
}

/// <summary>The random starts of k-means or k-medoids, and which of their results is kept.</summary>
/// <param name="Count">How many starts.</param>
public sealed record Restarts(int Count)
{
    /// <summary>The kinds of start, which take turns.</summary>
    public IReadOnlyList<Start> Starts { get; init; } = [Start.Nodes];

    /// <summary>If given, the result of highest modularity on this graph is kept, instead of that of least inertia.</summary>
    public Graph? ByModularityOn { get; init; }

    /// <summary>For a matrix with its nodes in another order. A stream then gives the same starts as in their own.</summary>
    internal int[]? RowOfNode { get; init; }

    /// <summary>If all starts fail, all nodes share one cluster, and the inertia is infinite.</summary>
    internal Partition BestOf(ILocalSearch search, SeededRandom random)
    {
        BadInputException.ThrowUnless(Count >= 1 && Starts.Count >= 1, "Ask for at least one start.");
        var rows = RowOfNode ?? [.. Enumerable.Range(0, search.NodeCount)];
        Partition? best = null;
        var leastLoss = double.PositiveInfinity;
        var timesFound = 0;
        for (var start = 0; start < Count; start++)
        {
            if (Run(Starts[start % Starts.Count], search, rows, random) is not { } found)
            {
                continue;
            }

            var isSame = best is not null && found.HasClustersOf(best, search.ClusterCount);
            timesFound += isSame ? 1 : 0;
            var loss = Loss(found);
            if (loss < leastLoss && !search.HasCentresAlike())
            {
                best = found with { Clusters = found.Clusters.ToArray() };
                leastLoss = loss;
                timesFound = isSame ? timesFound : 1;
            }
        }

        return (best ?? new Partition(new int[search.NodeCount], double.PositiveInfinity)) with { TimesFound = timesFound };
    }

    /// <summary>The best result has the least.</summary>
    internal double Loss(Partition partition) =>
        ByModularityOn is null ? partition.Inertia : -Modularity.Of(ByModularityOn, partition.Clusters);

    private static Partition? Run(Start start, ILocalSearch search, int[] rows, SeededRandom random)
    {
        var k = search.ClusterCount;
        if (start == Start.Partition)
        {
            var clusters = new int[rows.Length];
            foreach (var (node, place) in random.Permutation(rows.Length).Index())
            {
                clusters[rows[node]] = place % k;
            }

            return search.FromPartition(clusters);
        }

        return start == Start.KMeansPlusPlus
            ? search.FromNodes(KMeansPlusPlus.Draw(search, rows, random))
            : search.FromNodes(Array.ConvertAll(random.Distinct(k, rows.Length), node => rows[node]));
    }
}
