using GraphDistances.Distances;
using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;

namespace Reproduce.Experiments.Clustering;

/// <summary>How one method's result is clustered.</summary>
/// <param name="Clusterer">It has yet to be told how many clusters to find.</param>
/// <param name="Counts">Null for as many as the graph has classes. Of several, tuning chooses one.</param>
/// <param name="CountsLocation">Where the manifest gives those.</param>
internal sealed record ClustererEntry(Clusterer Clusterer, int[]? Counts, SourceLocation CountsLocation)
{
    public Clusterer At(GridPoint point, GraphOutline graph) =>
        Clusterer with { Clusters = (int?)point.OfLearner ?? Counts?[0] ?? graph.ClassNames.Count };
}

/// <summary>The keys that say how a matrix is clustered. Each may stand in the experiment, or in a method's entry.</summary>
internal static class ClustererKeys
{
    private const int MostClusters = 1000;

    private static readonly Key<int[]?> Clusters = Key.Optional(
        "clusters",
        Types.OneOrListOf(Types.Whole(2, MostClusters)).WithoutRepeats(count => $"{count}"),
        "How many clusters to find; by default, as many as the graph has classes. A list is tuned, with the parameter."
    );

    private static readonly Key<int> Restarts = Key.WithDefault(
        "restarts",
        "20",
        Types.Whole(1, 100_000),
        "Random starts in one repeat, of which the best counts."
    );

    private static readonly Key<Start[]> Starts = Key.WithDefault(
        "starts",
        "k-means++",
        Types.OneOrListOf(Types.Choice("start", Enum.GetValues<Start>(), NameOf)),
        "How a start is drawn. Those of a list take turns."
    );

    private static readonly Key<bool> ChoosesByModularity = Key.WithDefault(
        "choose-start-by",
        "inertia",
        Types.Choice("criterion", "inertia", "modularity").As(criterion => criterion == "modularity"),
        "Which start is the best: that of least inertia, or that of highest modularity."
    );

    private static readonly Key<bool> ClipsEigenvalues = Key.WithDefault(
        "clip-eigenvalues",
        "false",
        Types.Flag,
        "Whether the kernel's negative eigenvalues are set to zero."
    );

    private static readonly Key[] OfSearch = [Restarts, Starts, ChoosesByModularity, ClipsEigenvalues];

    private static readonly LearnerChoice<Clusterer>[] Clusterers =
    [
        new("k-means", OfSearch, keys => new KMeansClusterer(keys.Get(ClipsEigenvalues), ReadStarts(keys))),
        new("ward", [ClipsEigenvalues], keys => new WardClusterer(keys.Get(ClipsEigenvalues))),
        new("k-medoids", OfSearch, keys => new KMedoidsClusterer(keys.Get(ClipsEigenvalues), ReadStarts(keys))),
    ];

    private static readonly Key<LearnerChoice<Clusterer>> Choice = Key.WithDefault(
        "clusterer",
        "k-means",
        Types.Choice("clusterer", Clusterers, clusterer => clusterer.Name),
        "The algorithm."
    );

    private static Key[] OfClusterers => [.. Clusterers.SelectMany(clusterer => clusterer.Keys).Distinct()];

    public static Key[] All { get; } = [Choice, Clusters, .. OfClusterers];

    public static ClustererEntry Read(MethodEntry entry, Fields experiment)
    {
        var keys = entry.In(experiment);
        var clusterer = entry.Grid.Method.Returns == Returns.Clusters ? new OwnClusters() : keys.Get(Choice).Read(keys);
        return new(clusterer, keys.Get(Clusters), keys.LocationOf(Clusters));
    }

    /// <summary>Whether two partitions of a graph may differ in their number of clusters, whatever <c>only</c> keeps.</summary>
    public static bool DoCountsVary(Fields experiment)
    {
        var entries = experiment.Get(CommonKeys.Methods);
        var counts = entries.SelectMany(entry => entry.In(experiment).Get(Clusters) ?? [0]);
        return entries.Any(entry => entry.Grid.Method.ChoosesNumberOfClusters) || counts.Distinct().Count() > 1;
    }

    /// <summary>A list of numbers of clusters is one more axis of the grid, unless the method chooses its own.</summary>
    public static MethodGrid WithClusters(MethodGrid grid, int[]? counts)
    {
        if (counts is not { Length: > 1 } || grid.Method.ChoosesNumberOfClusters)
        {
            return grid;
        }

        var parameter = new Parameter(Clusters.Name, 2, MostClusters, IncludesEnds: true);
        var axis = GridAxis.Listed(parameter, [.. counts]) with { Key = Clusters.Name, IsOfLearner = true };
        return new MethodGrid(grid.Method, [.. grid.Axes, axis]);
    }

    public static IEnumerable<IdleKey> Idle(Fields experiment)
    {
        var idle = LearnerChoice.IdleKeys(Choice, OfClusterers, experiment);
        foreach (var sharing in experiment.Get(CommonKeys.Methods).GroupBy(entry => entry.In(experiment).LocationOf(Clusters)))
        {
            if (sharing.All(entry => entry.Grid.Method is LeidenMethod))
            {
                var leiden = sharing.First();
                const string Reason = "leiden chooses the number itself";
                idle = idle.Concat(leiden.In(experiment).Idle(Clusters, Reason, leiden.Keys.Location));
            }
        }

        return idle;
    }

    public static void Check(Fields experiment, Problems problems)
    {
        foreach (var keys in experiment.Get(CommonKeys.Methods).Select(entry => entry.In(experiment)))
        {
            var kinds = keys.Get(Starts).Length;
            if (keys.Get(Restarts) < kinds)
            {
                problems.Add(
                    keys.LocationOf(Starts),
                    $"these {kinds} starts take turns, so `restarts` must be at least {kinds}."
                );
            }
        }
    }

    private static RandomStarts ReadStarts(Fields keys) =>
        new(keys.Get(Restarts), keys.Get(Starts), keys.Get(ChoosesByModularity));

    private static string NameOf(Start start) => start == Start.KMeansPlusPlus ? "k-means++" : $"{start}".ToLowerInvariant();
}
