using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

/// <summary>The splits that one unit must predict, and its scores on them. The classifier sees no test node's class.</summary>
/// <param name="splits">Those of the graph.</param>
/// <param name="hasInner">Whether the inner splits are to be predicted too.</param>
internal sealed class ScoreSheet(GraphSplits splits, bool hasInner)
{
    /// <summary>So many splits are in memory together, unless a classifier says otherwise.</summary>
    public const int SplitsAtOnce = 64;

    public GraphSplits Splits => splits;

    public GraphOutline Graph => splits.Graph;

    public RepeatedSplits All { get; } = splits.All with { HasInner = hasInner };

    public double SplitCount => (double)All.CountInRepeat * All.Repeats;

    /// <summary>How many different sets of training nodes they have. Validation nodes have those of their split.</summary>
    public double TrainingSets =>
        splits.IsSingle ? 1 : SplitCount - (hasInner ? All.Repeats * All.Splitters.Count(one => one.InnerCount == 1) : 0);

    /// <summary>For each metric: by repeat, and then by split.</summary>
    public Dictionary<ClassificationMetric, List<double>> Scores { get; } =
        splits.Metrics.ToDictionary(metric => metric, _ => new List<double>());

    /// <summary>The predictions for <see cref="GraphSplits.Kept"/>, which is not scored.</summary>
    public int[] Kept { get; private set; } = [];

    /// <summary>For estimates: the sum of a function of each split's counts of training and test nodes.</summary>
    public double SumOverSplits(Func<double, double, double> of) =>
        All.Repeats * splits.Sizes.Where(size => hasInner || !size.IsInner).Sum(size => of(size.Train, size.Test));

    /// <summary>The memory for so many of its splits.</summary>
    public double BytesOf(int count) => 8.0 * sizeof(int) * Graph.NodeCount * Math.Min(SplitCount, count);

    /// <summary>The rows are made only if there is a node to predict.</summary>
    public void FillKept(Lazy<ComponentRows> rows)
    {
        if (splits.Kept.Test.Length > 0)
        {
            Fill([splits.Kept], 1, batch => rows.Value.Predict(batch, splits.TieRanksOfKept()));
        }
    }

    public void FillRepeats(IEnumerable<int> repeats, ComponentRows rows)
    {
        foreach (var repeat in repeats)
        {
            var tieRanks = All.TieRanks(repeat);
            Fill(All.InRepeat(repeat), SplitsAtOnce, batch => rows.Predict(batch, tieRanks));
        }
    }

    /// <param name="some">The next splits. They are read as they are needed.</param>
    /// <param name="atOnce">How many to hand out together.</param>
    /// <param name="predict">Gives the classes of each split's test nodes.</param>
    public void Fill(IEnumerable<Split> some, int atOnce, Func<List<LabelledSplit>, int[][]> predict)
    {
        var scorer = splits.Scorer;
        foreach (var batch in some.Chunk(atOnce))
        {
            foreach (var (split, predicted) in batch.Zip(predict([.. batch.Select(scorer.Labelled)])))
            {
                scorer.OutOfReach(split).ForEach(position => predicted[position] = -1);
                if (ReferenceEquals(split, splits.Kept))
                {
                    Kept = predicted;
                    continue;
                }

                foreach (var (metric, scores) in Scores)
                {
                    scores.Add(scorer.Score(metric, split, predicted));
                }
            }
        }
    }

    /// <summary>Once it is filled. Where only the first repeat was predicted, the others would have been the same.</summary>
    public SplitScores[] BySplitter(ClassificationMetric metric)
    {
        var byRepeat = Scores[metric].Chunk(All.CountInRepeat).ToArray();
        return All.BySplitter(byRepeat is [var only] ? [.. Enumerable.Repeat(only, All.Repeats)] : byRepeat);
    }
}
