using GraphDistances.Distances;
using GraphDistances.Learning;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;

namespace Reproduce.Experiments.Clustering;

/// <summary>The keys that say how a matrix is clustered. Each may stand in the experiment, or in a method's entry.</summary>
internal static class ClustererKeys
{
    private const int MostClusters = 1000;

    private static readonly Key<IClusterer> Clusterer = Key.WithDefault(
        "clusterer",
        "k-means",
        Types.Choice("clusterer", IClusterer.All, clusterer => clusterer.Name),
        "The algorithm."
    );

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

    public static Key[] All { get; } = [Clusterer, Clusters, Restarts, Starts, ChoosesByModularity, ClipsEigenvalues];

    public static ClustererSettings Read(MethodEntry entry, Fields experiment)
    {
        T Get<T>(Key<T> key) => entry.SourceOf(key, experiment).Get(key);
        return new ClustererSettings
        {
            Clusterer = Get(Clusterer),
            Clusters = Get(Clusters),
            ClustersLocation = entry.SourceOf(Clusters, experiment).LocationOf(Clusters),
            Restarts = Get(Restarts),
            Starts = Get(Starts),
            ChoosesByModularity = Get(ChoosesByModularity),
            ClipsEigenvalues = Get(ClipsEigenvalues),
        };
    }

    /// <summary>A list of numbers of clusters is one more axis of a method's grid.</summary>
    public static MethodGrid WithClusters(MethodGrid grid, ClustererSettings settings)
    {
        if (!settings.TunesClustersOf(grid.Method))
        {
            return grid;
        }

        var parameter = new Parameter(Clusters.Name, 2, MostClusters, IncludesEnds: true);
        var axis = GridAxis.Listed(parameter, [.. settings.Clusters!]) with { Key = Clusters.Name, IsOfLearner = true };
        return new MethodGrid(grid.Method, [.. grid.Axes, axis]);
    }

    /// <summary>Even a program that ignores `clusters` needs that key on a graph without classes.</summary>
    public static IEnumerable<IdleKey> Idle(Fields experiment) =>
        CommonKeys.IdleLearnerKeys(All.Except([Clusters]), (key, entry) => WhyUnused(key, entry, experiment), experiment);

    public static void Check(Fields experiment, Problems problems)
    {
        foreach (var entry in experiment.Get(CommonKeys.Methods))
        {
            var settings = Read(entry, experiment);
            if (settings.Restarts < settings.Starts.Length)
            {
                problems.Add(
                    entry.SourceOf(Starts, experiment).LocationOf(Starts),
                    $"these {settings.Starts.Length} starts take turns, so `restarts` must be at least {settings.Starts.Length}."
                );
            }
        }
    }

    private static (string, SourceLocation)? WhyUnused(Key key, MethodEntry entry, Fields experiment)
    {
        if (entry.Grid.Method.ReturnsClusters)
        {
            return ($"{entry.Grid.Method.Name} finds its own clusters", entry.Keys.Location);
        }

        var source = entry.SourceOf(Clusterer, experiment);
        var clusterer = source.Get(Clusterer);
        var isOfStarts = key == Restarts || key == Starts || key == ChoosesByModularity;
        return isOfStarts && !clusterer.HasStarts
            ? ($"the clusterer {clusterer.Name} has no random starts", source.LocationOf(Clusterer))
            : null;
    }

    private static string NameOf(Start start) => start == Start.KMeansPlusPlus ? "k-means++" : $"{start}".ToLowerInvariant();
}
