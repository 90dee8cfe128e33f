using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Exhibits;
using Reproduce.Kinds.Clustering;
using Reproduce.Kinds.DegreeLimit;
using Reproduce.Kinds.DistanceRatio;
using Reproduce.Kinds.Embedding;
using Reproduce.Kinds.NearestNeighbour;
using Reproduce.Kinds.PartitionSweep;
using Reproduce.Kinds.SeedSweep;
using Reproduce.Kinds.TriangleInequality;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Kinds;

internal static class ExperimentKinds
{
    public static IReadOnlyList<ExperimentKind> All { get; } =
    [
        ClusteringKeys.Kind,
        NearestNeighbourKeys.Kind,
        EmbeddingKeys.Kind,
        DistanceRatioKeys.Kind,
        PartitionSweepKeys.Kind,
        DegreeLimitKeys.Kind,
        TriangleInequalityKeys.Kind,
        SeedSweepKeys.Kind,
    ];

    /// <summary>Loads an experiment's graphs, and plans its first stage.</summary>
    public static ExperimentRun Start(Manifest manifest, DatasetStore store)
    {
        var loader = new DatasetLoader(store, manifest.Seed, (manifest.Root.Find("datasets") ?? manifest.Root).Place);
        return new ExperimentRun(manifest, manifest.Kind.Create(manifest.Settings, loader), loader);
    }

    /// <summary>Starts every experiment, or reports what is wrong with any of their graphs.</summary>
    public static List<ExperimentRun> StartAll(IEnumerable<Manifest> manifests, DatasetStore store)
    {
        var runs = new List<ExperimentRun>();
        var problems = new Problems();
        foreach (var manifest in manifests)
        {
            try
            {
                runs.Add(Start(manifest, store));
            }
            catch (BadInputException error)
            {
                problems.Add(error);
            }
        }

        problems.ThrowIfAny();
        return runs;
    }

    public static Section Report(Manifest manifest, ExperimentResults results) =>
        manifest.Kind.Report(manifest.Settings, new Scores(results, manifest.Settings.Metric, manifest.Settings.Test));
}
