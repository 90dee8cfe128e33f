using GraphDistances.Graphs;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <param name="Common">What every kind has.</param>
/// <param name="TuneOn">The graph on which each grid's best value is found.</param>
/// <param name="Clusterer">The algorithm.</param>
/// <param name="Clusters">How many to find; null for as many as a graph has classes.</param>
/// <param name="ClustersLocation">Where the manifest says so.</param>
/// <param name="Restarts">The starts in one trial, of which the least inertia counts.</param>
/// <param name="Repeats">The trials for each mean.</param>
/// <param name="Metrics">The scores to report. The first one tunes.</param>
/// <param name="PublishedValues">By method, the parameter that the paper's own tuning found.</param>
internal sealed record ClusteringSettings(
    CommonSettings Common,
    DatasetSpec? TuneOn,
    IClusterer Clusterer,
    int? Clusters,
    SourceLocation ClustersLocation,
    int Restarts,
    int Repeats,
    ClusteringMetric[] Metrics,
    IReadOnlyDictionary<string, PrintedNumber> PublishedValues
) : KindSettings(Common, Metrics[0].Name)
{
    public override string MetricOn(DatasetRecord dataset) => MetricsFor(dataset.HasClasses())[0].Name;

    public MethodGrid[] GridsToTune => Array.FindAll(Methods, grid => grid.Points.Count > 1);

    public ITuner Tuner(DatasetLoader loader) => new TuneOnOneGraph(GridsToTune.Length > 0 ? loader.Load([TuneOn!]) : []);

    public int ClustersIn(Graph graph) => Clusters ?? graph.ClassNames.Count;

    /// <summary>A graph without classes has only its own edges to be scored by.</summary>
    public ClusteringMetric[] MetricsFor(bool hasClasses) => hasClasses ? Metrics : [Results.Metrics.Modularity];
}
