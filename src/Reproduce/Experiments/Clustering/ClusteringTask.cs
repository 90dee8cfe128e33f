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

    public object?[] Settings(GridPoint point) => [ClustererAt(point), Measured.Select(metric => metric.Name)];

    public CostEstimate Cost(GridPoint point)
    {
        var cost = ClustererAt(point).Cost(graph.NodeCount, settings.Repeats);
        if (point.Method is LeidenMethod)
        {
            // Each repeat that runs has the merged graphs of its own search.
            var seconds = settings.Repeats * point.Method.Seconds(graph);
            cost = cost with { HasMatrix = false, SolverSeconds = seconds, Bytes = 300.0 * graph.EdgeCount };
        }

        return cost with
        {
            Seconds = cost.Seconds + point.Method.SecondsOfFurtherCalls(graph, settings.Repeats),
            Numbers = (Metrics.OfClustering.Count * settings.Repeats) + (KeepsBest ? graph.NodeCount : 0),
            Trials = settings.MetricsFor(stage, graph).Length * settings.Repeats,
        };
    }

    public Measurements Run(MethodCall call)
    {
        var found = ClustererAt(call.Point).Cluster(call, dataset.Graph, settings.Repeats, Starts);
        var scores = new Measurements();
        foreach (var metric in Measured)
        {
            scores[metric.Name] = Array.ConvertAll(found.ByRepeat, clusters => metric.Score(dataset.Graph, clusters));
        }

        if (KeepsBest)
        {
            BestPartitions.Keep(scores, found.Best);
            scores[PartitionFacts.Clusters] = Array.ConvertAll(found.ByRepeat, clusters => (double)clusters.Distinct().Count());
        }

        if (found.FoundTwice is { } share)
        {
            scores[PartitionFacts.FoundTwice] = [share];
        }

        return scores;
    }

    private Clusterer ClustererAt(GridPoint point) => settings.ClustererOf(point.Method).At(point, graph);

    private SeededRandom Starts(int repeat) => SeededRandom.For(settings.Seed, dataset.Name, $"{stage} starts", repeat);
}
