using GraphDistances.Learning;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;
using Reproduce.Methods.External;

namespace Reproduce.Experiments.Classification;

/// <summary>The keys that say how a matrix classifies. Each may stand in the experiment, or in a method's entry.</summary>
internal static class ClassifierKeys
{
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

    private static readonly LearnerChoice<Classifier>[] Classifiers =
    [
        new("propagating-1-nn", [], _ => new PropagatingOneNearest()),
        new("sum-of-similarities", [], _ => new SimilaritySums()),
        new("svm", [Dimensions, C], keys => new EigenvectorSvm(keys.Get(Dimensions), keys.Get(C).Values[0])),
    ];

    private static readonly Key<LearnerChoice<Classifier>> Choice = Key.WithDefault(
        "classifier",
        "sum-of-similarities",
        Types.Choice("classifier", Classifiers, classifier => classifier.Name),
        "The algorithm."
    );

    private static Key[] OfClassifiers => [.. Classifiers.SelectMany(classifier => classifier.Keys).Distinct()];

    public static Key[] All { get; } = [Choice, .. OfClassifiers];

    /// <summary>The same keys, with another default classifier.</summary>
    public static Key[] WithDefault(string classifier) => [Choice with { Default = classifier }, .. OfClassifiers];

    public static Classifier Read(MethodEntry entry, Fields experiment) =>
        entry.Grid.Method is ExternalMethod { Returns: Returns.Classes } program
            ? new ClassifyingProgram(program.TakesSeed)
            : entry.In(experiment).Get(Choice).Read(entry.In(experiment));

    /// <summary>Several values of `c` are one more axis of a method's grid. Null if it has no such axis.</summary>
    public static GridAxis? TunedAxis(MethodEntry entry, Fields experiment)
    {
        var keys = entry.In(experiment);
        var usesC = entry.Grid.Method.Returns != Returns.Classes && keys.Get(Choice).Keys.Contains(C);
        return usesC && keys.Get(C) is { Values.Length: > 1 } axis ? axis with { Key = C.Name, IsOfLearner = true } : null;
    }

    public static IEnumerable<IdleKey> Idle(Fields experiment) => LearnerChoice.IdleKeys(Choice, OfClassifiers, experiment);

    public static void Check(Fields experiment, Problems problems)
    {
        foreach (var entry in experiment.Get(CommonKeys.Methods))
        {
            if (TunedAxis(entry, experiment) is not null && entry.Grid.Axes.Any(axis => axis.Symbol == C.Name))
            {
                problems.Add(entry.Keys.Location, $"the SVM tunes `{C.Name}` too. Give this method's parameter another name.");
            }
        }
    }
}
