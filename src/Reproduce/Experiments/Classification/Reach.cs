using Reproduce.Datasets;
using Reproduce.Reports;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

/// <summary>Counts the test nodes that no method can get right, and those that cannot be scored.</summary>
internal static class Reach
{
    private const string TestNodes = "test-nodes";
    private const string OutOfReach = "out-of-reach";
    private const string Untrained = "class-not-trained";
    private const string Unlabelled = "without-label";

    private static readonly (string Metric, string Title, string Meaning)[] Counts =
    [
        (OutOfReach, "Out of reach", "A test node that no training node can reach counts as wrong for every method."),
        (Untrained, "Class not trained", "A test node whose class has no training node counts as wrong for every method."),
        (Unlabelled, "Without a label", "A test node without a label is left out, and is not among the test nodes here."),
    ];

    /// <summary>Means over the splits. They belong to no method.</summary>
    public static IEnumerable<Trial> Trials(ClassificationSettings settings, Dataset dataset)
    {
        var isConnected = dataset.Outline.ComponentCount == 1;
        if (isConnected && dataset.Splits.Count == 0)
        {
            return [];
        }

        var trials = new List<Trial>();
        var ofGraph = new GraphSplits(settings, dataset);
        var scorer = ofGraph.Scorer;
        var all = ofGraph.All with { HasInner = false };
        foreach (var (condition, splitter) in settings.Splits.Conditions.Zip(all.Splitters))
        {
            var splits = Enumerable.Range(0, all.Repeats).SelectMany((all with { Splitters = [splitter] }).InRepeat);
            Trial Count(string metric, double mean) => new(Trial.Splits, dataset.Name, "", null, condition, 0, metric, mean);
            List<Trial> ofGiven = dataset.Splits.Count == 0
                ? []
                :
                [
                    Count(Untrained, splits.Average(scorer.CountUntrained)),
                    Count(Unlabelled, dataset.Splits.Average(split => split.LeftOut.Count)),
                ];
            ofGiven.RemoveAll(trial => trial.Value == 0);
            if (!isConnected || ofGiven.Count > 0)
            {
                trials.Add(Count(TestNodes, splits.Average(split => split.Test.Length)));
                trials.AddRange(isConnected ? [] : [Count(OutOfReach, splits.Average(split => scorer.OutOfReach(split).Count))]);
                trials.AddRange(ofGiven);
            }
        }

        return trials;
    }

    public static IEnumerable<Table> Tables(ExperimentResults results, Func<string, string> conditionText)
    {
        var shown = Array.FindAll(Counts, count => results.Where(Trial.Splits, count.Metric).Any(one => one.Mean > 0));
        var rows = new List<Cell[]>();
        foreach (var all in results.Where(Trial.Splits, TestNodes))
        {
            double Mean(string metric) =>
                results
                    .Where(Trial.Splits, metric)
                    .Where(one => one.Dataset == all.Dataset && one.Condition == all.Condition)
                    .Sum(one => one.Mean);
            var title = results.Dataset(all.Dataset).Title + (all.Condition == "" ? "" : $", {conditionText(all.Condition)}");
            var highest = 100 * (1 - ((Mean(OutOfReach) + Mean(Untrained)) / all.Mean));
            rows.Add([title, $"{all.Mean:0.#}", .. shown.Select(count => $"{Mean(count.Metric):0.#}"), $"{highest:0.0}"]);
        }

        var caption = $"{string.Join(' ', shown.Select(count => count.Meaning))} With several splits, the counts are means.";
        string[] header = ["Dataset", "Test nodes", .. shown.Select(count => count.Title), "Highest possible accuracy"];
        return shown.Length == 0 ? [] : [new Table("out-of-reach", caption, header, rows)];
    }
}
