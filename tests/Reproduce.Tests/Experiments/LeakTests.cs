using GraphDistances;
using GraphDistances.Generators;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Experiments.Classification;
using Reproduce.Manifests;
using Reproduce.Methods.External;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Tests.Experiments;

/// <summary>
/// Drawn splits are stratified, and so depend on every label. So one is drawn and held, and then its test nodes get other labels.
/// </summary>
public class LeakTests : Sandbox
{
    /// <summary>A hidden node gets the class of the node before it. The parameter is that of the first.</summary>
    private const string Neighbour = """
        awk -F, -v OFS=, -v x="$2" '{ c = x; for (i = 1; i <= NF; i++) { if ($i < 0) $i = c; c = $i }; print }' "$1" >"$3"
        """;

    private static readonly Graph Blocks = new BlockModel([14, 13, 13], 0.35, 0.12).Generate(new SeededRandom(4));

    public static MatrixTheoryData<string, string> Cases =>
        new(
            ["propagating-1-nn", "sum-of-similarities", "svm", "program"],
            ["folds", "{ per-class: 4, validation: 10 }", "given"]
        );

    [Theory]
    [MemberData(nameof(Cases))]
    public void Other_labels_on_the_test_nodes_change_no_prediction_and_no_choice(string classifier, string splits)
    {
        var settings = Settings(classifier, splits);
        var given = new Dataset("g", "g", null, new(Blocks), "") { Splits = [NodeSplit.PerClass(Blocks, 3, 9, new(1))] };
        var split = new GraphSplits(settings, given).All.InRepeat(0).First();
        string?[] changed = [.. Blocks.Labels];
        Array.ForEach(split.Test, node => changed[node] = Blocks.ClassNames[(node + 2) % 3]);
        var (inner, chosen, predicted, _) = Classify(settings, split, Blocks.Labels);
        var (innerAfter, chosenAfter, predictedAfter, score) = Classify(settings, split, changed);

        Assert.Equal(inner, innerAfter);
        Assert.Equal(chosen, chosenAfter);
        Assert.Equal(predicted, predictedAfter);
        Assert.Equal(split.Test.Average(node => predicted[$"{node + 1}"] == changed[node] ? 1.0 : 0), score, 1e-12);
    }

    [Fact]
    public void The_same_holds_for_a_whole_run_on_a_given_split()
    {
        Write("g.csv", string.Join('\n', Blocks.Edges.Select(edge => $"{edge.From},{edge.To}")));
        string SetOf(int node) => new[] { "test", "train", "validation" }[node % 3];
        string[] Outcome(string folder, Func<int, string?> labelOf)
        {
            var rows = Enumerable.Range(0, Blocks.NodeCount).Select(node => $"{node},{labelOf(node)},{SetOf(node)}");
            Write("nodes.csv", string.Join('\n', rows.Prepend("node,class,split")));
            Run(folder, At("e.yaml")).Expect(0);
            var predictions = File.ReadLines(At($"{folder}/e/nodes.csv")).Select(line => line.Split(','));
            return [.. predictions.Select(fields => string.Join(',', [.. fields[..4], fields[5]]))];
        }

        Write("e.yaml", """
            kind: classification
            methods:
              fe: [0.01, 1, 30]
              hops: { classifier: sum-of-similarities }
              svm: { method: fe, classifier: svm, c: [0.1, 10] }
            datasets: [{ file: g.csv, labels: nodes.csv, split: nodes.csv }]
            splits: given
            """);
        var before = Outcome("before", node => Blocks.Labels[node]);
        Assert.Equal(1 + (3 * 27), before.Length);
        Assert.Equal(before, Outcome("after", node => Blocks.Labels[SetOf(node) == "test" ? 39 - node : node]));
        Assert.NotEqual(Read("before/e/accuracy-scores.csv"), Read("after/e/accuracy-scores.csv"));
    }

    private static (double[] Inner, int Chosen, Dictionary<string, string> Predicted, double Score) Classify(
        ClassificationSettings settings,
        Split split,
        IEnumerable<string?> labels
    )
    {
        var graph = new Graph(Blocks.NodeCount, Blocks.Edges, labels: labels);
        var dataset = new Dataset("g", "g", null, new(graph), "") { Splits = [new NodeSplit(split.Train, [], split.Test)] };
        var task = new ClassificationTask(settings with { Splits = new Held(split) { Location = new("") } }, dataset);
        var units = settings.Methods[0].Points.Select(point => new WorkUnit(dataset, point, task, new("e", 1, new("")), "")).ToList();
        units.ForEach(unit => unit.Finish(unit.Compute(new ProgramHost(_ => { }, default), new())));
        SplitScores[] scores = [.. units.Select(unit => ClassificationTask.Scores(unit, "", Metrics.Accuracy))];
        var tuner = new InnerSplitTuner([.. units.Select(unit => unit.Point.Parameter).Zip(scores)], Ties.Middle);
        var predicted = task.Predictions(units[tuner.ChosenFirst]).ToDictionary(node => node.Node, node => node.Result);
        return ([.. scores.SelectMany(one => one.Inner)], tuner.ChosenFirst, predicted, tuner.TestScores[0]);
    }

    private ClassificationSettings Settings(string classifier, string splits)
    {
        var method = classifier switch
        {
            "program" => """{ command: [sh, n.sh, "{labels}", "{parameter}", "{out}"], returns: classes, values: [0, 1] }""",
            "svm" => "{ method: fe, values: [0.01, 30], classifier: svm, c: [0.1, 10] }",
            _ => $"{{ method: fe, values: [0.01, 1, 30], classifier: {classifier} }}",
        };
        Write("n.sh", Neighbour);
        Assert.SkipWhen(classifier == "program" && OperatingSystem.IsWindows(), "The program is a shell script.");
        var manifest = $"kind: classification\nmethods: {{ m: {method} }}\nsplits: {splits}\nrepeats: 1\n";
        manifest += splits == "folds" ? "rates: [0.4]\n" : "";
        var path = Write("e.yaml", manifest + "datasets: [{ edges: [[a, b]] }]");
        return (ClassificationSettings)ManifestLoader.Load(ExperimentKinds.Keys, [path], [])[0].Settings;
    }

    private sealed record Held(Split Split) : SplitScheme, ISplitter
    {
        public int Count => 1;

        public int InnerCount => Split.Inner.Length;

        public override ISplitter[] Splitters(Dataset dataset) => [this];

        public override string? Fault(Dataset dataset, string? tuned) => null;

        public IEnumerable<Split> Splits(IReadOnlyList<int> classes, int repeat, Func<string, SeededRandom> randomFor) => [Split];
    }
}
