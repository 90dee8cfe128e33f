namespace GraphDistances.Learning;

/// <summary>
/// The accuracy of propagating 1-NN on all the splits of a graph, which are packed once for any number of matrices.
/// </summary>
internal sealed class PropagationAccuracies
{
    private readonly LabelSets[] sets;
    private readonly int[][] ranks;

    public PropagationAccuracies(RepeatedSplits splits)
    {
        int[] classes = [.. splits.Classes];
        var repeats = Enumerable.Range(0, splits.Repeats);
        sets = [.. repeats.Select(repeat => new LabelSets(classes, splits.InRepeat(repeat), splits.CountInRepeat))];
        ranks = [.. repeats.Select(splits.TieRanks)];
    }

    /// <summary>By repeat, and then by split.</summary>
    public double[][] Of(ShortestLinks links)
    {
        var onlyTree = links.HasTies ? null : new SpanningTree(links, ranks[0]);
        return [.. sets.Select((ofRepeat, repeat) => ofRepeat.Accuracies(onlyTree ?? new SpanningTree(links, ranks[repeat])))];
    }
}
