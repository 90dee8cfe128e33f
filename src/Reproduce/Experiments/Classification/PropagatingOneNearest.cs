using GraphDistances.Learning;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>The paper's classifier: again and again, the node that is nearest to one with a class takes that class.</summary>
internal sealed class PropagatingOneNearest : IClassifier
{
    public string Name => "propagating-1-nn";

    public string Label => "propagating 1-NN";

    public int[][] Predict(NodeMatrix matrix, IReadOnlyList<int> classes, IReadOnlyList<Split> splits, int[] tieRanks)
    {
        var tree = new SpanningTree(LinksOf(matrix), tieRanks);
        int[] Classify(Split split)
        {
            var sources = tree.Propagate(split.Train);
            return Array.ConvertAll(split.Test, node => classes[sources[node]]);
        }

        return [.. splits.Select(Classify)];
    }

    /// <summary>A split takes two bits for each node.</summary>
    public CostEstimate Cost(RepeatedSplits splits)
    {
        var count = (double)splits.Repeats * splits.CountInRepeat;
        double nodes = splits.Classes.Count;
        return new CostEstimate { Seconds = count * (1e-8 + (1e-10 * nodes)), Bytes = count * ((nodes / 4) + sizeof(int)) };
    }

    /// <summary>Accuracy is counted for hundreds of splits at once, one to each bit of a vector.</summary>
    public Scorer Scorer(RepeatedSplits splits, ClassificationMetric metric)
    {
        if (metric != Metrics.Accuracy)
        {
            return IClassifier.ScorerThatPredicts(this, splits, metric);
        }

        var accuracies = new PropagationAccuracies(splits);
        return (matrix, repeats) => accuracies.Of(LinksOf(matrix), repeats);
    }

    /// <summary>Only the links of a minimum spanning tree can carry a class.</summary>
    private static ShortestLinks LinksOf(NodeMatrix matrix)
    {
        var links = new ShortestLinks(matrix.ToDistances());
        links.Renumber(matrix.Order.NodeOfRow);
        return links;
    }
}
