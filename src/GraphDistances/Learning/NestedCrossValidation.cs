using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>One rotation's accuracy on the hidden nodes, and its mean accuracy on inner folds of the labelled ones.</summary>
internal readonly record struct FoldScore(double Inner, double Outer);

/// <summary>The splits of the propagating 1-NN experiment on one graph. Every method and parameter is scored on the same ones.</summary>
internal sealed class NestedCrossValidation
{
    private readonly int[] classes;
    private readonly int[] labelledFolds;
    private readonly int folds;

    /// <summary>For each repeat: by rate and rotation, the outer split and then its inner ones.</summary>
    private readonly LabelSets[] splits;

    /// <summary>For each repeat, the order of the nodes that breaks ties between equal distances.</summary>
    private readonly int[][] ranks;

    /// <param name="classes">Each node's class, or −1: such a node passes labels on, but is never shown or scored.</param>
    /// <param name="labelledFolds">For each rate, how many consecutive folds are labelled.</param>
    /// <param name="repeats">How many times the nodes are dealt into folds.</param>
    /// <param name="folds">The number of outer folds, and of inner ones.</param>
    /// <param name="stream">The random stream for a purpose and a repeat.</param>
    public NestedCrossValidation(
        int[] classes,
        int[] labelledFolds,
        int repeats,
        int folds,
        Func<string, int, SeededRandom> stream
    )
    {
        this.classes = classes;
        this.labelledFolds = labelledFolds;
        this.folds = folds;
        splits = new LabelSets[repeats];
        ranks = new int[repeats][];
        for (var repeat = 0; repeat < repeats; repeat++)
        {
            splits[repeat] = Split(repeat, stream);
            ranks[repeat] = stream("ties", repeat).Permutation(classes.Length);
        }
    }

    /// <summary>Scores by rate, then repeat, then rotation.</summary>
    public FoldScore[] Score(SquareMatrix distances)
    {
        var shortest = new ShortestLinks(distances);
        var onlyTree = shortest.HasTies ? null : new SpanningTree(shortest, ranks[0]);
        var scores = new FoldScore[labelledFolds.Length * splits.Length * folds];
        for (var repeat = 0; repeat < splits.Length; repeat++)
        {
            var accuracies = splits[repeat].Accuracies(onlyTree ?? new SpanningTree(shortest, ranks[repeat]));
            for (var rate = 0; rate < labelledFolds.Length; rate++)
            {
                for (var rotation = 0; rotation < folds; rotation++)
                {
                    var outer = OuterSet(rate, rotation);
                    var inner = MeanOfScored(accuracies.AsSpan(outer + 1, folds));
                    scores[(((rate * splits.Length) + repeat) * folds) + rotation] = new FoldScore(inner, accuracies[outer]);
                }
            }
        }

        return scores;
    }

    /// <summary>With fewer labelled nodes than folds, some inner folds are empty.</summary>
    private static double MeanOfScored(ReadOnlySpan<double> accuracies)
    {
        var sum = 0.0;
        var count = 0;
        foreach (var accuracy in accuracies)
        {
            if (!double.IsNaN(accuracy))
            {
                sum += accuracy;
                count++;
            }
        }

        return sum / count;
    }

    private int OuterSet(int rate, int rotation) => ((rate * folds) + rotation) * (folds + 1);

    private LabelSets Split(int repeat, Func<string, int, SeededRandom> stream)
    {
        var sets = new LabelSets(classes, labelledFolds.Length * folds * (folds + 1));
        int[] known = [.. Enumerable.Range(0, classes.Length).Where(node => classes[node] >= 0)];
        var dealt = Stratify(known, stream("folds", repeat));
        foreach (var (rate, labelled) in labelledFolds.Index())
        {
            var innerStream = stream($"inner folds of {labelled}", repeat);
            for (var rotation = 0; rotation < folds; rotation++)
            {
                var outer = OuterSet(rate, rotation);
                var shown = new List<int>();
                for (var place = 0; place < dealt.Length; place++)
                {
                    if ((place + folds - rotation) % folds < labelled)
                    {
                        shown.Add(dealt[place]);
                        sets.Show(outer, dealt[place]);
                    }
                    else
                    {
                        sets.Score(outer, dealt[place]);
                    }
                }

                AddInnerSets(sets, outer + 1, Stratify([.. shown], innerStream));
            }
        }

        return sets;
    }

    /// <summary>Shuffles the nodes and groups them by class, so that dealing them out in turn gives stratified folds.</summary>
    private int[] Stratify(int[] nodes, SeededRandom random)
    {
        int[] shuffled = [.. nodes];
        random.Shuffle(shuffled.AsSpan());
        var next = new int[classes.Max() + 2];
        foreach (var node in nodes)
        {
            next[classes[node] + 1]++;
        }

        for (var c = 1; c < next.Length; c++)
        {
            next[c] += next[c - 1];
        }

        var dealt = new int[nodes.Length];
        foreach (var node in shuffled)
        {
            dealt[next[classes[node]]++] = node;
        }

        return dealt;
    }

    private void AddInnerSets(LabelSets sets, int first, int[] dealt)
    {
        for (var fold = 0; fold < folds; fold++)
        {
            for (int place = 0, held = fold; place < dealt.Length; place++)
            {
                if (place == held)
                {
                    sets.Score(first + fold, dealt[place]);
                    held += folds;
                }
                else
                {
                    sets.Show(first + fold, dealt[place]);
                }
            }
        }
    }
}
