using GraphDistances.Graphs;

namespace GraphDistances.Learning;

/// <summary>Three sets of nodes, numbered from 0, that have no node in common.</summary>
/// <param name="Train">Those whose labels a classifier is given.</param>
/// <param name="Validation">Those on which a parameter is chosen. There may be none.</param>
/// <param name="Test">Those on which the result is scored.</param>
public sealed record NodeSplit(IReadOnlyList<int> Train, IReadOnlyList<int> Validation, IReadOnlyList<int> Test)
{
    /// <summary>
    /// The test nodes of a file that have no label. They cannot be scored, so they are not in <see cref="Test"/>.
    /// </summary>
    internal IReadOnlyList<int> LeftOut { get; init; } = [];

    /// <summary>
    /// Draws equally many training nodes of each class, and then validation nodes of any. The rest are the test.
    /// </summary>
    /// <exception cref="BadInputException">A class has too few nodes, or none is left to test on.</exception>
    public static NodeSplit PerClass(Graph graph, int perClass, int validation, SeededRandom random)
    {
        BadInputException.ThrowUnless(perClass >= 1 && validation >= 0, "Ask for at least one training node of each class.");
        var splitter = new PerClassSplitter(perClass, validation);
        return splitter.Fault(graph.Classes, graph.ClassNames) is { } fault
            ? throw new BadInputException($"The graph {fault}")
            : splitter.Draw(graph.Classes, random);
    }

    /// <summary>Deals the labelled nodes into stratified folds. Each split trains on some consecutive folds.</summary>
    /// <param name="graph">Its labels keep the classes' shares alike in all folds.</param>
    /// <param name="folds">The number of folds, and so of splits.</param>
    /// <param name="rate">The share of the folds to train on.</param>
    /// <param name="random">Deals the nodes.</param>
    /// <exception cref="BadInputException">The rate is no whole number of folds, or there are fewer labelled nodes than folds.</exception>
    public static IReadOnlyList<NodeSplit> Folds(Graph graph, int folds, double rate, SeededRandom random)
    {
        var splitter = StratifiedFolds.Checked(graph.Classes, folds, rate);
        return [.. splitter.Splits(graph.Classes, 0, _ => random).Select(split => new NodeSplit(split.Train, [], split.Test))];
    }

    /// <summary>
    /// What a classifier may be given: the graph's labels, with null for every node outside <see cref="Train"/>.
    /// </summary>
    public IReadOnlyList<string?> TrainingLabels(Graph graph)
    {
        var known = new string?[graph.NodeCount];
        foreach (var node in Train)
        {
            known[node] = graph.Labels[node];
        }

        return known;
    }

    /// <summary>The validation nodes are the test of its one inner split, so training never uses them.</summary>
    internal Split ToSplit()
    {
        int[] train = [.. Train];
        return new Split(train, [.. Test], Inner: [new Split(train, [.. Validation], Inner: [])]);
    }
}
