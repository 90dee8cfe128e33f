using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Experiments.Classification;
using Reproduce.Experiments.Clustering;
using Reproduce.Experiments.DegreeLimit;
using Reproduce.Experiments.DistanceRatio;
using Reproduce.Experiments.Embedding;
using Reproduce.Experiments.PartitionSweep;
using Reproduce.Experiments.SeedSweep;
using Reproduce.Experiments.TriangleInequality;
using Reproduce.Manifests;
using Reproduce.Reports;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments;

internal static class ExperimentKinds
{
    public static IReadOnlyList<ExperimentKind> All { get; } =
    [
        ExperimentKind.Of(
            new ClusteringKeys(),
            (settings, loader) => new ClusteringExperiment(settings, loader),
            ClusteringReport.Of
        ),
        ExperimentKind.Of(
            new ClassificationKeys(),
            (settings, loader) => new ClassificationExperiment(settings, loader),
            ClassificationReport.Of
        ),
        ExperimentKind.Of(
            new EmbeddingKeys(),
            (settings, loader) => new EmbeddingExperiment(settings, loader),
            EmbeddingReport.Of
        ),
        ExperimentKind.Of(
            new DistanceRatioKeys(),
            (settings, loader) => new DistanceRatioExperiment(settings, loader),
            DistanceRatioReport.Of
        ),
        ExperimentKind.Of(
            new PartitionSweepKeys(),
            (settings, loader) => new PartitionSweepExperiment(settings, loader),
            PartitionSweepReport.Of
        ),
        ExperimentKind.Of(
            new DegreeLimitKeys(),
            (settings, loader) => new DegreeLimitExperiment(settings, loader),
            DegreeLimitReport.Of
        ),
        ExperimentKind.Of(
            new TriangleInequalityKeys(),
            (settings, loader) => new TriangleInequalityExperiment(settings, loader),
            TriangleInequalityReport.Of
        ),
        ExperimentKind.Of(
            new SeedSweepKeys(),
            (settings, parts, loader) => new SeedSweepExperiment(settings, parts, loader),
            SeedSweepReport.Of
        ),
    ];

    public static ManifestKeys Keys { get; } = new([.. All.Select(kind => kind.Keys)]);

    /// <summary>Loads an experiment's graphs, and plans its first stage.</summary>
    public static ExperimentRun Start(Manifest manifest, DatasetStore store, string? onlyGraph = null)
    {
        var loader = new DatasetLoader(store, manifest.Common.Seed, manifest.Common.DatasetsLocation) { OnlyGraph = onlyGraph };
        return new ExperimentRun(manifest, KindOf(manifest).Create(manifest, loader), loader);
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
        KindOf(manifest).Report(manifest.Settings, Scores.Of(results, manifest.Settings));

    private static ExperimentKind KindOf(Manifest manifest) => All.First(kind => kind.Keys.Name == manifest.Kind);
}
