namespace GraphDistances.Learning;

/// <summary>All that a classifier is told of a split. The test nodes' classes are not in it, so they cannot leak.</summary>
/// <param name="Train">The training nodes.</param>
/// <param name="TrainClasses">Their classes, numbered from 0.</param>
/// <param name="Test">The nodes to classify.</param>
internal sealed record LabelledSplit(int[] Train, int[] TrainClasses, int[] Test)
{
    /// <summary>The classes that have a training node, the lowest first.</summary>
    public int[] Classes => [.. TrainClasses.Distinct().Order()];

    /// <summary>The same, each in the place of its first training node in some order of the nodes.</summary>
    /// <param name="ranks">Each node's place in that order.</param>
    public int[] ClassesInOrderOf(int[] ranks)
    {
        var firstRanks = new int[TrainClasses.Max() + 1];
        Array.Fill(firstRanks, int.MaxValue);
        for (var i = 0; i < Train.Length; i++)
        {
            firstRanks[TrainClasses[i]] = Math.Min(firstRanks[TrainClasses[i]], ranks[Train[i]]);
        }

        var present = Enumerable.Range(0, firstRanks.Length).Where(number => firstRanks[number] < int.MaxValue);
        return [.. present.OrderBy(number => firstRanks[number])];
    }

    /// <summary>Trains on the nodes that have a label, and gives one to all the others.</summary>
    public static string[] Classify(int nodeCount, IReadOnlyList<string?> labels, Func<LabelledSplit, int[]> predict)
    {
        BadInputException.ThrowUnless(labels.Count == nodeCount, "Give one label, or null, for each node.");
        string[] names = [.. labels.OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        BadInputException.ThrowUnless(names.Length > 0, "Give the label of at least one node.");
        int[] train = [.. Enumerable.Range(0, nodeCount).Where(node => labels[node] is not null)];
        int[] test = [.. Enumerable.Range(0, nodeCount).Where(node => labels[node] is null)];
        var trainClasses = Array.ConvertAll(train, node => Array.IndexOf(names, labels[node]));
        var predicted = predict(new LabelledSplit(train, trainClasses, test));

        string[] all = [.. labels.Select(label => label ?? "")];
        foreach (var (node, found) in test.Zip(predicted))
        {
            all[node] = names[found];
        }

        return all;
    }
}
