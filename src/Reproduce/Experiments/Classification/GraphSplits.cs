using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Methods;

namespace Reproduce.Experiments.Classification;

/// <summary>The splits of one graph in one experiment.</summary>
internal sealed class GraphSplits
{
    private readonly bool areGiven;

    public GraphSplits(ClassificationSettings settings, Dataset dataset)
    {
        var graph = dataset.Outline;
        var repeats = dataset.Splits.Count > 1 ? dataset.Splits.Count : settings.Repeats;
        All = new RepeatedSplits(graph.Classes, settings.Splits.Splitters(dataset), repeats, settings.Seed, dataset.Name);
        areGiven = dataset.Splits.Count > 0;
        IsSingle = dataset.Splits.Count == 1;
        CacheKey = $"{dataset.SplitsRecord} {Names.Hash(string.Join('\0', graph.ClassNames))}";

        var nodes = Enumerable.Range(0, graph.NodeCount);
        int[] train = [.. areGiven ? dataset.Splits[0].Train : nodes.Where(node => graph.Classes[node] >= 0)];
        Kept = new Split(train, Test: [.. nodes.Except(train)], Inner: []);
    }

    public RepeatedSplits All { get; }

    /// <summary>Whether every repeat has the same split.</summary>
    public bool IsSingle { get; }

    /// <summary>What the graph's hash leaves out. Predictions number the classes by their names.</summary>
    public string CacheKey { get; }

    /// <summary>
    /// Its predictions go into <c>nodes.csv</c>. It trains on the first given split's training nodes, or else on all that have a
    /// class, and predicts all the others.
    /// </summary>
    public Split Kept { get; }

    /// <summary>On a given split they are those of its repeat, so that the predictions are the ones that were scored.</summary>
    public int[] TieRanksOfKept(NodeMatrix[] matrices)
    {
        if (areGiven)
        {
            return All.TieRanks(repeat: 0);
        }

        // On a connected graph, these ranks are drawn by row.
        var ranks = SeededRandom.For(All.Seed, All.Dataset, "unlabelled").Permutation(All.Classes.Count);
        return matrices[0].Shuffled.NodeCount == ranks.Length ? matrices[0].Order.ByNode(ranks) : ranks;
    }
}
