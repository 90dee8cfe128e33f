using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>Scores one method on every split of a graph, and keeps its predictions for <c>nodes.csv</c>.</summary>
internal sealed class ClassificationTask : IUnitTask
{
    private const string Kept = "classes for nodes.csv";

    /// <summary>So many splits are in memory together.</summary>
    private const int SplitsAtOnce = 64;

    private readonly ClassificationSettings settings;
    private readonly Dataset dataset;
    private readonly GraphSplits splits;
    private readonly SplitScorer scorer;

    /// <summary>It is made only if some unit is not in the cache.</summary>
    private readonly Lazy<PropagationAccuracies> inBits;

    public ClassificationTask(ClassificationSettings settings, Dataset dataset)
    {
        this.settings = settings;
        this.dataset = dataset;
        splits = new GraphSplits(settings, dataset);
        scorer = new SplitScorer(dataset.Outline);
        inBits = new(() => new PropagationAccuracies(splits.All));
    }

    /// <summary>The inner scores are those of the first metric, which chooses the values.</summary>
    public static SplitScores Scores(WorkUnit unit, string condition, ClassificationMetric metric) =>
        new(unit.Result[InnerName(condition)], unit.Result[TestName(condition, metric)]);

    public IEnumerable<NodeResult> Predictions(WorkUnit unit) =>
        splits.Kept.Test.Zip(
            unit.Result[Kept],
            (node, found) => unit.ToNodeResult(node, found < 0 ? "" : scorer.ClassNames[(int)found])
        );

    public string CacheKey(GridPoint point)
    {
        var how = settings.Classifiers[point.Method.Name];
        var svm = how?.Classifier is EigenvectorSvm ? how.SvmAt(point) : null;
        var metrics = string.Join(' ', settings.Metrics.Select(metric => metric.Name));
        return $"{how?.Classifier.Name} {svm} {metrics} {SplitsFor(point.Method).HasInner} {splits.CacheKey}";
    }

    public CostEstimate Cost(Method method)
    {
        var all = SplitsFor(method);
        double nodes = dataset.Outline.NodeCount;
        var count = (double)all.CountInRepeat * (method.ReturnsClasses && splits.IsSingle ? 1 : all.Repeats);
        var cost = settings.Classifiers[method.Name]?.Classifier.Cost(nodes, count) ?? new();
        var atOnce = method.ReturnsClasses ? ClassifyingProgram.SplitsAtOnce(dataset.Outline.NodeCount) : SplitsAtOnce;
        cost = CountsInBits(method)
            ? new CostEstimate { Seconds = count * (1e-8 + (1e-10 * nodes)), Bytes = count * ((nodes / 4) + sizeof(int)) }
            : cost with { Bytes = 8 * sizeof(int) * nodes * Math.Min(count, atOnce) };
        var scores = all.Repeats * settings.Metrics.Length;
        return cost with
        {
            Seconds = cost.Seconds + method.SecondsOfFurtherCalls(dataset.Outline, all.Repeats),
            Numbers = ((scores + all.Repeats) * (double)all.Splitters.Sum(splitter => splitter.Count)) + splits.Kept.Test.Length,
            Trials = scores * all.Splitters.Length / settings.Methods.Average(grid => grid.Points.Count),
        };
    }

    public Measurements Run(MethodCall call)
    {
        var all = SplitsFor(call.Method);
        var (scores, kept) = call.Method.ReturnsClasses ? ByProgram(call, all) : ByMatrices(call, all);
        var measurements = new Measurements { [Kept] = [.. kept] };
        foreach (var (metric, bySplit) in settings.Metrics.Zip(scores))
        {
            // Where only the first repeat was run, the others would have been the same.
            var byRepeat = bySplit.Chunk(all.CountInRepeat).ToArray();
            byRepeat = byRepeat.Length == 1 ? [.. Enumerable.Repeat(byRepeat[0], all.Repeats)] : byRepeat;
            foreach (var (condition, ofCondition) in settings.Splits.Conditions.Zip(all.BySplitter(byRepeat)))
            {
                measurements[TestName(condition, metric)] = ofCondition.Test;
                if (metric == settings.Metrics[0])
                {
                    measurements[InnerName(condition)] = ofCondition.Inner;
                }
            }
        }

        return measurements;
    }

    private static string InnerName(string condition) => $"inner score at {condition}";

