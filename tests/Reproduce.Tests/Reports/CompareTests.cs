using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Reproduce.Tests.Reports;

public class CompareTests : Sandbox
{
    private static readonly string Fixture = Checkout.TestData("format-1");

    [Fact]
    public void A_run_does_not_differ_from_itself() =>
        Assert.Equal("No differences.", Tool("compare", Fixture, Fixture).Expect(0).Output.Trim());

    [Fact]
    public void Another_seed_is_noise_and_another_parameter_is_found_in_its_cells()
    {
        string[] common =
        [
            Paper("newsgroups-clustering"),
            "--data-dir",
            Checkout.PaperGraphs(),
            "--only",
            "dataset=news-2cl-1",
            "--only",
            "method=rsp,fe",
            "--set",
            "methods={ rsp: 0.01706, fe: 0.06952 }",
        ];
        Run("a", common).Expect(0);
        Run("seed", [.. common, "--seed", "2"]).Expect(0);
        Run("fixed", [.. common, "--set", "methods.rsp=0.02"]).Expect(0);
        Tool("compare", At("a"), At("seed")).Expect(0, "seed", "No real difference");

        var found = JsonNode.Parse(Tool("compare", At("a"), At("fixed"), "--format", "json").Expect(1).Output)!;
        var cell = Assert.Single(found["cells"]!.AsArray())!;
        Assert.Equal(("rsp", true), ((string)cell["method"]!, (bool)cell["real"]!));
        Assert.Equal(0.794, (double)cell["b"]!, 0.005);
        Assert.Contains(found["setup"]!.AsArray(), change => (string)change!["what"]! == "methods.rsp");
        Assert.Contains(found["conclusions"]!.AsArray(), change => (string)change!["b"]! == "differs");
    }

    [Fact]
    public void A_value_that_tuning_picked_by_luck_is_no_real_difference()
    {
        string[] common =
        [
            Paper("newsgroups-clustering"),
            "--data-dir",
            Checkout.PaperGraphs(),
            "--only",
            "dataset=news-2cl-1",
            "--set",
            "methods={ fe: [0.0695192796178, 0.143844988829] }",
        ];
        Run("a", common).Expect(0);
        Run("b", [.. common, "--seed", "6"]).Expect(0);
        Tool("compare", At("a"), At("b")).Expect(0, "tuned fe", "No real difference");
    }

    [Fact]
    public void A_deterministic_cell_is_judged_by_the_tolerance_in_every_format()
    {
        string[] common = [Paper("extended-triangle"), "--set", "methods={ fe: 1 }"];
        Run("a", common).Expect(0);
        Run("b", [.. common, "--set", "methods.fe=1.01", "--set", "methods.sp="]).Expect(0);
        Tool("compare", At("a"), At("b")).Expect(1, "methods.fe", "1 real difference", "sp on extended-triangle");
        Tool("compare", At("a"), At("b"), "--tolerance", "0.1").Expect(0, "No real difference");
        Tool("compare", At("a"), At("b"), "--format", "markdown").Expect(1, "| Experiment | Cell |");
        Assert.Equal(3, Tool("compare", At("a"), At("b"), "--format", "html").Expect(1).Output.Split("<img ").Length);
    }

    [Fact]
    public void A_renamed_manifest_is_compared_and_strangers_are_refused()
    {
        var manifest = Small.Replace("repeats: 6", "repeats: 30");
        Run("a", Write("old.yaml", manifest)).Expect(0);
        Run("b", Write("new.yaml", manifest)).Expect(0);
        Run("c", At("new.yaml"), "--set", "methods.fe=1e-9").Expect(0);
        Assert.Matches("name +old +new", Tool("compare", At("a"), At("b")).Expect(0, "of 8 cells, 0 changed").Output);
        Tool("compare", At("a"), At("c")).Expect(1, "1 real difference");

        Tool("compare", At("a"), Fixture).Expect(2, "nothing in common");
        Run("d", Write("old.yaml", Small.Replace("practice", "other").Replace("blocks", "another"))).Expect(0);
        Tool("compare", At("a"), At("d"), "--format", "json").Expect(2, "nothing in common");
    }

    [Fact]
    public void Random_starts_without_repeats_are_not_comparable_between_seeds()
    {
        var ring = string.Join(", ", Enumerable.Range(0, 14).Select(i => $"[{i}, {(i + 1) % 14}]"));
        Write(
            "e.yaml",
            $"kind: partition-sweep\nmethods: [ct]\ndatasets: [{{ edges: [{ring}] }}]\nnode: 0\nbetween: [3, 11]\nrestarts: 1"
        );
        Run("a", At("e.yaml")).Expect(0);
        Run("b", At("e.yaml"), "--seed", "2").Expect(0);
        Tool("compare", At("a"), At("b")).Expect(0, "random starts", "Not comparable: 1 more");
    }

    [Theory]
    [InlineData("\"finished\"", "\"running\"", "unfinished")]
    [InlineData("\"format\": 1", "\"format\": 3", "newer")]
    [InlineData("\"machine\"", "\"engine\"", "damaged")]
    [InlineData("\"name\": \"clustering\"", "\"name\": \"../clustering\"", "damaged")]
    public void A_folder_that_cannot_be_compared_says_why(string old, string changed, string cause)
    {
        Write("run/run.json", File.ReadAllText(Path.Combine(Fixture, "run.json")).Replace(old, changed));
        Tool("compare", Fixture, At("run")).Expect(2, cause);
        Tool("report", At("run")).Expect(2, cause);
        Tool("compare", At("absent"), Fixture).Expect(2, "no such folder");
        Tool("compare", At(""), Fixture).Expect(2, "not a results folder");
    }

