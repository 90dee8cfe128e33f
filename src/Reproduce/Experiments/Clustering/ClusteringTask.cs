using GraphDistances.Learning;
using GraphDistances.Statistics;
using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Clustering;

/// <summary>Clusters one graph by one method in each repeat, scores the partitions, and keeps the best.</summary>
internal sealed class ClusteringTask(ClusteringSettings settings, string stage, Dataset dataset) : IUnitTask
{
    private readonly GraphOutline graph = dataset.Outline;

    /// <summary>Those against the classes cost next to nothing. All are measured, so other `metrics` need no new unit.</summary>
    private IEnumerable<ClusteringMetric> Measured =>
        Metrics.OfClustering.Where(metric =>
            metric.NeedsClasses ? graph.HasClasses : settings.MetricsFor(stage, graph).Contains(metric)
        );

    private bool KeepsBest => stage != Trial.Tuning;

    public string CacheKey(GridPoint point)
    {
        var how = settings.ClustererOf(point.Method);
        return $"{how.CacheKey} {how.ClustersAt(point, graph)} {string.Join(' ', Measured.Select(metric => metric.Name))}";
    }

    public CostEstimate Cost(Method method)
    {
        var how = settings.ClustererOf(method);
        var nodesKept = KeepsBest ? graph.NodeCount : 0;
        var toCluster = method.ReturnsClusters ? 0 : how.Seconds(graph.NodeCount, settings.Repeats);
        return new CostEstimate
        {
            Seconds = toCluster + method.SecondsOfFurtherCalls(graph, settings.Repeats),
            Matrices = how.Matrices,
            Numbers = (Metrics.OfClustering.Count * settings.Repeats) + nodesKept,
            Trials = settings.MetricsFor(stage, graph).Length * settings.Repeats,
        };
    }

    /// <summary>The best repeat is chosen as the best start is; or, if a program found the clusters, by modularity.</summary>
    public Measurements Run(MethodCall call)
    {
        var how = settings.ClustererOf(call.Method);
        var count = how.ClustersAt(call.Point, graph);
        if (call.Method.ReturnsClusters)
        {
            var given = call.Partitions(count, settings.Repeats);
            return Score(given, best: given.MaxBy(clusters => Modularity.Of(dataset.Graph, clusters))!);
        }

        var found = new List<(int[] Clusters, double Loss, int? TimesFound)>();
        foreach (var (matrix, repeats) in call.Matrices(settings.Repeats, count))
        {
            if (how.ClipsEigenvalues)
            {
                matrix.ClipEigenvalues();
            }

            var restarts = new Restarts(how.Restarts)
            {
                Starts = how.Starts,
                ByModularityOn = how.ChoosesByModularity && how.Clusterer.HasStarts ? matrix.Shuffled : null,
                RowOfNode = matrix.Order.RowOfNode,
            };
            var request = new ClusteringRequest(count, restarts, repeats.Length, i => Starts(repeats[i]));
            foreach (var partition in how.Clusterer.Cluster(matrix, request))
            {
                found.Add((matrix.Order.ByNode(partition.Clusters), restarts.Loss(partition), partition.TimesFound));
            }
        }

        var scores = Score([.. found.Select(one => one.Clusters)], best: found.MinBy(one => one.Loss).Clusters);
        if (how.Clusterer.HasStarts)
        {
            scores[PartitionFacts.FoundTwice] = [found.Average(one => one.TimesFound > 1 ? 1 : 0)];
        }

        return scores;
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
