using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

internal sealed class ClusteringKind()
    : ExperimentKind<ClusteringSettings>(
        "clustering",
        "k-means, Ward or k-medoids, against known classes",
        [CommonKeys.Methods, .. Tuning, CommonKeys.Datasets, .. ClustererKeys.All, Repeats, Metrics, .. CommonKeys.OfScoring],
        [
            RuleKeys.Tuned,
            RuleKeys.Mean,
            RuleKeys.Best,
            RuleKeys.Ranking,
            RuleKeys.Above,
            RuleKeys.MostlyAbove,
            RuleKeys.Agree,
            RuleKeys.Merged,
        ],
        (settings, context) => new ClusteringExperiment(settings, context),
        ClusteringReport.Of
    )
{
    private static readonly SettingType<ClusteringMetric> Metric = Types.Choice(
        "metric",
        Results.Metrics.OfClustering,
        metric => metric.Name
    );

    private static readonly Key<DatasetSpec?> TuneOn = Key.Optional(
        "tune-on",
        DatasetKeys.Type,
        "The graph on which each grid's best value is found: a dataset, or the name of one in `datasets`."
    ).ForAnalysisOnly();

    private static readonly Key<bool> TunePerGraph = Key.WithDefault(
        "tune-per-graph",
        "false",
        Types.Flag,
        "Whether each graph gets the values that are best on itself, instead of those of `tune-on`."
    ).ForAnalysisOnly() with
    {
        Replaces = TuneOn.Name,
    };

    private static readonly Key<ClusteringMetric?> TuneBy = Key.Optional(
        "tune-by",
        Metric,
        "The metric that chooses the values; by default the first of `metrics`."
    ).ForAnalysisOnly();

    private static readonly Key<int> Repeats = Key.WithDefault("repeats", "20", Types.Whole(2, 10_000), "Scores for each mean.");

    private static readonly Key<ClusteringMetric[]?> Metrics = Key.Optional(
        "metrics",
        Types.ListOf(Metric).WithoutRepeats(metric => metric.Name),
        "The scores to report. The first one ranks the methods. A graph without labels is scored by modularity. "
            + "Default: [nmi], or [ami, nmi] where the number of clusters varies."
    ).ForAnalysisOnly();

    private static Key[] Tuning => [TuneOn, TunePerGraph, TuneBy];

    public override Key[] LearnerKeys => ClustererKeys.All;

    public override Returns? TakesResult => Returns.Clusters;

    public override bool TakesFamilies => true;

    public override ClusteringSettings Read(Fields fields, CommonSettings common)
    {
        var entries = fields.Get(CommonKeys.Methods);
        var clusterers = entries.ToDictionary(entry => entry.Grid.Method.Name, entry => ClustererKeys.Read(entry, fields));
        MethodGrid WithClusters(MethodGrid grid) => ClustererKeys.WithClusters(grid, clusterers[grid.Method.Name].Counts);
        var grids = Array.ConvertAll(common.Methods, WithClusters);
        return new ClusteringSettings(common with { Methods = grids }, clusterers, fields.Get(Repeats), fields.Get(Metrics)!)
        {
            DoCountsVary = ClustererKeys.DoCountsVary(fields),
            TuneOn = TuningGraph(fields),
            TunesPerGraph = fields.Get(TunePerGraph),
            TuneBy = fields.Get(TuneBy),
            TuneByLocation = fields.LocationOf(TuneBy),
            Ties = fields.Get(CommonKeys.Ties),
            Test = CommonKeys.ReadTest(fields),
        };
    }

    /// <summary>NMI rewards many clusters, so it leads only where all methods find as many.</summary>
    public override Fields Completed(Fields fields, Problems problems)
    {
        if (fields.Has(Metrics))
        {
            return fields;
        }

        var doCountsVary = ClustererKeys.DoCountsVary(fields);
        string[] ofPartitions = [RuleKeys.Agree.Name, RuleKeys.Merged.Name];
        var ofScores = ClaimEntries(fields).Where(claim => !ofPartitions.Contains(RuleOf(claim).Name));
        foreach (var claim in ofScores.Where(claim => doCountsVary && !claim.Has(RuleKeys.Metric)))
        {
            problems.Add(
                claim.Location,
                "the number of clusters varies here, so both AMI and NMI are measured. Say which this claim is about, "
                    + "as with `metric: nmi`."
            );
        }

        return fields.WithDefault(Metrics, doCountsVary ? "[ami, nmi]" : "[nmi]");
    }

    protected override IEnumerable<IdleKey> IdleKeys(Fields fields)
    {
        Fields[] graphs = [.. fields.Inside(CommonKeys.Datasets), .. fields.Inside(TuneOn)];
        var named = (fields.Get(TuneOn) as CatalogDataset)?.Name;
        var notNamed = graphs.Where(graph => graph.Get(DatasetKeys.Name) != named);
        var tuning = fields.LocationOf(fields.Has(TuneOn) ? TuneOn : TunePerGraph);
        return
        [
            .. DatasetKeys.IdleSplits(graphs, fields.Location),
            .. FamilyType.IdleTuningDraws(notNamed, tuning),
            .. ClustererKeys.Idle(fields),
        ];
    }

    public override void Check(Fields fields, CommonSettings common, Problems problems)
    {
        ClustererKeys.Check(fields, problems);
        var isPerGraph = fields.Get(TunePerGraph);
        if (isPerGraph && fields.Has(TuneOn))
        {
            problems.Add(fields.LocationOf(TuneOn), "with `tune-per-graph`, each graph is tuned on itself. Remove `tune-on`.");
        }

        var grid = common.Methods.FirstOrDefault(one => one.Size > 1);
        if (grid is not null && !isPerGraph && !fields.Has(TuneOn))
        {
            problems.Add(
                CommonKeys.LocationOf(grid.Method, fields),
                $"{grid.Method.Name} has several values ({grid.Range}), so name a graph to choose among them with `tune-on`, "
                    + "or say `tune-per-graph: true`, or give one value."
            );
        }
    }

    /// <summary>A bare name is that of one of the manifest's datasets before it is one of the catalog.</summary>
    private static DatasetSpec? TuningGraph(Fields fields)
    {
        var given = fields.Get(TuneOn);
        if (given is not CatalogDataset)
        {
            return given is FamilyDataset own ? own with { IsForTuning = true } : given;
        }

        var named = CommonKeys.AllDatasets(fields).FirstOrDefault(spec => spec is not CatalogDataset && spec.Name == given.Name);
        return named is FamilyDataset family ? family with { IsForTuning = true, Draws = family.TuningDraws } : named ?? given;
    }
}