    [Fact]
    public void A_folder_with_the_later_stages_of_format_1_is_redrawn_with_the_same_verdicts()
    {
        var fixture = Checkout.TestData("format-1-additions");
        Copy(fixture, "run");
        File.Delete(At("run/claims.csv"));
        Tool("report", At("run")).Expect(0, "For FE, tuning chose", "the first won", "1 inconclusive");

        // The reasons may be reworded, but their numbers stay.
        static string[] Judged(string[] claim) => [.. claim[..4], Regex.Replace(claim[4], @"[^0-9]", ""), claim[5]];
        static IEnumerable<string[]> Claims(string file) => File.ReadLines(file).Select(CsvFields).Select(Judged);
        Assert.Equal(Claims(Path.Combine(fixture, "claims.csv")), Claims(At("run/claims.csv")));
        Assert.Contains("href=\"https://example.org/paper\"", Read("run/index.html"));
        Run("again", At("run/clustering/manifest.yaml"), At("run/labelling/manifest.yaml")).Expect(0);
        Tool("compare", fixture, At("again")).Expect(0, "No real difference");
    }

    [Fact]
    public void A_folder_with_families_programs_and_a_sweeps_parts_is_redrawn_with_the_same_verdicts()
    {
        RedrawWithTheSameVerdicts("format-1-families", "blocks, between 0.3", "modularity", "own/bare");
        Assert.Contains("Agreement", Read("run/index.html"));
        Run("again", At("run/sweep/manifest.yaml")).Expect(2, "--allow-commands");
    }

    [Fact]
    public void A_folder_with_variants_and_tuning_on_each_graph_is_redrawn_and_still_runs()
    {
        RedrawWithTheSameVerdicts("format-1-tuning", "FE Ward", "β=1 clusters=3", "draws that chose this value", "More starts");
        Assert.DoesNotContain("edited", Read("run/index.html"));
        Run("again", At("run")).Expect(0);
    }

    [Fact]
    public void A_folder_with_a_given_split_is_redrawn_without_its_table_of_nodes()
    {
        RedrawWithTheSameVerdicts("format-1-classification", "Forest SVM", "Macro-F1", "Out of reach", "is not tested");
        Assert.DoesNotContain("edited", Read("run/index.html"));
    }

    [Fact]
    public void A_folder_of_link_prediction_is_redrawn_and_still_runs()
    {
        RedrawWithTheSameVerdicts("format-1-links", "Average precision", "Best value", "left out of tuning");
        Assert.DoesNotContain("edited", Read("run/index.html"));
        Run("again", At("run")).Expect(0);
    }

    [Fact]
    public void A_folder_with_a_style_and_times_is_redrawn_with_them()
    {
        RedrawWithTheSameVerdicts("format-1-styles", "Method triangles", "*100.00");
        Assert.DoesNotContain("edited", Read("run/index.html"));
        Assert.Contains("triangles,6,7,2,2,1", Read("run/styled/datasets.csv"));
        Assert.Contains("mine", Read("run/styled/times.tex"));
    }

    /// <summary>The fixture is never regenerated: every later release must open it as it is.</summary>
    [Fact]
    public void A_folder_in_format_1_is_redrawn_whole_and_its_manifests_still_run()
    {
        string[] files =
        [
            .. Directory.GetFiles(Fixture, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(Fixture, file)),
        ];
        Array.ForEach(files, file => Write($"run/{file}", File.ReadAllText(Path.Combine(Fixture, file))));
        File.Delete(At("run/claims.csv"));
        Tool("report", At("run")).Expect(0);
        Assert.All(
            files.Except(["claims.csv"]),
            file => Assert.Equal(File.ReadAllText(Path.Combine(Fixture, file)), Read($"run/{file}"))
        );
        static IEnumerable<(string, string)> Verdicts(string file) =>
            File.ReadLines(file).Select(CsvFields).Select(claim => (claim[1], claim[^1]));
        Assert.Equal(Verdicts(Path.Combine(Fixture, "claims.csv")), Verdicts(At("run/claims.csv")));
        Assert.All(
            ["index.html", "paper.tex", "clustering/scores.tex", "embedding/embedding.png", "nearest-neighbour/accuracy.svg"],
            file => Assert.True(File.Exists(At($"run/{file}")))
        );
        Run("again", Fixture).Expect(0);
        Tool("compare", Fixture, At("again")).Expect(0, "order of ties in 1-NN");

        Write("run/clustering/trials.csv", "stage,dataset,method,parameter,condition,repeat,metric,value\n");
        Tool("report", At("run")).Expect(2, "do not fit its manifest");
    }

    private void RedrawWithTheSameVerdicts(string name, params string[] phrases)
    {
        var fixture = Checkout.TestData(name);
        Copy(fixture, "run");
        File.Delete(At("run/claims.csv"));
        Tool("report", At("run")).Expect(0, phrases);

        // The reasons may be reworded, but their numbers stay.
        static string[] Judged(string[] claim) => [.. claim[..4], Regex.Replace(claim[4], @"[^0-9]", ""), claim[5]];
        static IEnumerable<string[]> Claims(string file) => File.ReadLines(file).Select(CsvFields).Select(Judged);
        Assert.Equal(Claims(Path.Combine(fixture, "claims.csv")), Claims(At("run/claims.csv")));
    }
}
