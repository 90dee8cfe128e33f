namespace Reproduce.Tests.Experiments;

public class GivenSplitTests : Sandbox
{
    /// <summary>Two triangles, joined by an edge; and a pair and a node that no training node can reach.</summary>
    private const string Manifest = """
        kind: classification
        classifier: sum-of-similarities
        splits: given
        methods: { forest: 1, fe: 1 }
        datasets:
          - name: g
            edges: [[a, b], [b, c], [c, a], [c, d], [d, e], [e, f], [f, d], [x, y]]
            labels: { a: left, b: left, c: left, d: right, e: right, f: right, x: left, y: left, z: right }
            all-components: true
            split: split.csv
        """;

    private const string OneSplit = "node,set\na,train\nf,train\nb,test\nc,test\ne,test\nx,test\nz,test";

    [Fact]
    public void One_split_gives_one_number_without_tests_and_says_who_is_out_of_reach()
    {
        Write("split.csv", OneSplit);
        var outcome = Run("out", Write("e.yaml", Manifest)).Expect(0, "no deviations and no tests, as one given split", "60.0");
        Assert.DoesNotContain("±", outcome.Output);
        Assert.Equal("g,60,,false,60,,false", Read("out/e/accuracy-scores.csv").Split('\n')[1]);
        Assert.Equal("g,5,2,60.0", Read("out/e/out-of-reach.csv").Split('\n')[1]);
        Assert.DoesNotContain(Files("out/e").Keys, file => file.StartsWith("ranking") || file.Contains("p-values"));
        Assert.Contains("g,forest,1,z,right,\n", Read("out/e/nodes.csv"));
    }

    /// <summary>Node c is as near to a as to d, which is of the other class.</summary>
    [Fact]
    public void One_split_is_repeated_where_ties_leave_the_score_to_chance()
    {
        Write("split.csv", "a,train\nd,train\nc,test");
        Run("out", Write("e.yaml", Manifest), "--set", "methods.hops={ classifier: propagating-1-nn }")
            .Expect(0, "20 repeats on one given split", "is not tested");
        Assert.Equal([1, 1, 20], ResultsIn("out").Where("evaluation", "accuracy").Select(sample => sample.Values.Length));
    }

    [Fact]
    public void An_edited_split_is_computed_again_and_named_by_compare()
    {
        Write("split.csv", OneSplit);
        Run("a", Write("e.yaml", Manifest)).Expect(0);
        Write("split.csv", OneSplit.Replace("z,test", ""));
        Run("a", At("e.yaml")).Expect(2, "the splits of g have changed");
        Run("b", At("e.yaml")).Expect(0, "2 units computed", "75.0");
        Assert.Contains("These inputs differ", Tool("compare", At("a"), At("b")).Output);
    }

    [Theory]
    [InlineData("methods.fe=[1, 2]", "e.yaml:3:9: g has no validation nodes in its split, and fe needs them")]
    [InlineData("splits=", "`split` has no effect, as only an experiment with `splits: given` uses it")]
    [InlineData("splits={ per-class: 5 }", "g has only 4 of the class 'right'")]
    [InlineData("datasets=[{ block-model: { sizes: [5, 5], inside: 0.9, between: 0.5 } }]", "has no split of its own")]
    [InlineData("datasets.g.largest-component=true", "give either `all-components` or `largest-component`")]
    [InlineData("c=[1, 10]", "`c` has no effect, as the classifier sum-of-similarities does not use it")]
    public void What_cannot_work_is_refused_before_anything_runs(string change, string message)
    {
        Write("split.csv", OneSplit);
        Tool("validate", Write("e.yaml", Manifest), "--set", change).Expect(2, message);
    }

    [Fact]
    public void Tuning_needs_validation_nodes_in_every_split()
    {
        Write("split.csv", "node,first,second\na,train,train\nf,train,train\nb,validation,test\ne,test,test");
        Tool("validate", Write("e.yaml", Manifest)).Expect(0);
        Tool("validate", At("e.yaml"), "--set", "methods.fe=[1, 2]").Expect(2, "g has no validation nodes in its split 2");
    }

    [Fact]
    public void Another_kind_refuses_a_graph_that_is_not_connected()
    {
        Write("split.csv", OneSplit);
        var manifest = "kind: clustering\n" + Manifest[Manifest.IndexOf("methods")..].Replace("split: split.csv", "");
        Tool("validate", Write("e.yaml", manifest)).Expect(2, "g has 3 components", "largest-component: true");
    }

    /// <summary>The expected accuracies are NumPy's.</summary>
    [Fact]
    public void The_public_splits_of_Cora_and_Citeseer_give_the_known_accuracies()
    {
        string[] data = ["--data-dir", Checkout.PaperGraphs()];
        Assert.SkipUnless(Tool(["data", "verify", "cora", "citeseer", .. data]).Code == 0, "Cora and Citeseer are absent.");
        var manifest = Manifest[..Manifest.IndexOf("methods")]
            + "methods: { forest: 10, pagerank: 0.9, fe: 0.01 }\ndatasets: [cora, citeseer]";
        Run("out", [Write("e.yaml", manifest), .. data]).Expect(0);
        var results = ResultsIn("out");
        var right = results.Where("evaluation", "accuracy").Select(one => Math.Round(1000 * one.Mean));
        Assert.Equal([712, 708, 710, 471, 465, 471], right);
        Assert.Equal([1000, 59, 1000, 310], results.Where("splits", null).Select(sample => sample.Mean));
    }
}