    private static string TestName(string condition, Metric metric) => $"test {metric.Name} at {condition}";

    /// <summary>1-NN's accuracy can be counted for hundreds of splits at once, one to each bit of a vector.</summary>
    private bool CountsInBits(Method method) =>
        settings.Classifiers[method.Name]?.Classifier is PropagatingOneNearest
        && settings.Metrics.SequenceEqual([Metrics.Accuracy])
        && dataset.Outline.ComponentCount == 1;

    /// <summary>Inner splits cost next to nothing in bits, and with them the unit serves a longer grid too.</summary>
    private RepeatedSplits SplitsFor(Method method) =>
        splits.All with { HasInner = CountsInBits(method) || settings.Methods.First(grid => grid.Method == method).Size > 1 };

    /// <summary>The scores are by metric, and then by repeat and split.</summary>
    private (List<double>[] Scores, int[] Kept) ByMatrices(MethodCall call, RepeatedSplits all)
    {
        var how = settings.Classifiers[call.Method.Name]!;
        var scores = Array.ConvertAll(settings.Metrics, _ => new List<double>());
        int[] kept = [];
        foreach (var (matrices, repeats) in call.ByComponent(all.Repeats))
        {
            Predictor Prepare(NodeMatrix matrix) => how.Classifier.Prepare(matrix, how.SvmAt(call.Point));
            var rows = new Lazy<ComponentRows>(() => new(dataset.Outline, matrices, Prepare));
            IEnumerable<(Split Split, int[] Predicted)> Predict(IEnumerable<Split> some, int[] tieRanks) =>
                scorer.Predict(some, SplitsAtOnce, batch => rows.Value.Predict(batch, tieRanks));

            if (repeats[0] == 0 && splits.Kept.Test.Length > 0)
            {
                kept = Predict([splits.Kept], splits.TieRanksOfKept(matrices)).Single().Predicted;
            }

            if (CountsInBits(call.Method))
            {
                var links = new ShortestLinks(matrices[0].ToDistances());
                links.Renumber(matrices[0].Order.NodeOfRow);
                Array.ForEach(inBits.Value.Of(links, repeats), ofRepeat => scores[0].AddRange(ofRepeat));
                continue;
            }

            foreach (var repeat in repeats)
            {
                AddScores(Predict(all.InRepeat(repeat), all.TieRanks(repeat)), scores);
            }
        }

        return (scores, kept);
    }

    /// <summary>A random program is called once for each repeat. For any other, the repeats share their calls.</summary>
    private (List<double>[] Scores, int[] Kept) ByProgram(MethodCall call, RepeatedSplits all)
    {
        var nodes = dataset.Outline.NodeCount;
        var sharingACall = Enumerable.Range(0, call.Method.External!.TakesSeed ? 1 : all.Repeats);
        var outerSplits = sharingACall.SelectMany((all with { HasInner = false }).InRepeat).Prepend(splits.Kept);
        ClassifyingProgram.Check(call, outerSplits.Select(scorer.Labelled), nodes);

        var repeats = Enumerable.Range(0, splits.IsSingle && !call.IsRandom ? 1 : all.Repeats);
        var scores = Array.ConvertAll(settings.Metrics, _ => new List<double>());
        int[] kept = [];
        foreach (var together in repeats.Chunk(call.IsRandom ? 1 : all.Repeats))
        {
            var some = together.SelectMany(all.InRepeat);
            var predictions = scorer.Predict(
                together[0] == 0 ? some.Prepend(splits.Kept) : some,
                ClassifyingProgram.SplitsAtOnce(nodes),
                batch => ClassifyingProgram.Predict(call, together[0], batch, nodes)
            );
            foreach (var (split, predicted) in predictions)
            {
                if (ReferenceEquals(split, splits.Kept))
                {
                    kept = predicted;
                }
                else
                {
                    AddScores([(split, predicted)], scores);
                }
            }
        }

        return (scores, kept);
    }

    private void AddScores(IEnumerable<(Split Split, int[] Predicted)> predictions, List<double>[] scores)
    {
        foreach (var (split, predicted) in predictions)
        {
            foreach (var (metric, ofMetric) in settings.Metrics.Zip(scores))
            {
                ofMetric.Add(scorer.Score(metric, split, predicted));
            }
        }
    }
}
