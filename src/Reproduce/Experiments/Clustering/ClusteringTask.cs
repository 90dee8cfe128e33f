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
        var toCluster = method.ReturnsClusters ? 0 : settings.Clusterer.Seconds(graph.NodeCount, Request);
        return new CostEstimate
        {
            Seconds = toCluster + method.SecondsOfFurtherCalls(graph, settings.Repeats),
            Numbers = (Metrics.OfClustering.Count * settings.Repeats) + nodesKept,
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

        var found = new List<(int[] Clusters, double Inertia)>();
        foreach (var (matrix, repeats) in call.Matrices(settings.Repeats, Request.Clusters))
        {
            var request = Request with { Repeats = repeats.Length, Random = i => Starts(repeats[i]) };
            foreach (var partition in settings.Clusterer.Cluster(matrix, request))
            {
                found.Add((matrix.Order.ByNode(partition.Clusters), partition.Inertia));
            }
        }

        return Score([.. found.Select(one => one.Clusters)], best: found.MinBy(one => one.Inertia).Clusters);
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
