using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Experiments.Classification;
using Reproduce.Experiments.Clustering;
using Reproduce.Experiments.DegreeLimit;
using Reproduce.Experiments.DistanceRatio;
using Reproduce.Experiments.Embedding;
using Reproduce.Experiments.LinkPrediction;
using Reproduce.Experiments.PartitionSweep;
using Reproduce.Experiments.SeedSweep;
using Reproduce.Experiments.TriangleInequality;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Reports;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments;

internal static class ExperimentKinds
{
    public static IReadOnlyList<ExperimentKind> All { get; } =
    [
        new ClusteringKind(),
        new ClassificationKind("classification", "semi-supervised, by sums of similarities, 1-NN or an SVM", ClassifierKeys.All),
        new ClassificationKind("nearest-neighbour", "a classification by 1-NN", ClassifierKeys.WithDefault("propagating-1-nn")),
        new LinkPredictionKind(),
        new EmbeddingKind(),
        new DistanceRatioKind(),
        new PartitionSweepKind(),
        new DegreeLimitKind(),
        new TriangleInequalityKind(),
        new SeedSweepKind(),
    ];

    public static ManifestKeys Keys { get; } = new(All);

    /// <summary>Loads an experiment's graphs, or only the one that is named.</summary>
    public static Experiment Create(Manifest manifest, DatasetStore store, string folder, string? onlyGraph = null)
    {
        var loader = new DatasetLoader(store, manifest.Common.Seed, manifest.Common.DatasetsLocation)
        {
            OnlyGraph = onlyGraph,
            TakesComponents = KindOf(manifest).TakesComponents,
            NeedingUndirected = KindOf(manifest).TakesDirected
                ? [.. manifest.Common.Methods.Where(grid => !grid.Method.TakesDirected).Select(grid => grid.Method.Name)]
                : [manifest.Kind],
        };
        var experiment = KindOf(manifest).Create(new ExperimentContext(manifest, loader, folder));
        foreach (var point in manifest.Common.Methods.SelectMany(grid => grid.Points))
        {
            if (loader.Graphs.Find(graph => point.Method.Fault(point, graph.Outline) is not null) is { } unfit)
            {
                var fault = point.Method.Fault(point, unfit.Outline);
                throw manifest.Resolved.LocationOf(point.Method).Error($"{unfit.Name} {fault}");
            }
        }

        return experiment;
    }

    /// <summary>Starts every experiment, or reports what is wrong with any of their graphs.</summary>
    public static List<ExperimentRun> StartAll(IEnumerable<Manifest> manifests, DatasetStore store, string folderPrefix = "")
    {
        var runs = new List<ExperimentRun>();
        var problems = new Problems();
        foreach (var manifest in manifests)
        {
            try
            {
                runs.Add(new ExperimentRun(Create(manifest, store, folderPrefix + manifest.Name)));
            }
            catch (BadInputException error)
            {
                problems.Add(error);
            }
        }

        problems.ThrowIfAny();
        return runs;
    }

    public static Section Report(Manifest manifest, ExperimentResults results)
    {
        // Every graph of the catalog has a group. Claims may name it, but it splits no figure unless the manifest asks.
        var datasets = results.Datasets.Select(one => manifest.Common.HasGroup(one.Group) ? one : one with { Group = null });
        return KindOf(manifest).Report(manifest.Settings, Scores.Of(results.With([.. datasets]), manifest.Settings));
    }

    private static ExperimentKind KindOf(Manifest manifest) => All.First(kind => kind.Name == manifest.Kind);
}

/// <summary>A kind of experiment: its keys, its protocol, and its part of the report.</summary>
internal abstract class ExperimentKind(string name, string summary, Key[] keys, RuleKeys[] rules)
    : KindKeys(name, summary, keys, rules)
{
    public abstract Experiment Create(ExperimentContext context);

    public abstract Section Report(KindSettings settings, Scores scores);
}

/// <summary>The three parts must agree on the type of the settings.</summary>
internal abstract class ExperimentKind<TSettings>(
    string name,
    string summary,
    Key[] keys,
    RuleKeys[] rules,
    Func<TSettings, ExperimentContext, Experiment> create,
    Func<TSettings, Scores, Section> report
) : ExperimentKind(name, summary, keys, rules)
    where TSettings : KindSettings
{
    public abstract override TSettings Read(Fields fields, CommonSettings common);

    public override Experiment Create(ExperimentContext context) => create((TSettings)context.Manifest.Settings, context);

    public override Section Report(KindSettings settings, Scores scores) => report((TSettings)settings, scores);
}
