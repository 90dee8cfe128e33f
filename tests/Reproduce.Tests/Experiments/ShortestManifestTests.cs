using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

/// <summary>The manifests of <c>inputs/defaults</c>, on which the paper's choices would mislead as defaults.</summary>
public class ShortestManifestTests : Sandbox
{
    [Fact]
    public void With_one_training_node_for_each_class_a_grid_and_its_reverse_score_alike()
    {
        RunOnCatalog("few-training-nodes/m").Expect(0, "10% (12 nodes)", "training nodes");
        Assert.Equal(Scores("forest"), Scores("reversed"));
        Assert.InRange(Scores("forest").Single(), 78, 82);
    }

    [Theory]
    [InlineData("grid-order-classification/m")]
    [InlineData("grid-order-clustering/on-dolphins")]
    public void Two_orders_of_a_grid_give_two_identical_columns(string manifest)
    {
        RunOnCatalog(manifest).Expect(0);
        Assert.NotEmpty(Scores("up"));
        Assert.Equal(Scores("up"), Scores("down"));
    }

    [Fact]
    public void Where_every_value_ties_one_from_the_middle_is_evaluated()
    {
        RunOnCatalog("grid-order-clustering/default-grid").Expect(0);
        var tenth = Math.Exp(double.Lerp(Math.Log(1e-4), Math.Log(100), 9.0 / 19));
        Assert.All(ResultsIn("out").Where(Trial.Evaluation, null), sample => Assert.Equal(tenth, sample.Parameter!.Value, 1e-12));
    }

    [Fact]
    public void Costs_in_metres_score_as_costs_in_kilometres()
    {
        Run("out", Case("grid-edge-units/m")).Expect(0, "t from 0.001 to 10", "t from 1 to 10000");
        Assert.All(["fe", "log-forest", "heat"], method => Assert.Equal([91.4, 91.4], Scores(method)));
    }

    [Fact]
    public void A_sum_of_similarities_gives_no_class_from_another_component()
    {
        Run("out", Case("sum-other-component/m")).Expect(0);
        Assert.All(["fe", "forest", "fe-1nn"], method => Assert.Equal([100], Scores(method)));
    }

    [Theory]
    [InlineData("sum-of-similarities")]
    [InlineData("svm")]
    public void The_names_of_the_classes_break_no_tie(string classifier)
    {
        string[] arguments = [Case("tie-by-class-name/m"), "--set", $"classifier={classifier}", "--set", "repeats=4"];
        Run("out", arguments).Expect(0);
        Run("renamed", [.. arguments, "--set", $"datasets.g.labels={Checkout.TestData("inputs/defaults/tie-by-class-name/zb.csv")}"])
            .Expect(0);
        Assert.Equal(Read("out/m/trials.csv"), Read("renamed/m/trials.csv"));
    }

    [Fact]
    public void The_default_starts_find_sixteen_cliques()
    {
        Run("out", Case("starts/m"), "--only", "dataset=cliques", "--only", "method=fe").Expect(0);
        Assert.Equal([100, 100], Scores("fe"));
    }

    [Fact]
    public void The_default_starts_give_a_score_where_random_nodes_all_fail()
    {
        RunOnCatalog("starts/refused").Expect(0);
        Assert.InRange(Scores("sigmoid-corrected-ct").Single(), 90, 92);
    }

    [Fact]
    public void Methods_that_share_their_hidden_edges_are_tested_in_pairs()
    {
        RunOnCatalog("unpaired/m").Expect(0, "paired t-test");
        Assert.Matches("USAir,[^,]+,[^,]+,false,[^,]+,[^,]+,true", Read("out/m/auc-scores.csv"));
    }

    [Theory]
    [InlineData("lfr-mixing/m", "instead of 0.1", "Raise min-community and max-community, or lower max-degree")]
    [InlineData("idle-keys/m", "m.yaml:3:8: `folds` has no effect", "m.yaml:4:8: `rates` has no effect")]
    public void Settings_that_would_not_do_what_they_say_are_refused(string manifest, string first, string second) =>
        Run("out", Case(manifest)).Expect(2, first, second);

    [Fact]
    public void Scores_that_were_edited_to_fit_a_claim_do_not_reproduce_it()
    {
        RunOnCatalog("edited-results/m").Expect(0, "1 differs");
        var lines = File.ReadAllLines(At("out/m/trials.csv"));
        File.WriteAllLines(At("out/m/trials.csv"), [lines[0], .. lines[1..].Select(line => line[..line.LastIndexOf(',')] + ",1")]);
        Tool("report", At("out")).Expect(0, "Of 1 published result, 1 could not be checked.");
    }

    private static string Case(string manifest) => Checkout.TestData($"inputs/defaults/{manifest}.yaml");

    private Outcome RunOnCatalog(string manifest)
    {
        string[] data = ["--data-dir", Checkout.PaperGraphs()];
        var verified = Tool(["data", "verify", "karate", "dolphins", "polbooks", "football", "usair", .. data]);
        Assert.SkipUnless(verified.Code == 0, "The classic graphs are absent.");
        return Run("out", [Case(manifest), .. data]);
    }

    private double[] Scores(string method) =>
        [.. ResultsIn("out").Where(Trial.Evaluation, null, method: method).Select(sample => Math.Round(sample.ShownMean, 1))];
}
