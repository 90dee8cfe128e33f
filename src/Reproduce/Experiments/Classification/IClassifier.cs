using GraphDistances.Learning;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>Gives a matrix's scores in some of the repeats: by repeat, and then by split.</summary>
internal delegate double[][] Scorer(NodeMatrix matrix, int[] repeats);

internal interface IClassifier
{
    /// <summary>Those that a manifest may name. The first is the default.</summary>
    static IReadOnlyList<IClassifier> All { get; } = [new PropagatingOneNearest()];

    string Name { get; }

    /// <summary>Within a caption.</summary>
    string Label { get; }

    /// <summary>For each split, the class that it gives to each test node.</summary>
    /// <param name="matrix">Its <see cref="NodeMatrix.Order"/> has each node's row.</param>
    /// <param name="classes">Each node's class. It may look only at those of a split's training nodes.</param>
    /// <param name="splits">Many at once, so that they can share work.</param>
    /// <param name="tieRanks">Each node's rank in a random order, to break ties by.</param>
    int[][] Predict(NodeMatrix matrix, IReadOnlyList<int> classes, IReadOnlyList<Split> splits, int[] tieRanks);

    /// <summary>Its time and its memory, for one matrix.</summary>
    CostEstimate Cost(RepeatedSplits splits);

    /// <summary>
    /// All methods on a graph share one scorer. A classifier needs one of its own only if it can count faster than it
    /// predicts.
    /// </summary>
    Scorer Scorer(RepeatedSplits splits, ClassificationMetric metric) => ScorerThatPredicts(this, splits, metric);

    static Scorer ScorerThatPredicts(IClassifier learner, RepeatedSplits all, ClassificationMetric metric)
    {
        double Score(Split split, int[] predicted)
        {
            var classes = Array.ConvertAll(split.Test, node => all.Classes[node]);
            return classes.Length == 0 ? double.NaN : metric.Score(predicted, classes);
        }

        double[] InRepeat(NodeMatrix matrix, int repeat)
        {
            var splits = all.InRepeat(repeat).ToList();
            return [.. splits.Zip(learner.Predict(matrix, all.Classes, splits, all.TieRanks(repeat)), Score)];
        }

        return (matrix, repeats) => Array.ConvertAll(repeats, repeat => InRepeat(matrix, repeat));
    }
}
