using GraphDistances.Learning;
using GraphDistances.Statistics;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Clustering;

/// <summary>Clusters one graph by one method in each repeat, scores the partitions, and keeps the best.</summary>
internal sealed class ClusteringTask(ClusteringSettings settings, string stage, Dataset dataset) : IUnitTask
{
    private readonly GraphOutline graph = dataset.Outline;

    public string CacheKey => string.Join(' ', Measured.Select(metric => metric.Name));

    /// <summary>Those against the classes cost next to nothing. All are measured, so other `metrics` need no new unit.</summary>
    private IEnumerable<ClusteringMetric> Measured =>
        Metrics.OfClustering.Where(metric =>
            metric.NeedsClasses ? graph.HasClasses : settings.MetricsFor(graph.HasClasses).Contains(metric)
        );

    private ClusteringRequest Request => new(settings.ClustersIn(graph), settings.Restarts, settings.Repeats, Starts);

    private bool KeepsBest => stage != Trial.Tuning;

    public CostEstimate Cost(Method method)
    {
        var nodesKept = KeepsBest ? graph.NodeCount : 0;
        return new CostEstimate
        {
            Seconds = method.ReturnsClusters
                ? settings.Repeats * method.Seconds(graph)
                : settings.Clusterer.Seconds(graph.NodeCount, Request),
            Numbers = (3 * settings.Repeats) + nodesKept,
            Trials = settings.Metrics.Length * settings.Repeats,
        };
    }

    /// <summary>The best partition has the least inertia; or, if a program found them, the highest modularity.</summary>
    public Measurements Run(MethodCall call)
    {
        if (call.Method.ReturnsClusters)
        {
            var given = call.Partitions(Request.Clusters, settings.Repeats);
            return Score(given, best: given.MaxBy(clusters => Modularity.Of(dataset.Graph, clusters))!);
        }

        using var matrix = call.Matrix(Request.Clusters);
        var found = settings.Clusterer.Cluster(matrix, Request);
        int[] ByNode(Partition partition) => matrix.Order.ByNode(partition.Clusters);
        return Score(Array.ConvertAll(found, ByNode), best: ByNode(found.MinBy(partition => partition.Inertia)!));
    }

    private SeededRandom Starts(int repeat) => SeededRandom.For(settings.Seed, dataset.Name, $"{stage} starts", repeat);

    private Measurements Score(int[][] partitions, int[] best)
    {
        var scores = new Measurements();
        foreach (var metric in Measured)
        {
            scores[metric.Name] = Array.ConvertAll(partitions, clusters => metric.Score(dataset.Graph, clusters));
        }

        if (KeepsBest)
        {
            BestPartitions.Keep(scores, best);
        }

        return scores;
    }
}
