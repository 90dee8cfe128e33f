using GraphDistances.Learning;

namespace Reproduce.Experiments.Classification;

/// <summary>
/// Lets each component classify its own nodes, as if it were the whole graph. It turns the dataset's nodes into the rows of
/// their components' matrices, and the predictions back.
/// </summary>
internal sealed class ComponentRows
{
    private readonly Predictor[] predictors;

    /// <summary>By component, and then by row.</summary>
    private readonly int[][] nodeOfRow;

    /// <summary>By node. One without a neighbour has the component −1.</summary>
    private readonly (int Component, int Row)[] places;

    public ComponentRows(int nodeCount, (int[] NodeOfRow, Predictor Predict)[] components)
    {
        predictors = Array.ConvertAll(components, component => component.Predict);
        nodeOfRow = Array.ConvertAll(components, component => component.NodeOfRow);
        places = [.. Enumerable.Repeat((-1, 0), nodeCount)];
        foreach (var (component, nodes) in nodeOfRow.Index())
        {
            foreach (var (row, node) in nodes.Index())
            {
                places[node] = (component, row);
            }
        }
    }

    /// <summary>A test node whose component has no training node gets −1.</summary>
    public int[][] Predict(List<LabelledSplit> splits, int[] tieRanks)
    {
        var predicted = splits.ConvertAll(split => Enumerable.Repeat(-1, split.Test.Length).ToArray());
        var train = splits.ConvertAll(split => PositionsByComponent(split.Train));
        var test = splits.ConvertAll(split => PositionsByComponent(split.Test));
        for (var component = 0; component < predictors.Length; component++)
        {
            bool HasBoth(int i) => train[i][component] is not null && test[i][component] is not null;
            var active = Enumerable.Range(0, splits.Count).Where(HasBoth).ToList();
            var parts = active.ConvertAll(i => InRows(splits[i], train[i][component]!, test[i][component]!));
            var ranksByRow = Array.ConvertAll(nodeOfRow[component], node => tieRanks[node]);
            var found = parts.Count == 0 ? [] : predictors[component](parts, ranksByRow);
            foreach (var (i, classes) in active.Zip(found))
            {
                var positions = test[i][component]!;
                for (var k = 0; k < classes.Length; k++)
                {
                    predicted[i][positions[k]] = classes[k];
                }
            }
        }

        return [.. predicted];
    }

    /// <summary>Where each component's nodes stand in a list; null if it has none there.</summary>
    private List<int>?[] PositionsByComponent(int[] nodes)
    {
        var positions = new List<int>?[predictors.Length];
        for (var position = 0; position < nodes.Length; position++)
        {
            var component = places[nodes[position]].Component;
            if (component >= 0)
            {
                (positions[component] ??= new List<int>(Math.Min(nodes.Length, nodeOfRow[component].Length))).Add(position);
            }
        }

        return positions;
    }

    private LabelledSplit InRows(LabelledSplit split, List<int> train, List<int> test) =>
        split with
        {
            Train = [.. train.Select(position => places[split.Train[position]].Row)],
            TrainClasses = [.. train.Select(position => split.TrainClasses[position])],
            Test = [.. test.Select(position => places[split.Test[position]].Row)],
        };
}
