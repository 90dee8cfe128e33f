using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

/// <param name="Common">What every kind has.</param>
/// <param name="Classifiers">By the method's name.</param>
/// <param name="Splits">How the nodes are split.</param>
/// <param name="Repeats">Unless a dataset has several splits of its own, which are then its repeats.</param>
/// <param name="Metrics">The first one tunes and ranks.</param>
internal sealed record ClassificationSettings(
    CommonSettings Common,
    IReadOnlyDictionary<string, Classifier> Classifiers,
    SplitScheme Splits,
    int Repeats,
    ClassificationMetric[] Metrics
) : KindSettings(Common, Metrics[0].Name)
{
    /// <summary>Null if <see cref="Repeats"/> is no user's wish.</summary>
    public required SourceLocation? RepeatsAskedAt { get; init; }

    public override string[] PossibleMetrics => [.. Results.Metrics.OfClassification.Select(metric => metric.Name)];
}

internal sealed class ClassificationKind(string name, string summary, Key[] classifierKeys)
    : ExperimentKind<ClassificationSettings>(
        name,
        summary,
        [CommonKeys.Methods, CommonKeys.Datasets, .. classifierKeys, .. SplitKeys.All, Metrics, .. CommonKeys.OfScoring],
        [RuleKeys.Mean, RuleKeys.Best, RuleKeys.Ranking, RuleKeys.Above],
        (settings, context) => new ClassificationExperiment(settings, context),
        ClassificationReport.Of
    )
{
    private static readonly Key<ClassificationMetric[]> Metrics = Key.WithDefault(
        "metrics",
        "[accuracy]",
        Types
            .ListOf(Types.Choice("metric", Results.Metrics.OfClassification, metric => metric.Name))
            .WithoutRepeats(metric => metric.Name),
        "The scores to report. The first one chooses the values and ranks the methods."
    ).ForAnalysisOnly();

    public override string MainName => "classification";

    public override Key[] LearnerKeys { get; } = classifierKeys;

    public override Returns? TakesResult => Returns.Classes;

    public override bool TakesFamilies => true;

    public override bool TakesComponents => true;

    public override ClassificationSettings Read(Fields fields, CommonSettings common)
    {
        var entries = fields.Get(CommonKeys.Methods).ToDictionary(entry => entry.Grid.Method.Name);
        var classifiers = entries.ToDictionary(entry => entry.Key, entry => ClassifierKeys.Read(entry.Value, fields));
        MethodGrid WithC(MethodGrid grid) =>
            ClassifierKeys.TunedAxis(entries[grid.Method.Name], fields) is { } c ? new(grid.Method, [.. grid.Axes, c]) : grid;
        return new ClassificationSettings(
            common with { Methods = Array.ConvertAll(common.Methods, WithC) },
            classifiers,
            SplitKeys.Read(fields),
            fields.Get(SplitKeys.Repeats),
            fields.Get(Metrics)
        )
        {
            Ties = fields.Get(CommonKeys.Ties),
            Test = CommonKeys.ReadTest(fields),
            RepeatsAskedAt = SplitKeys.RepeatsAskedAt(fields),
        };
    }

    protected override IEnumerable<IdleKey> IdleKeys(Fields fields) =>
        [
            .. FamilyType.IdleTuningDraws(fields.Inside(CommonKeys.Datasets), fields.Location),
            .. ClassifierKeys.Idle(fields),
            .. SplitKeys.Idle(fields),
        ];

    public override void Check(Fields fields, CommonSettings common, Problems problems)
    {
        ClassifierKeys.Check(fields, problems);
        SplitKeys.Check(fields, problems);
    }
}
