using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <summary>The keys of <see cref="ClusteringKind"/>.</summary>
internal sealed record ClusteringSettings(
    CommonSettings Common,
    Dictionary<string, ClustererEntry> ClustererByMethod,
    int Repeats,
    ClusteringMetric[] Metrics
) : KindSettings(Common, Metrics[0].Name)
{
    /// <summary>Whether two partitions of one graph may differ in their number of clusters.</summary>
    public required bool DoCountsVary { get; init; }

    public required DatasetSpec? TuneOn { get; init; }

    /// <summary>Null for the first metric that a graph allows.</summary>
    public required ClusteringMetric? TuneBy { get; init; }

    public required SourceLocation TuneByLocation { get; init; }

    public override string[] PossibleMetrics => [.. Results.Metrics.OfClustering.Select(metric => metric.Name)];

    public override string MetricOn(DatasetRecord dataset) => MetricsFor(dataset.HasClasses())[0].Name;

    public MethodGrid[] GridsToTune => Array.FindAll(Methods, grid => grid.Points.Count > 1);

    public ITuner Tuner(DatasetLoader loader)
    {
        if (GridsToTune.Length == 0)
        {
            return new TuneOnOneGraph([]);
        }

        return TunesPerGraph ? new TuneOnEachGraph(loader.Load(Common.Datasets)) : new TuneOnOneGraph(loader.Load([TuneOn!]));
    }

    public ClustererEntry ClustererOf(Method method) => ClustererByMethod[method.Name];

    /// <summary>A graph without classes has only its own edges to be scored by.</summary>
    public ClusteringMetric[] MetricsFor(bool hasClasses) => hasClasses ? Metrics : [Results.Metrics.Modularity];

    /// <summary>Those that a stage records on a graph. In tuning, the first is the one that chooses.</summary>
    public ClusteringMetric[] MetricsFor(string stage, GraphOutline graph) =>
        stage == Trial.Tuning && TuneBy is not null
            ? [.. MetricsFor(graph.HasClasses).Prepend(TuneBy).Distinct()]
            : MetricsFor(graph.HasClasses);
}
