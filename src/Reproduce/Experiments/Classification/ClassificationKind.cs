using GraphDistances.Learning;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

/// <summary>A way to split the nodes. It has a splitter for each rate, which is the share of the nodes to train on.</summary>
internal sealed record SplitScheme(string Name, Func<ClassificationSettings, double, ISplitter> SplitterAt)
{
    /// <summary>Those that a manifest may name. The first is the default.</summary>
    public static SplitScheme[] All { get; } = [new("folds", (settings, rate) => new StratifiedFolds(settings.Folds, rate))];
}

internal sealed record ClassificationSettings(
    CommonSettings Common,
    IClassifier Classifier,
    SplitScheme Splits,
    double[] Rates,
    int Folds,
    SourceLocation FoldsLocation,
    int Repeats
) : KindSettings(Common, Metrics.Accuracy.Name);

internal sealed class ClassificationKind()
    : ExperimentKind<ClassificationSettings>(
        "nearest-neighbour",
        "semi-supervised classification by propagating 1-NN, tuned by inner cross-validation",
        [CommonKeys.Methods, CommonKeys.Datasets, Classifier, Splits, Rates, Folds, Repeats, .. CommonKeys.Test],
        [RuleKeys.Mean, RuleKeys.Best, RuleKeys.Ranking, RuleKeys.Above],
        (settings, context) => new ClassificationExperiment(settings, context),
        ClassificationReport.Of
    )
{
    /// <summary>Each split takes two bits for each node.</summary>
    private const double MostSplits = 2e6;

    private static readonly Key<IClassifier?> Classifier = Key.Optional(
        "classifier",
        Types.Choice("classifier", IClassifier.All, classifier => classifier.Name),
        $"The algorithm; by default {IClassifier.All[0].Name}."
    );

    private static readonly Key<SplitScheme?> Splits = Key.Optional(
        "splits",
        Types.Choice("splits", SplitScheme.All, scheme => scheme.Name),
        $"How the nodes are split into training and test nodes; by default {SplitScheme.All[0].Name}."
    );

    private static readonly Key<Written<double>[]> Rates = Key.WithDefault(
        "rates",
        "[0.1, 0.3, 0.5, 0.7, 0.9]",
        Types.ListOf(Types.Inside("a share between 0 and 1", 0, 1).WithLocation()).WithoutRepeats(rate => $"{rate.Value}"),
        "The shares of nodes that are labelled, each a whole number of folds."
    );

    private static readonly Key<int> Folds = Key.WithDefault(
        "folds",
        "10",
        Types.Whole(2, 100),
        "The number of outer folds, and of inner ones."
    );

    private static readonly Key<int> Repeats = Key.WithDefault(
        "repeats",
        "20",
        Types.Whole(2, 10_000),
        "How many times the nodes are dealt into folds."
    );

    public override bool TakesFamilies => true;

    public override ClassificationSettings Read(Fields fields, CommonSettings common) =>
        new(
            common,
            fields.Get(Classifier) ?? IClassifier.All[0],
            fields.Get(Splits) ?? SplitScheme.All[0],
            Array.ConvertAll(fields.Get(Rates), rate => rate.Value),
            fields.Get(Folds),
            fields.LocationOf(Folds),
            fields.Get(Repeats)
        )
        {
            Test = CommonKeys.ReadTest(fields),
        };

    public override void Check(Fields fields, CommonSettings common, Problems problems)
    {
        var folds = fields.Get(Folds);
        var rates = fields.Get(Rates);
        foreach (var rate in rates.Where(rate => !new StratifiedFolds(folds, rate.Value).HasWholeFolds))
        {
            problems.Add(
                rate.Location,
                $"the rate {rate.Text} is not a whole number of the {folds} folds. Use a multiple of {1.0 / folds:0.###}, or change `folds`."
            );
        }

        if ((double)rates.Length * fields.Get(Repeats) * folds * (folds + 1) > MostSplits)
        {
            problems.Add(
                fields.LocationOf(Repeats),
                $"rates × repeats × folds × (folds + 1) passes the limit of {MostSplits:N0}. Lower one of them."
            );
        }
    }
}
