using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.NearestNeighbour;

/// <summary>Beyond the paper: the label that all known labels give to each node that has none.</summary>
internal static class UnlabelledNodes
{
    private const string Name = "classes of the unlabelled";

    public static void Classify(Measurements measurements, Dataset dataset, NodeMatrix matrix, int seed)
    {
        var graph = dataset.Graph;
        var unlabelled = Of(dataset);
        if (unlabelled.Length == 0)
        {
            measurements[Name] = [];
            return;
        }

        var distances = matrix.ToDistances();
        var known = Array.ConvertAll(matrix.Order.NodeOfRow, node => graph.Labels[node]);
        var found = PropagatingNearestNeighbour.Classify(distances, known, SeededRandom.For(seed, dataset.Name, "unlabelled"));
        var classes = graph.ClassNames.Index().ToDictionary(name => name.Item, name => (double)name.Index);
        measurements[Name] = Array.ConvertAll(unlabelled, node => classes[found[matrix.Order.RowOfNode[node]]]);
    }

    public static IEnumerable<NodeResult> Results(WorkUnit unit) =>
        Of(unit.Dataset)
            .Zip(unit.Result[Name], (node, found) => unit.ToNodeResult(node, unit.Dataset.Graph.ClassNames[(int)found]));

    public static int[] Of(Dataset dataset) =>
        [.. Enumerable.Range(0, dataset.Graph.NodeCount).Where(node => dataset.Graph.Labels[node] is null)];
}
