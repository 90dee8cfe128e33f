namespace Reproduce.Tests.Experiments;

/// <summary>A method that refuses a graph costs its own cell, and nothing more.</summary>
public class RefusalTests : Sandbox
{
    /// <summary>Communicability overflows on <c>heavy</c> from β = 0.75, and not on <c>light</c>.</summary>
    private const string Graphs = """
        datasets:
          - { name: heavy, edges: [[1, 2, 400], [1, 3, 400], [2, 3, 400], [3, 4, 1], [4, 5, 9], [4, 6, 9], [5, 6, 9]], labels: { 1: a, 2: a, 3: a, 4: b, 5: b, 6: b } }
          - { name: light, edges: [[1, 2], [1, 3], [2, 3], [3, 4], [4, 5], [4, 6], [5, 6]], labels: { 1: a, 2: a, 3: a, 4: b, 5: b, 6: b } }

        """;

    private const string NearestNeighbour = "kind: nearest-neighbour\nfolds: 2\nrates: [0.5]\n";

    [Theory]
    [InlineData("outlier", "*100.0 ± 0.00   *100.0 ± 0.00   *100.0 ± 0.00   *100.0 ± 0.00")]
    [InlineData("bridge", "*100.0 ± 0.00   *100.0 ± 0.00   *100.0 ± 0.00   *100.0 ± 0.00")]
    [InlineData("correlation", "7.864e233       0.613         1.000")]
    public void A_hard_graph_that_can_be_computed_is(string manifest, string row) =>
        Run("out", Checkout.TestData($"hard/{manifest}.yaml"), "--strict").Expect(0, row);

    [Fact]
    public void A_refused_value_is_left_out_of_tuning_and_named_everywhere()
    {
        var manifest = Checkout.TestData("hard/counts.yaml");
        Run("out", manifest).Expect(0, "Comm, β = 1", "left out of tuning", "overflows", "counts has 1 refusal");
        Assert.Contains("counts,100,0,true,100,0,true,100,0,true", Read("out/counts/nmi-scores.csv"));
        Assert.Contains("Communicability overflows", Read("out/index.html"));
        var refusal = RunJson("out")["experiments"]![0]!["refusals"]!.AsArray().Single()!;
        Assert.Equal(
            "tuning counts communicability 1",
            $"{refusal["stage"]} {refusal["dataset"]} {refusal["method"]} {refusal["parameter"]}"
        );

        // The cache and the folder both keep it.
        Run("again", manifest, "--strict").Expect(1, "0 units computed", "overflows");
        Tool("report", At("out")).Expect(0, "overflows");
    }

    [SlowFact]
    public void A_paper_with_dashes_and_their_reasons_compiles()
    {
        Program("pdflatex");
        var manifest = Write("e.yaml", "kind: clustering\n" + Graphs + "methods: { sp: , communicability: 1 }");
        Finish(Start(RunArguments("out", manifest))).Expect(0, "1 refusal");
        Assert.StartsWith("%PDF", Read("out/paper.pdf"));
    }

    [Fact]
    public void Every_kind_shows_a_refused_cell_as_a_dash()
    {
        (string Kind, string Table, string Row)[] kinds =
        [
            ("kind: clustering\n", "nmi-scores", "heavy,100,0,true,,,"),
            (NearestNeighbour, "accuracy-scores", ",,,\nlight"),
            ("kind: embedding\n", "silhouettes", "1\",,0."),
            ("kind: degree-limit\n", "deviations", "1\",6,,,"),
            ("kind: triangle-inequality\n", "worst-shares", "heavy,0,,,\n"),
            ("kind: distance-ratio\nnumerator: [1, 2]\ndenominator: [3, 4]\n", "curves-heavy", "β = 1,,,,,"),
            ("kind: partition-sweep\nnode: 3\nbetween: [1, 5]\n", "placements-heavy", "1: –"),
        ];
        const string Methods = "methods: { sp: , communicability: 1 }";
        string[] manifests = [.. kinds.Select((one, at) => Write($"m{at}.yaml", one.Kind + Graphs + Methods))];
        Run("out", manifests).Expect(0, "no result", "overflows");
        Assert.All(kinds, (one, at) =>
        {
            Assert.Contains(one.Row, Read($"out/m{at}/{one.Table}.csv"));
            Assert.Contains("–", Read($"out/m{at}/{one.Table}.tex"));
        });

        // Nothing at all is left here.
        Run("none", [.. manifests, "--set", "methods={communicability: 400}"])
            .Expect(0, "m0 has 2 refusals", "m6 has 2 refusals");
        Tool("compare", At("out"), At("out")).Expect(0);
        Tool("compare", At("out"), At("none")).Expect(2, "nothing in common");
    }

