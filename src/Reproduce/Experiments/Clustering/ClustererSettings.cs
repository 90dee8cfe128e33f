using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Methods.External;

namespace Reproduce.Experiments.Clustering;

/// <summary>How one method's matrix is clustered: the keys of <see cref="ClustererKeys"/>.</summary>
internal sealed record ClustererSettings
{
    /// <summary>The kernel, its eigenvectors, the two factors of the result, the result, and the solver's copy.</summary>
    private const int MatricesToClip = 6;

    public required IClusterer Clusterer { get; init; }

    /// <summary>Null for as many as the graph has classes. Of several, tuning chooses one.</summary>
    public required int[]? Clusters { get; init; }

    public required SourceLocation ClustersLocation { get; init; }

    public required int Restarts { get; init; }

    public required Start[] Starts { get; init; }

    public required bool ChoosesByModularity { get; init; }

    public required bool ClipsEigenvalues { get; init; }

    /// <summary>All but the number of clusters.</summary>
    public string CacheKey =>
        $"{Clusterer.Name} {ClipsEigenvalues}"
        + (Clusterer.HasStarts ? $" {Restarts} {string.Join('+', Starts)} {ChoosesByModularity}" : "");

    /// <summary>The n×n matrices that it holds at once.</summary>
    public int Matrices => ClipsEigenvalues ? MatricesToClip : Clusterer.Matrices;

    public int ClustersAt(GridPoint point, GraphOutline graph) =>
        TunesClustersOf(point.Method) ? (int)point.Parameter!.All[^1].Value : Clusters?[0] ?? graph.ClassNames.Count;

    /// <summary>A program that finds its own clusters may not ask how many.</summary>
    public bool TunesClustersOf(Method method) =>
        Clusters?.Length > 1 && (!method.ReturnsClusters || method.External!.Mentions(ExternalMethod.Clusters));

    /// <summary>Roughly, on one core.</summary>
    public double Seconds(double nodes, int repeats) =>
        (repeats * Clusterer.Seconds(nodes, Restarts)) + (ClipsEigenvalues ? 3e-9 * Math.Pow(nodes, 3) : 0);
}
