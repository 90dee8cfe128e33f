namespace Reproduce.Tests.Experiments;

public class ClassifierTests : Sandbox
{
    /// <summary>Hops have many ties, and the folds outnumber the training nodes, so some inner ones are empty.</summary>
    [Fact]
    public void Counting_in_bits_gives_the_scores_of_predicting_split_by_split()
    {
        const string Manifest = """
            kind: nearest-neighbour
            methods: { hops: , fe: [0.1, 10] }
            datasets: [{ name: g, block-model: { sizes: [9, 8, 8], inside: 0.4, between: 0.15 } }]
            rates: [0.1, 0.7]
            repeats: 3
            """;
        Run("bits", Write("e.yaml", Manifest)).Expect(0);
        Run("predicted", At("e.yaml"), "--set", "metrics=[accuracy, macro-f1]").Expect(0);
        Assert.Equal(ResultsIn("bits").Trials, ResultsIn("predicted").Trials.Where(trial => trial.Metric != "macro-f1"));
    }

    [Fact]
    public void The_SVM_uses_a_single_value_of_each_of_its_keys()
    {
        const string Manifest = """
            kind: classification
            classifier: svm
            methods: { ct: , soft: { method: ct, c: 0.001 }, flat: { method: ct, dimensions: 1 } }
            datasets: [{ name: g, block-model: { sizes: [20, 12, 8], inside: 0.4, between: 0.15 } }]
            rates: [0.5]
            repeats: 2
            """;
        Run("out", Write("e.yaml", Manifest)).Expect(0);
        Assert.Equal(3, ResultsIn("out").Where("evaluation", "accuracy").DistinctBy(sample => sample.ShownMean).Count());
    }

    [Fact]
    public void Compare_takes_the_kinds_two_names_for_one()
    {
        var manifest = Tiny.Replace("restarts: 2", "");
        Run("a", Write("old.yaml", manifest.Replace("clustering", "nearest-neighbour"))).Expect(0);
        Run("b", Write("new.yaml", manifest.Replace("clustering", "classification\nclassifier: propagating-1-nn"))).Expect(0);
        Tool("compare", At("a"), At("b")).Expect(0, "0 of 5 final scores changed");
    }

    [Fact]
    public void Set_treats_the_metrics_of_every_kind_alike()
    {
        var clustering = Write("a.yaml", Tiny);
        var classification = Write("b.yaml", Tiny.Replace("clustering", "classification").Replace("restarts: 2", ""));
        Tool("validate", clustering, classification, "--set", "metrics=[ari, nmi]").Expect(2, "unknown metric 'ari'");
        Tool("validate", clustering, classification, "--set", "metrics=[macro-f1]").Expect(2, "unknown metric 'macro-f1'");
        Tool("validate", clustering, classification, "--set", "a.metrics=[ari]", "--set", "b.metrics=[macro-f1]").Expect(0);
    }
}
