using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

/// <summary>
/// Stands between a graph's classes and whatever predicts them: it hands out those of the training nodes, and alone looks at
/// those of the test nodes.
/// </summary>
internal sealed class SplitScorer
{
    /// <summary>By name, as the order in which the classes first appear would depend on the test nodes.</summary>
    private readonly int[] classes;

    /// <summary>Null if the graph is connected.</summary>
    private readonly int[]? componentOf;

    public SplitScorer(GraphOutline graph)
    {
        ClassNames = [.. graph.ClassNames.Order(StringComparer.Ordinal)];
        var numbers = graph.ClassNames.Select(name => Array.BinarySearch(ClassNames, name, StringComparer.Ordinal)).ToList();
        classes = [.. graph.Classes.Select(number => number < 0 ? -1 : numbers[number])];
        if (graph.ComponentCount > 1)
        {
            // A component goes by its first node.
            componentOf = [.. Enumerable.Range(0, graph.NodeCount)];
            foreach (var (nodes, _) in graph.Components)
            {
                Array.ForEach(nodes, node => componentOf[node] = nodes[0]);
            }
        }
    }

    /// <summary>In the order of the numbers that predictions use.</summary>
    public string[] ClassNames { get; }

    /// <summary>NaN for a split without test nodes.</summary>
    public double Score(ClassificationMetric metric, Split split, int[] predicted) =>
        split.Test.Length == 0 ? double.NaN : metric.Score(predicted, Array.ConvertAll(split.Test, node => classes[node]));

    /// <summary>The positions of those test nodes whose component has no training node.</summary>
    public List<int> OutOfReach(Split split)
    {
        if (componentOf is null)
        {
            return [];
        }

        var isReached = new bool[componentOf.Length];
        Array.ForEach(split.Train, node => isReached[componentOf[node]] = true);
        return [.. Enumerable.Range(0, split.Test.Length).Where(position => !isReached[componentOf[split.Test[position]]])];
    }

    /// <summary>How many of the other test nodes are of a class that has no training node.</summary>
    public int CountUntrained(Split split)
    {
        var trained = split.Train.Select(node => classes[node]).ToHashSet();
        var inReach = Enumerable.Range(0, split.Test.Length).Except(OutOfReach(split));
        return inReach.Count(position => !trained.Contains(classes[split.Test[position]]));
    }

    public LabelledSplit Labelled(Split split) =>
        new(split.Train, Array.ConvertAll(split.Train, node => classes[node]), split.Test);
}
