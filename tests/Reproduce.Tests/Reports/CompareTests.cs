using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Reproduce.Reports.Comparison;
using Reproduce.Results;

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
    public void With_one_seed_the_repeats_are_paired_and_the_last_line_names_the_cause()
    {
        var manifest = Write("e.yaml", "kind: link-prediction\nmethods: { pagerank: 0.85, adamic-adar: }\ndatasets: [usair]");
        string[] common = [manifest, "--data-dir", Checkout.PaperGraphs(), "--set", "top-pairs=0"];
        Run("a", [.. common, "--note", "as published"]).Expect(0);
        Run("b", [.. common, "--set", "methods.pagerank=0.92", "--set", "title=Damped"]).Expect(0);

        const string Cause = "1 of 2 final scores changed, because of methods.pagerank. ";
        const string Verdict = "1 real difference: 0 beyond what another seed would do, and 1 smaller but clear";
        Tool("compare", At("a"), At("b")).Expect(1, "Note on A: as published", Cause + Verdict);

        // A paired t-test in plain arithmetic, corrected for the two cells.
        double[] Repeats(string run) => ResultsIn(run).Where("evaluation", "auc", method: "pagerank").Single().Values;
        var changes = Repeats("b").Zip(Repeats("a"), (after, before) => after - before).ToList();
        var mean = changes.Average();
        var error = Math.Sqrt(changes.Sum(change => Math.Pow(change - mean, 2)) / (changes.Count - 1) / changes.Count);
        var p = 2 * MathNet.Numerics.Distributions.StudentT.CDF(0, 1, changes.Count - 1, -Math.Abs(mean / error));
        var cell = JsonNode.Parse(Tool("compare", At("a"), At("b"), "--format", "json").Output)!["cells"]![0]!;
        Assert.Equal(1, (double)cell["pValue"]! / (2 * p), 1e-9);

        Run("c", [.. common, "--set", "methods.pagerank=0.92", "--seed", "2"]).Expect(0);
        Tool("compare", At("a"), At("c")).Expect(0, "Welch", "the seed", "No real difference");
    }

    [Fact]
    public void The_cells_of_tuning_do_not_drown_a_final_score()
    {
        static Sample Cell(string stage, double shift) =>
            new(stage, "g", "fe", null, "", "nmi", [.. Enumerable.Range(0, 10).Select(i => shift + (0.01 * Math.Sin(i)))]);
        var final = new TestedCell("e", Cell(Trial.Evaluation, 0.5), Cell(Trial.Evaluation, 0.51));
        var ofTuning = new TestedCell("e", Cell(Trial.Tuning, 0.5), Cell(Trial.Tuning, 0.51));

        var (finals, tuning) = CellTests.Of([final, .. Enumerable.Repeat(ofTuning, 500)], 0.05);
        Assert.True(Assert.Single(finals.Cells).Real);
        Assert.DoesNotContain(tuning.Cells, cell => cell.Real);
        Assert.Equal(0.05, finals.Level + tuning.Level, 1e-12);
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
        Assert.Matches("name +old +new", Tool("compare", At("a"), At("b")).Expect(0, "0 of 3 final scores changed.").Output);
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
        Tool("compare", At("a"), At("b")).Expect(0, "random starts", "Not comparable: 1 score");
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
        RedrawWithTheSameVerdicts("format-1-additions", "For FE, tuning chose", "1 is inconclusive");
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
            ["index.html", "paper.tex", "clustering/nmi-scores.tex", "embedding/embedding.png", "nearest-neighbour/accuracy.svg"],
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

        // The sentences may be reworded, but every number in them stays.
        static IEnumerable<string> NumbersIn(string[] claim) =>
            Regex.Matches(string.Join(' ', claim[2..5]), @"(?<![\w-])\d+(\.\d+)?").Select(number => number.Value);
        var before = File.ReadLines(Path.Combine(fixture, "claims.csv")).Skip(1).Select(CsvFields).ToList();
        var after = File.Exists(At("run/claims.csv")) ? File.ReadLines(At("run/claims.csv")).Skip(1).Select(CsvFields) : [];
        Assert.Equal(before.Select(claim => (claim[1], claim[^1])), after.Select(claim => (claim[1], claim[^1])));
        Assert.All(before.Zip(after), claim => Assert.Empty(NumbersIn(claim.First).Except(NumbersIn(claim.Second))));
    }
}
