using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>One rotation's accuracy on the hidden nodes, and its mean accuracy on inner folds of the labelled ones.</summary>
internal readonly record struct FoldScore(double Inner, double Outer);

/// <summary>The splits of the propagating 1-NN experiment on one graph. Every method and parameter is scored on the same ones.</summary>
internal sealed class NestedCrossValidation
{
    private readonly LabelSets sets;
    private readonly int[] ranks;
    private readonly int folds;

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
        this.folds = folds;
        ranks = stream("ties", 0).Permutation(classes.Length);
        sets = new LabelSets(classes, labelledFolds.Length * repeats * folds * (folds + 1));
        int[] known = [.. Enumerable.Range(0, classes.Length).Where(node => classes[node] >= 0)];
        var set = 0;
        foreach (var labelled in labelledFolds)
        {
            for (var repeat = 0; repeat < repeats; repeat++)
            {
                var dealt = Stratify(known, classes, stream("folds", repeat));
                var inner = stream($"inner folds of {labelled}", repeat);
                for (var turn = 0; turn < folds; turn++, set += folds + 1)
                {
                    var shown = new List<int>();
                    for (var place = 0; place < dealt.Length; place++)
                    {
                        if ((place + folds - turn) % folds < labelled)
                        {
                            shown.Add(dealt[place]);
                            sets.Show(set, dealt[place]);
                        }
                        else
                        {
                            sets.Score(set, dealt[place]);
                        }
                    }

                    AddInnerSets(set + 1, Stratify([.. shown], classes, inner));
                }
            }
        }
    }

    /// <summary>Scores by rate, then repeat, then rotation.</summary>
    public FoldScore[] Score(SquareMatrix distances)
    {
        var accuracies = sets.Accuracies(new SpanningTree(distances, ranks));
        var scores = new FoldScore[accuracies.Length / (folds + 1)];
        for (var i = 0; i < scores.Length; i++)
        {
            // With fewer labelled nodes than folds, some inner folds are empty.
            var (sum, count) = (0.0, 0);
            foreach (var accuracy in accuracies.AsSpan((i * (folds + 1)) + 1, folds))
            {
                (sum, count) = double.IsNaN(accuracy) ? (sum, count) : (sum + accuracy, count + 1);
            }

            scores[i] = new(sum / count, accuracies[i * (folds + 1)]);
        }

        return scores;
    }

    /// <summary>Shuffles the nodes and groups them by class, so that dealing them out in turn gives stratified folds.</summary>
    private static int[] Stratify(int[] nodes, int[] classes, SeededRandom random)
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

    private void AddInnerSets(int first, int[] dealt)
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
