using GraphDistances.Learning;
using Reproduce.Datasets;

namespace Reproduce.Experiments.Clustering;

/// <summary>How one method's matrix is clustered: the keys of <see cref="ClustererKeys"/>.</summary>
internal sealed record ClustererSettings
{
    public required IClusterer Clusterer { get; init; }

    /// <summary>Null for as many as the graph has classes.</summary>
    public required int? Clusters { get; init; }

    public required SourceLocation ClustersLocation { get; init; }

    public required int Restarts { get; init; }

    public required Start[] Starts { get; init; }

    public required bool ChoosesByModularity { get; init; }

    /// <summary>All but the number of clusters.</summary>
    public string CacheKey => $"{Clusterer.Name} {Restarts} {string.Join('+', Starts)} {ChoosesByModularity}";

    public int ClustersIn(GraphOutline graph) => Clusters ?? graph.ClassNames.Count;
}
