using GraphDistances;
using GraphDistances.Generators;
using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Experiments.Classification;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

public class ClassifierTests
{
    /// <summary>Hops have many ties, and the folds outnumber the training nodes, so some inner ones are empty.</summary>
    [Fact]
    public void Counting_in_bits_gives_the_scores_of_predicting_split_by_split()
    {
        var graph = new BlockModel([9, 8, 8], 0.4, 0.15).Generate(new SeededRandom(1));
        var dataset = new Dataset("g", "g", null, new(graph), "");
        var call = new MethodCall(new(MethodRegistry.Get("hops"), null), dataset, new(_ => { }, default), _ => new(0));
        using var matrix = call.Matrix();
        ISplitter[] splitters = [new StratifiedFolds(10, 0.1), new StratifiedFolds(10, 0.7)];
        var splits = new RepeatedSplits(graph.Classes, splitters, Repeats: 3, Seed: 1, "g");

        var classifier = new PropagatingOneNearest();
        var counted = classifier.Scorer(splits, Metrics.Accuracy)(matrix, [2, 0]);
        Assert.Equal(counted, classifier.Scorer(splits, Metrics.Accuracy with { Name = "predicted" })(matrix, [2, 0]));
        Assert.Contains(double.NaN, counted[0]);
    }
}
