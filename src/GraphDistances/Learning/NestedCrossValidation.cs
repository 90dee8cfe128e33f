using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>The accuracies of one rotation of the folds.</summary>
/// <param name="Inner">The mean over the inner folds of the labelled nodes. This is the one to choose a parameter by.</param>
/// <param name="Outer">The share of the hidden nodes that get their own class.</param>
public readonly record struct FoldScore(double Inner, double Outer);

/// <summary>
/// The splits of the paper's propagating 1-NN experiment on one graph, so that every distance is scored on the same ones.
/// A repeat deals the nodes into stratified folds. Each rotation labels some consecutive folds, and hides the others.
/// </summary>
public sealed class NestedCrossValidation
{
    private readonly int[] classes;
    private readonly int[] labelledFolds;
    private readonly int folds;

    /// <summary>For each repeat: by rate and rotation, the outer split and then its inner ones.</summary>
    private readonly LabelSets[] splits;

    /// <summary>For each repeat, the order of the nodes that breaks ties between equal distances.</summary>
    private readonly int[][] ranks;

    /// <summary>Deals the folds.</summary>
    /// <param name="classes">Each node's class, or −1: such a node passes labels on, but is never shown or scored.</param>
    /// <param name="rates">The shares of nodes that are labelled, each a whole number of folds.</param>
    /// <param name="repeats">How many times the nodes are dealt into folds.</param>
    /// <param name="folds">The number of outer folds, and of inner ones.</param>
    /// <param name="seed">The source of every random choice.</param>
    /// <param name="dataset">The graph's name. With the name and seed of a manifest, the splits are those of its run.</param>
    /// <exception cref="BadInputException">A rate is no whole number of folds, or there are fewer labelled nodes than folds.</exception>
    public NestedCrossValidation(
        IReadOnlyList<int> classes,
        IReadOnlyList<double> rates,
        int repeats,
        int folds,
        long seed,
        string dataset = ""
    )
    {
        BadInputException.ThrowUnless(repeats >= 1 && folds >= 2, "Ask for at least one repeat and two folds.");
        BadInputException.ThrowUnless(
            classes.Count(c => c >= 0) >= folds,
            "There are fewer labelled nodes than folds. Use fewer folds."
        );
        BadInputException.ThrowUnless(
            rates.Count > 0 && rates.All(rate => IsWholeFolds(rate, folds)),
            $"Give rates that are whole numbers of the {folds} folds, and that leave some folds hidden."
        );
        this.classes = [.. classes.Select(c => Math.Max(c, -1))];
        this.folds = folds;
        labelledFolds = [.. rates.Select(rate => (int)Math.Round(rate * folds))];
        splits = new LabelSets[repeats];
        ranks = new int[repeats][];
        for (var repeat = 0; repeat < repeats; repeat++)
        {
            splits[repeat] = Split(purpose => SeededRandom.For(seed, dataset, purpose, repeat));
            ranks[repeat] = SeededRandom.For(seed, dataset, "ties", repeat).Permutation(classes.Count);
        }
    }

    /// <summary>The accuracies of propagating 1-NN with these distances, as <c>[rate][repeat][rotation]</c>.</summary>
    /// <exception cref="BadInputException">The matrix is not symmetric and finite, or of another size.</exception>
    public FoldScore[][][] Score(SquareMatrix distances)
    {
        BadInputException.ThrowUnless(distances.Size == classes.Length, "The matrix must have a row for each node.");
        return Score(new ShortestLinks(distances.ExactlySymmetric()));
    }

    internal FoldScore[][][] Score(ShortestLinks shortest)
    {
        var onlyTree = shortest.HasTies ? null : new SpanningTree(shortest, ranks[0]);
        var scores = Array.ConvertAll(labelledFolds, _ => new FoldScore[splits.Length][]);
        for (var repeat = 0; repeat < splits.Length; repeat++)
        {
            var accuracies = splits[repeat].Accuracies(onlyTree ?? new SpanningTree(shortest, ranks[repeat]));
            for (var rate = 0; rate < labelledFolds.Length; rate++)
            {
                scores[rate][repeat] = new FoldScore[folds];
                for (var rotation = 0; rotation < folds; rotation++)
                {
                    var outer = OuterSet(rate, rotation);
                    var inner = MeanOfScored(accuracies.AsSpan(outer + 1, folds));
                    scores[rate][repeat][rotation] = new FoldScore(inner, accuracies[outer]);
                }
            }
        }

        return scores;
    }

    /// <summary>Whether a rate labels a whole number of the folds, neither none nor all.</summary>
    internal static bool IsWholeFolds(double rate, int folds) =>
        Math.Abs((rate * folds) - Math.Clamp(Math.Round(rate * folds), 1, folds - 1)) <= 0.01;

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

    private LabelSets Split(Func<string, SeededRandom> stream)
    {
        var sets = new LabelSets(classes, labelledFolds.Length * folds * (folds + 1));
        int[] known = [.. Enumerable.Range(0, classes.Length).Where(node => classes[node] >= 0)];
        var dealt = Stratify(known, stream("folds"));
        foreach (var (rate, labelled) in labelledFolds.Index())
        {
            var innerStream = stream($"inner folds of {labelled}");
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
