using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

/// <summary>The splits of one graph in one experiment.</summary>
internal sealed class GraphSplits
{
    private readonly bool areGiven;
    private readonly Lazy<PropagationAccuracies> inBits;

    public GraphSplits(ClassificationSettings settings, Dataset dataset)
    {
        var graph = dataset.Outline;
        Graph = graph;
        Metrics = settings.Metrics;
        Scorer = new SplitScorer(graph);
        var repeats = dataset.Splits.Count > 1 ? dataset.Splits.Count : settings.Repeats;
        All = new RepeatedSplits(graph.Classes, settings.Splits.Splitters(dataset), repeats, settings.Seed, dataset.Name);
        inBits = new(() => new PropagationAccuracies(All));
        areGiven = dataset.Splits.Count > 0;
        IsSingle = dataset.Splits.Count == 1;
        Identity = $"{dataset.SplitsRecord} {Names.Hash(string.Join('\0', graph.ClassNames))}";

        var nodes = Enumerable.Range(0, graph.NodeCount);
        int[] train = [.. areGiven ? dataset.Splits[0].Train : nodes.Where(node => graph.Classes[node] >= 0)];
        Kept = new Split(train, Test: [.. nodes.Except(train)], Inner: []);
    }

    public GraphOutline Graph { get; }

    public ClassificationMetric[] Metrics { get; }

    public SplitScorer Scorer { get; }

    public RepeatedSplits All { get; }

    /// <summary>The same splits for 1-NN's shortcut. They are made only if some unit is not in the cache.</summary>
    public PropagationAccuracies InBits => inBits.Value;

    /// <summary>Those of the first repeat's splits.</summary>
    public (int Train, int Test, bool IsInner)[] Sizes =>
        field ??= [.. (All with { HasInner = false }).InRepeat(0).SelectMany(SizesOf)];

    /// <summary>Whether every repeat has the same split.</summary>
    public bool IsSingle { get; }

    /// <summary>What the graph's hash leaves out. Predictions number the classes by their names.</summary>
    public string Identity { get; }

    /// <summary>
    /// Its predictions go into <c>nodes.csv</c>. It trains on the first given split's training nodes, or else on all that have a
    /// class, and predicts all the others.
    /// </summary>
    public Split Kept { get; }

    /// <summary>On a given split they are those of its repeat, so that the predictions are the ones that were scored.</summary>
    public int[] TieRanksOfKept()
    {
        if (areGiven)
        {
            return All.TieRanks(repeat: 0);
        }

        // On a connected graph, these ranks are drawn by row.
        var ranks = SeededRandom.For(All.Seed, All.Dataset, "unlabelled").Permutation(All.Classes.Count);
        return Graph.ComponentCount == 1 ? Permutation.OfMatrices(ranks.Length).ByNode(ranks) : ranks;
    }

    private static IEnumerable<(int, int, bool)> SizesOf(Split split) =>
        split.Inner.Prepend(split).Select((one, place) => (one.Train.Length, one.Test.Length, place > 0));
}
