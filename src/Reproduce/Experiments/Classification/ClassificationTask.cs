using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>Scores one method on every split of a graph, and classifies the nodes that have no class.</summary>
internal sealed class ClassificationTask : IUnitTask
{
    private const string Predicted = "classes of the unlabelled";

    private readonly ClassificationSettings settings;
    private readonly Dataset dataset;
    private readonly RepeatedSplits splits;
    private readonly Split ofUnlabelled;

    /// <summary>It is made only if some unit is not in the cache.</summary>
    private readonly Lazy<Scorer> scorer;

    public ClassificationTask(ClassificationSettings settings, Dataset dataset)
    {
        this.settings = settings;
        this.dataset = dataset;
        var splitters = Array.ConvertAll(settings.Rates, rate => settings.Splits.SplitterAt(settings, rate));
        splits = new RepeatedSplits(dataset.Outline.Classes, splitters, settings.Repeats, settings.Seed, dataset.Name);
        ofUnlabelled = SplitOfUnlabelled(dataset.Outline);
        scorer = new(() => settings.Classifier.Scorer(splits, Metrics.Accuracy));
    }

    public static SplitScores Scores(WorkUnit unit, double rate) =>
        new(unit.Result[InnerName(rate)], unit.Result[TestName(rate)]);

    public static IEnumerable<NodeResult> Predictions(WorkUnit unit)
    {
        var graph = unit.Dataset.Outline;
        var nodes = SplitOfUnlabelled(graph).Test;
        return nodes.Zip(unit.Result[Predicted], (node, found) => unit.ToNodeResult(node, graph.ClassNames[(int)found]));
    }

    public CostEstimate Cost(Method method)
    {
        var unlabelled = ofUnlabelled.Test.Length;
        var gridPoints = settings.Methods.Average(grid => grid.Points.Count);
        var cost = settings.Classifier.Cost(splits);
        return cost with
        {
            Seconds = cost.Seconds + method.SecondsOfFurtherCalls(dataset.Outline, settings.Repeats),
            Numbers = (2.0 * settings.Repeats * splits.Splitters.Sum(splitter => splitter.Count)) + unlabelled,
            Trials = settings.Repeats * settings.Rates.Length / gridPoints,
        };
    }

    public Measurements Run(MethodCall call)
    {
        var byRepeat = new List<double[]>();
        int[]? predicted = null;
        foreach (var (matrix, repeats) in call.Matrices(settings.Repeats))
        {
            byRepeat.AddRange(scorer.Value(matrix, repeats));
            predicted ??= ofUnlabelled.Test.Length == 0 ? [] : PredictUnlabelled(matrix);
        }

        var measurements = new Measurements();
        foreach (var (rate, scores) in settings.Rates.Zip(splits.BySplitter([.. byRepeat])))
        {
            measurements[InnerName(rate)] = scores.Inner;
            measurements[TestName(rate)] = scores.Test;
        }

        measurements[Predicted] = [.. predicted!];
        return measurements;
    }

    private static string InnerName(double rate) => $"inner score at {rate}";

    private static string TestName(double rate) => $"test score at {rate}";

    /// <summary>Beyond the paper: it trains on all the nodes that have a class.</summary>
    private static Split SplitOfUnlabelled(GraphOutline graph)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount).ToLookup(node => graph.Classes[node] >= 0);
        return new Split(Train: [.. nodes[true]], Test: [.. nodes[false]], Inner: []);
    }

    private int[] PredictUnlabelled(NodeMatrix matrix)
    {
        // These ranks are drawn by row, and the classifier wants them by node.
        var ranks = SeededRandom.For(settings.Seed, dataset.Name, "unlabelled").Permutation(dataset.Outline.NodeCount);
        return settings.Classifier.Predict(matrix, splits.Classes, [ofUnlabelled], matrix.Order.ByNode(ranks))[0];
    }
}