    [Fact]
    public void A_method_without_any_usable_value_has_a_column_of_dashes()
    {
        var manifest = Write(
            "m.yaml",
            "kind: clustering\ntune-on: heavy\n" + Graphs + "methods: { sp: , communicability: [1, 2] }"
        );
        Run("out", manifest).Expect(0, "Every value of its grid was refused on heavy");
        Assert.Contains("heavy,100,0,true,\nlight,100,0,true,\n", Read("out/m/nmi-scores.csv"));
        Run("alone", manifest, "--set", "methods={communicability: [1, 2]}").Expect(0, "m has 4 refusals");
    }

    [Fact]
    public void A_ranking_says_what_it_left_out_and_claims_that_need_it_are_not_checked()
    {
        const string Claims = """
            methods: { sp: , communicability: [1, 2], fe: [1, 2] }
            claims:
              - { name: rank, rule: ranking, rate: 0.5, published: { sp: 0, communicability: 0 } }
              - { name: lost, rule: mean, dataset: heavy, rate: 0.5, published: { communicability: [50, 50] } }
              - { name: kept, rule: mean, dataset: light, rate: 0.5, published: { communicability: [90, 50] } }
            """;
        Run("out", Write("m.yaml", NearestNeighbour + Graphs + Claims)).Expect(0, "1 is reproduced and 2 could not be checked");
        Assert.Contains("neither gains nor loses there: Comm on heavy", Read("out/index.html"));
        Assert.Equal(2, Read("out/claims.csv").Split("Comm was refused on heavy").Length - 1);
    }

    [Fact]
    public void The_one_value_that_was_not_refused_is_cited_only_by_that_value()
    {
        const string Ratios =
            "kind: distance-ratio\nnumerator: [4, 5]\ndenominator: [5, 6]\nmethods: { communicability: [2, 0.001] }\n";
        Run("out", Write("m.yaml", Ratios + Graphs)).Expect(0);
        Assert.Contains("m/heavy/communicability=0.001/ratio", Read("out/macros.tex"));
        Assert.DoesNotContain("m/heavy/communicability/ratio", Read("out/macros.tex"));
    }

    [Fact]
    public void A_sweep_reports_each_refusal_once()
    {
        Write("inner.yaml", "kind: clustering\n" + Graphs + "methods: { sp: , communicability: 1 }");
        Run("out", Write("m.yaml", "kind: seed-sweep\nmanifests: [inner.yaml]\nseeds: 3")).Expect(0, "m has 1 refusal");
    }

    [Theory]
    [InlineData("kind: clustering\nmethods: { sigmoid-ct: 1 }")]
    [InlineData("kind: embedding\nmethods: [ct]")]
    [InlineData(NearestNeighbour + "methods: { sigmoid-ct: 1 }")]
    public void A_far_node_that_wipes_out_the_other_distances_is_named(string experiment)
    {
        File.Copy(Checkout.TestData("hard/outlier.csv"), At("g.csv"));
        File.Copy(Checkout.TestData("hard/outlier-labels.csv"), At("labels.csv"));
        Run("out", Write("m.yaml", experiment + "\ndatasets: [{ file: g.csv, labels: labels.csv }]"))
            .Expect(0, "Node 7 is so far");
        Assert.Single(Read("out/m/trials.csv").Trim().Split('\n'));
    }

    [Fact]
    public void A_trial_in_which_every_start_fails_is_not_scored()
    {
        // The leaves of a star are twins, which amplified commute puts in one place.
        const string Star = """
            kind: clustering
            methods: [amplified-commute]
            datasets: [{ name: star, edges: [[1, 2], [1, 3], [1, 4]], labels: { 1: a, 2: b, 3: c, 4: c } }]
            """;
        Run("out", Write("m.yaml", Star)).Expect(0, "In 20 of 20 repeats, no start ended with 3 distinct clusters");
        Assert.DoesNotContain("nmi", Read("out/m/trials.csv"));
    }
}
