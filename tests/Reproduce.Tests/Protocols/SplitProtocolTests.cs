using GraphDistances;
using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.Statistics;

namespace Reproduce.Tests.Protocols;

/// <summary>Classification with validation nodes, on a graph of three components and an isolated node.</summary>
public class SplitProtocolTests : ProtocolTest
{
    private const int Repeats = 4;
    private static readonly double[] Betas = [0.01, 1, 30];

    private readonly (Graph Graph, int First)[] parts;
    private readonly string?[] labels;

    public SplitProtocolTests()
    {
        parts = [(WriteGraph("a", 8, 12, 17), 0), (WriteGraph("b", 5, 4, 3), 37), (WriteGraph("c", 2, 1), 49)];
        labels = [.. parts.SelectMany(part => part.Graph.Labels), "class 1"];
        var edges = parts.SelectMany(
            part => part.Graph.Edges,
            (part, edge) => FormattableString.Invariant($"{part.First + edge.From},{part.First + edge.To},{edge.Affinity}")
        );
        Write("whole.csv", string.Join('\n', edges.Prepend("source,target,weight")));
        Write("classes.csv", string.Join('\n', labels.Select((label, node) => $"{node},{label}").Prepend("node,class")));
    }

    public static MatrixTheoryData<string, bool> Cases => new(["propagating-1-nn", "sum-of-similarities", "svm"], [true, false]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Validation_nodes_choose_the_values_and_each_component_classifies_itself(string classifier, bool isGiven)
    {
        var splits = Enumerable.Range(0, Repeats).Select(Draw).ToList();
        string SetOf(NodeSplit split, int node) =>
            split.Train.Contains(node) ? "train"
            : split.Validation.Contains(node) ? "val"
            : split.Test.Contains(node) ? "test"
            : "";
        var rows = labels.Select((_, node) => $"{node},{string.Join(',', splits.Select(split => SetOf(split, node)))}");
        Write("splits.csv", string.Join('\n', rows));
        var manifest = $$"""
            kind: classification
            seed: {{Seed}}
            classifier: {{classifier}}
            {{(classifier == "svm" ? "c: [0.1, 100]\ndimensions: 3" : "")}}
            methods: { fe: [0.01, 1, 30] }
            datasets: [{ file: whole.csv, labels: classes.csv, {{(isGiven ? "split: splits.csv," : "")}} all-components: true }]
            splits: {{(isGiven ? "given" : "{ per-class: 3, validation: 12 }")}}
            {{(isGiven ? "" : $"repeats: {Repeats}")}}
            metrics: [macro-f1, accuracy]
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);

        double[] penalties = classifier == "svm" ? [0.1, 100] : [1];
        string?[] Tuned(NodeSplit split)
        {
            var points = Betas.SelectMany(_ => penalties, (beta, c) => (Beta: beta, C: c));
            var predictions = points.ToDictionary(point => point, point => Predict(classifier, point.Beta, point.C, split.Train));
            var byScore = points.GroupBy(point => Math.Round(Score(Predictions.MacroF1, predictions[point], split.Validation), 12));

            // Of the best points, c is settled before β, as its name comes first.
            var best = byScore.MaxBy(same => same.Key)!.ToList();
            var middleC = best.Select(point => point.C).Order().ElementAt((best.Count - 1) / 2);
            best.RemoveAll(point => point.C != middleC);
            return predictions[best[(best.Count - 1) / 2]];
        }

        var tuned = splits.ConvertAll(split => (split.Test, Labels: Tuned(split)));
        AssertSame(tuned.Select(one => Score(Predictions.Accuracy, one.Labels, one.Test)), Trials("evaluation", "accuracy"));
        AssertSame(tuned.Select(one => Score(Predictions.MacroF1, one.Labels, one.Test)), Trials("evaluation", "macro-f1"));
        AssertSame([tuned.Average(one => one.Test.Count(node => one.Labels[node] is null))], Trials("splits", "out-of-reach"));
        if (isGiven)
        {
            var outsideTraining = tuned[0].Labels.Where((_, node) => !splits[0].Train.Contains(node));
            Assert.Equal(outsideTraining.Select(label => label ?? ""), NodeResults());
        }
    }

    /// <summary>The first three of each class in a random order train. The others are shuffled again.</summary>
    private NodeSplit Draw(int repeat)
    {
        var random = SeededRandom.For(Seed, "whole", "per-class split", repeat);
        int[] shuffled = [.. random.Permutation(labels.Length).Where(node => labels[node] is not null)];
        int[] train = [.. shuffled.GroupBy(node => labels[node]).SelectMany(members => members.Take(3))];
        int[] rest = [.. shuffled.Except(train)];
        random.Shuffle(rest.AsSpan());
        return new NodeSplit(train, rest[..12], rest[12..]);
    }

    private double Score(Func<string?[], string[], double> metric, string?[] predicted, IReadOnlyList<int> nodes) =>
        metric([.. nodes.Select(node => predicted[node])], [.. nodes.Select(node => labels[node]!)]);

    /// <summary>Null for a node whose component has no training node.</summary>
    private string?[] Predict(string classifier, double beta, double c, IReadOnlyList<int> train)
    {
        var predicted = new string?[labels.Length];
        foreach (var (graph, first) in parts)
        {
            string?[] known = [.. graph.Labels.Select((label, node) => train.Contains(first + node) ? label : null)];
            if (known.All(label => label is null))
            {
                continue;
            }

            var distances = new FreeEnergy(beta).Compute(graph);
            var kernel = Kernels.FromDistances(distances);
            double Sum(int node, string label) => known.Select((own, other) => own == label ? kernel[node, other] : 0).Sum();
            var found = classifier switch
            {
                "svm" => new KernelSvm(kernel, 3).Classify(known, c),
                "propagating-1-nn" => PropagatingNearestNeighbour.Classify(distances, known, new SeededRandom(1)),
                _ => [.. known.Select((_, node) => known.OfType<string>().MaxBy(label => Sum(node, label))!)],
            };
            found.ToArray().CopyTo(predicted, first);
        }

        return predicted;
    }
}
