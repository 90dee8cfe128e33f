using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;
using Reproduce.Methods.External;
using Reproduce.Results;

namespace Reproduce.Experiments.LinkPrediction;

/// <param name="Common">What every kind has.</param>
/// <param name="Holdout">How edges are hidden.</param>
/// <param name="Repeats">How many times.</param>
/// <param name="Metrics">The first one tunes and ranks.</param>
/// <param name="TopPairs">How many pairs <c>pairs.csv</c> has for each method and graph.</param>
internal sealed record LinkPredictionSettings(
    CommonSettings Common,
    Holdout Holdout,
    int Repeats,
    LinkMetric[] Metrics,
    int TopPairs
) : KindSettings(Common, Metrics[0].Name)
{
    public MethodGrid[] GridsToTune => Array.FindAll(Methods, grid => grid.Size > 1);

    /// <summary>Whether each dataset has its own test edges.</summary>
    public required bool AreSplitsGiven { get; init; }

    public required SourceLocation MetricsLocation { get; init; }

    public override string[] PossibleMetrics =>
        [
            .. Results.Metrics.OfLinkPrediction.Select(metric => metric.Name),
            .. Common.Claims.Select(claim => claim.Scope.Metric ?? "").Where(name => Results.Metrics.HitsName().IsMatch(name)),
        ];
}

internal sealed class LinkPredictionKind()
    : ExperimentKind<LinkPredictionSettings>(
        "link-prediction",
        "how well a method ranks hidden edges above pairs that have none",
        [CommonKeys.Methods, CommonKeys.Datasets, .. Splitting, Repeats, Metrics, TopPairs, .. CommonKeys.OfScoring],
        [RuleKeys.Mean, RuleKeys.Best, RuleKeys.Ranking, RuleKeys.Above],
        (settings, context) => new LinkPredictionExperiment(settings, context),
        LinkPredictionReport.Of
    )
{
    private static readonly Key<bool> AreSplitsGiven = Key.WithDefault(
        "splits",
        "random",
        Types.Choice("splits", "random", "given").As(splits => splits == "given"),
        "Whether each repeat hides edges at random, or each dataset's `split` gives them."
    );

    private static readonly Key<double> HeldOut = Key.WithDefault(
        "held-out",
        "0.1",
        Types.Inside("a share between 0 and 1", 0, 1),
        "The share of the edges that a repeat hides."
    );

    private static readonly Key<bool> KeepConnected = Key.WithDefault(
        "keep-connected",
        "false",
        Types.Flag,
        "Hide no edge whose loss would split a component, neither for the test nor in the further share that tuning hides."
    );

    private static readonly Key<NonEdges> Others = Key.WithDefault(
        "non-edges",
        "uniform",
        Types.Choice("way", [NonEdges.Uniform, NonEdges.ByDegree], way => way.Name),
        "How the pairs without an edge are drawn: all alike, or with each end in proportion to its degree."
    );

    /// <summary>Each repeat has its own units, so more repeats leave the earlier ones in the cache.</summary>
    private static readonly Key<int> Repeats = Key.WithDefault(
        "repeats",
        "10",
        Types.Whole(1, 1000),
        "How many times edges are hidden."
    ).ForAnalysisOnly();

    private static readonly Key<LinkMetric[]> Metrics = Key.WithDefault(
        "metrics",
        "[auc]",
        Types.ListOf(MetricType).WithoutRepeats(metric => metric.Name),
        "The scores to report. The first one chooses the values and ranks the methods."
    ).ForAnalysisOnly();

    private static readonly Key<int> TopPairs = Key.WithDefault(
        "top-pairs",
        "100",
        Types.Whole(0, 100_000),
        "How many of the pairs without an edge pairs.csv lists for each method and graph, the highest score first."
    ).ForAnalysisOnly();

    private static SettingType<LinkMetric> MetricType =>
        new ChoiceType("metric", [.. Results.Metrics.OfLinkPrediction.Select(metric => metric.Name), "hits@10"])
        {
            Others = Results.Metrics.HitsName(),
        }.As(name => (LinkMetric)Results.Metrics.Named(name));

    private static Key[] Splitting => [AreSplitsGiven, HeldOut, KeepConnected, Others];

    public override bool TakesFamilies => true;

    public override bool TakesComponents => true;

    public override bool TakesTwoModes => true;

    /// <summary>Hiding arcs would leave no path between most pairs.</summary>
    public override bool TakesDirected => false;

    public override LinkPredictionSettings Read(Fields fields, CommonSettings common)
    {
        var holdout = new Holdout(fields.Get(HeldOut), fields.Get(KeepConnected), fields.Get(Others));
        return new(common, holdout, fields.Get(Repeats), fields.Get(Metrics), fields.Get(TopPairs))
        {
            Ties = fields.Get(CommonKeys.Ties),
            Test = CommonKeys.ReadTest(fields),
            TunesPerGraph = true,
            AreSplitsGiven = fields.Get(AreSplitsGiven),
            MetricsLocation = fields.LocationOf(Metrics),
        };
    }

    public override void Check(Fields fields, CommonSettings common, Problems problems)
    {
        foreach (var grid in common.Methods.Where(grid => grid.Method is ExternalMethod { IsStored: true }))
        {
            problems.Add(
                CommonKeys.LocationOf(grid.Method, fields),
                "a stored matrix has seen the edges that are hidden. Give a `command`, which gets each training graph."
            );
        }

        foreach (var spec in common.Datasets.Where(spec => fields.Get(AreSplitsGiven) && !HasPairs(spec)))
        {
            var keys = Array.Find(fields.Inside(CommonKeys.Datasets), dataset => dataset.Get(DatasetKeys.Name) == spec.Name);
            problems.Add(
                keys?.LocationOf(LabelKeys.Split) ?? common.DatasetsLocation,
                $"with `splits: given`, {spec.Name} needs a `file` with its training edges or all its edges, and lists of pairs "
                    + "as `split: { validation: FILE, test: FILE }`."
            );
        }
    }

    protected override IEnumerable<IdleKey> IdleKeys(Fields fields)
    {
        if (!fields.Get(AreSplitsGiven))
        {
            return base.IdleKeys(fields);
        }

        var isTuned = fields.Get(CommonKeys.Methods).Any(entry => entry.Grid.Size > 1);
        var lacksValidation = CommonKeys.AllDatasets(fields).Any(spec => spec.Splits is [FileForEachSet { Validation: null }]);
        Key[] idle = isTuned && lacksValidation ? [] : [HeldOut, KeepConnected];
        return idle.SelectMany(key => fields.Idle(key, "the splits are given", fields.LocationOf(AreSplitsGiven)));
    }

    private static bool HasPairs(DatasetSpec spec) => spec.Splits is [FileForEachSet { Train: null }];
}
