using GraphDistances.Learning;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.Classification;

/// <summary>The keys that say how the nodes are split, and how often.</summary>
internal static class SplitKeys
{
    /// <summary>Each split takes two bits for each node.</summary>
    private const double MostSplits = 2e6;

    private static readonly Key<int> PerClass = Key.Required("per-class", Types.Whole(1), "The training nodes of each class.");

    private static readonly Key<int> Validation = Key.WithDefault(
        "validation",
        "0",
        Types.Whole(0),
        "The nodes, of any class, on which a method's values are chosen."
    );

    private static readonly Key<Func<Fields, SplitScheme>> Splits = Key.WithDefault(
        "splits",
        "folds",
        Types
            .Either(
                Types.Choice("splits", "folds", "given").WithLocation().As(ReadName),
                Types.FieldsOf(PerClass, Validation).As(ReadPerClass)
            )
            .Expecting("folds, given, or keys such as { per-class: 20, validation: 500 }"),
        "How the nodes are split: into folds, as the dataset gives them, or with so many of each class to train on."
    );

    private static readonly Key<Written<double>[]> Rates = Key.WithDefault(
        "rates",
        "[0.1, 0.3, 0.5, 0.7, 0.9]",
        Types.ListOf(Types.Inside("a share between 0 and 1", 0, 1).WithLocation()).WithoutRepeats(rate => $"{rate.Value}"),
        "With folds: the shares of nodes that are labelled, each a whole number of folds."
    );

    private static readonly Key<int> Folds = Key.WithDefault(
        "folds",
        "10",
        Types.Whole(2, 100),
        "The number of outer folds, and of inner ones."
    );

    public static Key<int> Repeats { get; } =
        Key.WithDefault("repeats", "20", Types.Whole(1, 10_000), "How many times the splits are drawn.");

    public static Key[] All => [Splits, Rates, Folds, Repeats];

    public static SplitScheme Read(Fields fields) => fields.Get(Splits)(fields);

    public static IEnumerable<IdleKey> Idle(Fields fields)
    {
        const string Reason = "only `splits: folds` uses it";
        var scheme = Read(fields);
        var cause = fields.LocationOf(Splits);
        var ofDatasets = DatasetKeys.IdleSplits(scheme.NeedsOwnSplits ? [] : fields.Inside(CommonKeys.Datasets), cause);
        Key[] ofFolds = scheme.HasRates ? [] : [Rates, Folds];
        return
        [
            .. ofDatasets.Select(split => split with { Remedy = "Say that, or remove it." }),
            .. ofFolds.SelectMany(key => fields.Idle(key, Reason, cause)),
        ];
    }

    /// <summary>Where a user asked for a number of repeats; null if none did.</summary>
    public static SourceLocation? RepeatsAskedAt(Fields fields) =>
        fields.LocationOf(Repeats).IsWrittenByTool ? null : fields.LocationOf(Repeats);

    public static void Check(Fields fields, Problems problems)
    {
        var sets = fields.Inside(CommonKeys.Datasets).SelectMany(dataset => dataset.Inside(LabelKeys.Split));
        foreach (var set in sets.Where(set => !set.Has(LabelKeys.Train)))
        {
            problems.Add(set.Location, "'train' is missing. A classification needs a list of the training nodes.");
        }

        if (!Read(fields).HasRates)
        {
            return;
        }

        var folds = fields.Get(Folds);
        var rates = fields.Get(Rates);
        foreach (var rate in rates.Where(rate => !new StratifiedFolds(folds, rate.Value).HasWholeFolds))
        {
            problems.Add(
                rate.Location,
                $"the rate {rate.Text} is not a whole number of the {folds} folds. "
                    + $"Use a multiple of {1.0 / folds:0.###}, or change `folds`."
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

    /// <summary>A scheme may have further keys in the experiment, as folds do.</summary>
    private static Func<Fields, SplitScheme> ReadName(Written<string> name) =>
        name.Value == "given" ? _ => new GivenScheme { Location = name.Location } : ReadFolds;

    private static FoldScheme ReadFolds(Fields fields) =>
        new(Array.ConvertAll(fields.Get(Rates), rate => rate.Value), fields.Get(Folds)) { Location = fields.LocationOf(Folds) };

    private static Func<Fields, SplitScheme> ReadPerClass(Fields keys) =>
        _ => new PerClassScheme(new(keys.Get(PerClass), keys.Get(Validation))) { Location = keys.Location };
}
