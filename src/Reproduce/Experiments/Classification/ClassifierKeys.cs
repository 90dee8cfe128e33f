using GraphDistances.Learning;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;

namespace Reproduce.Experiments.Classification;

/// <summary>What an SVM needs at one point of a grid.</summary>
internal sealed record SvmSettings(int Dimensions, double C);

/// <summary>How one method's matrix classifies.</summary>
internal sealed record ClassifierSettings(IClassifier Classifier, int Dimensions, GridAxis C)
{
    public bool TunesC => Classifier is EigenvectorSvm && C.Values.Length > 1;

    public SvmSettings SvmAt(GridPoint point) => new(Dimensions, TunesC ? point.Parameter!.All[^1].Value : C.Values[0]);
}

/// <summary>The keys that say how a matrix classifies. Each may stand in the experiment, or in a method's entry.</summary>
internal static class ClassifierKeys
{
    private static readonly Key<IClassifier> Classifier = Key.WithDefault(
        "classifier",
        "sum-of-similarities",
        Types.Choice("classifier", IClassifier.All, classifier => classifier.Name),
        "The algorithm."
    );

    private static readonly Key<int> Dimensions = Key.WithDefault(
        "dimensions",
        "5",
        Types.Whole(1, KernelSvm.MostDimensions),
        "How many of the kernel's leading eigenvectors the SVM uses."
    );

    private static readonly Key<GridAxis> C = Key.WithDefault(
        "c",
        "1",
        GridKeys.AxisOf(KernelSvm.Penalty),
        "The weight of the SVM's loss. Several values are tuned, with the parameter."
    );

    public static Key[] All { get; } = [Classifier, Dimensions, C];

    /// <summary>The same keys, with another default classifier.</summary>
    public static Key[] WithDefault(string classifier) => [Classifier with { Default = classifier }, Dimensions, C];

    /// <summary>Null for a program that returns classes.</summary>
    public static ClassifierSettings? Read(MethodEntry entry, Fields experiment)
    {
        T Get<T>(Key<T> key) => entry.SourceOf(key, experiment).Get(key);
        var c = Get(C) with { Key = C.Name, IsOfLearner = true };
        return entry.Grid.Method.ReturnsClasses ? null : new(Get(Classifier), Get(Dimensions), c);
    }

    public static IEnumerable<IdleKey> Idle(Fields experiment)
    {
        (string, SourceLocation)? WhyUnused(Key key, MethodEntry entry)
        {
            if (Read(entry, experiment)?.Classifier is not { } classifier)
            {
                return ($"{entry.Grid.Method.Name} finds its own classes", entry.Keys.Location);
            }

            var cause = entry.SourceOf(Classifier, experiment).LocationOf(Classifier);
            var isUsed = key == Classifier || classifier is EigenvectorSvm;
            return isUsed ? null : ($"the classifier {classifier.Name} is no SVM", cause);
        }

        return CommonKeys.IdleLearnerKeys(All, WhyUnused, experiment);
    }

    public static void Check(Fields experiment, Problems problems)
    {
        foreach (var entry in experiment.Get(CommonKeys.Methods))
        {
            if (Read(entry, experiment) is { TunesC: true } && entry.Grid.Axes.Any(axis => axis.Symbol == C.Name))
            {
                problems.Add(entry.Keys.Location, $"the SVM tunes `{C.Name}` too. Give this method's parameter another name.");
            }
        }
    }
}
