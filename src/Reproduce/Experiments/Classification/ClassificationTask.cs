using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>Scores one method on every split of a graph, and keeps its predictions for <c>nodes.csv</c>.</summary>
internal sealed class ClassificationTask(ClassificationSettings settings, Dataset dataset) : IUnitTask
{
    private const string Kept = "classes for nodes.csv";

    private readonly GraphSplits splits = new(settings, dataset);

    /// <summary>The inner scores are those of the first metric, which chooses the values.</summary>
    public static SplitScores Scores(WorkUnit unit, string condition, ClassificationMetric metric) =>
        new(unit.Result[InnerName(condition)], unit.Result[TestName(condition, metric)]);

    public Measurements Run(MethodCall call)
    {
        var sheet = SheetFor(call.Method);
        ClassifierAt(call.Point).CheapestFor(call.Point, sheet).Classify(call, sheet);

        var measurements = new Measurements { [Kept] = [.. sheet.Kept] };
        foreach (var metric in settings.Metrics)
        {
            foreach (var (condition, scores) in settings.Splits.Conditions.Zip(sheet.BySplitter(metric)))
            {
                measurements[TestName(condition, metric)] = scores.Test;
                if (metric == settings.Metrics[0])
                {
                    measurements[InnerName(condition)] = scores.Inner;
                }
            }
        }

        return measurements;
    }

    public IEnumerable<NodeResult> Predictions(WorkUnit unit) =>
        splits.Kept.Test.Zip(
            unit.Result[Kept],
            (node, found) => unit.ToNodeResult(node, found < 0 ? "" : splits.Scorer.ClassNames[(int)found])
        );

    public object?[] Settings(GridPoint point) =>
        [ClassifierAt(point), settings.Metrics.Select(metric => metric.Name), HasInner(point.Method), splits.Identity];

    public CostEstimate Cost(GridPoint point)
    {
        var method = point.Method;
        var sheet = SheetFor(method);
        var cost = ClassifierAt(point).CheapestFor(point, sheet).Cost(sheet);
        var all = splits.All;
        var scores = all.Repeats * settings.Metrics.Length;
        return cost with
        {
            Seconds = cost.Seconds + method.SecondsOfFurtherCalls(dataset.Outline, all.Repeats),
            Numbers = ((scores + all.Repeats) * (double)all.Splitters.Sum(splitter => splitter.Count)) + splits.Kept.Test.Length,
            Trials = scores * all.Splitters.Length / settings.Methods.Average(grid => grid.Points.Count),
        };
    }

    private static string InnerName(string condition) => $"inner score at {condition}";

    private static string TestName(string condition, Metric metric) => $"test {metric.Name} at {condition}";

    private Classifier ClassifierAt(GridPoint point) => settings.Classifiers[point.Method.Name].At(point);

    private ScoreSheet SheetFor(Method method) => new(splits, HasInner(method));

    private bool HasInner(Method method) =>
        settings.Methods.First(grid => grid.Method.Name == method.Name).Size > 1
        || settings.Classifiers[method.Name].HasFreeInnerSplits(splits);
}
