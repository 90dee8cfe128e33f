using System.IO.Compression;

namespace Reproduce.Tests.Results;

/// <summary>What version 1.9.0 stored from manifests that left every setting to its default.</summary>
public class UpgradeTests : Sandbox
{
    [Fact]
    public void A_folder_of_format_1_runs_again_to_the_same_trials_and_verdicts()
    {
        Copy(Checkout.TestData("format-1-defaults"), "study");
        Run("again", At("study/results")).Expect(0);
        Assert.All(
            ["clusters/trials.csv", "classes/trials.csv", "links/trials.csv"],
            file => Assert.Equal(Read($"study/results/{file}"), Read($"again/{file}"))
        );
        Assert.Equal(Verdicts("study/results"), Verdicts("again"));
        Assert.Equal(2, (int)RunJson("again")["format"]!);
        var comparison = Tool("compare", At("study/results"), At("again"), "--format", "json").Expect(0).Output;
        Assert.DoesNotContain("starts", comparison);
        Assert.DoesNotContain("classifier", comparison);

        // What the upgrade filled in is now stated, and so holds without it.
        Run("once-more", At("again")).Expect(0, "0 units computed");
        Assert.Equal(Read("again/classes/trials.csv"), Read("once-more/classes/trials.csv"));
    }

    [Fact]
    public void Redrawing_a_folder_of_format_1_finds_no_edit_and_changes_nothing_that_it_is_made_from()
    {
        Copy(Checkout.TestData("format-1-defaults"), "study");
        var before = Files("study").Where(file => Path.GetFileName(file.Key) is not ("own-files.txt" or "claims.csv")).ToList();
        var report = Tool("report", At("study/results")).Expect(0, "propagating 1-NN", "Welch", "1 is reproduced");
        Assert.DoesNotContain("edited", report.Output);
        Assert.Empty(before.Except(Files("study")));
    }

    [Fact]
    public void A_run_whose_arcs_were_read_the_other_way_names_the_keys_that_repeat_it()
    {
        Copy(Checkout.TestData("format-1-arcs"), "study");
        Run("turned", At("study/results")).Expect(0, "`source-column: 'to_id'` and `target-column: 'from_id'` give the old graph");
        string[] keys = ["--set", "datasets.0.source-column='to_id'", "--set", "datasets.0.target-column='from_id'"];
        Assert.DoesNotContain("Warning", Run("again", [At("study/results"), .. keys]).Expect(0).Errors);
        Assert.Equal(Read("study/results/e/trials.csv"), Read("again/e/trials.csv"));
    }

    [Fact]
    public void An_archive_of_format_1_runs_again_to_the_same_trials()
    {
        Program("awk");
        ZipFile.ExtractToDirectory(Checkout.TestData("format-1-archive.zip"), At("unpacked"));
        Assert.DoesNotContain("edited", Tool("report", At("unpacked")).Expect(0).Output);
        Run("again", At("unpacked"), "--allow-commands").Expect(0);
        Assert.All(
            ["clusters/trials.csv", "classes/trials.csv", "sweep/trials.csv"],
            file => Assert.Equal(Read($"unpacked/{file}"), Read($"again/{file}"))
        );
    }

    [Fact]
    public void An_archive_of_a_folder_of_format_1_is_in_format_2_and_gives_the_same_trials()
    {
        Program("awk");
        ZipFile.ExtractToDirectory(Checkout.TestData("format-1-archive.zip"), At("old"));
        Tool("archive", At("old"), "--out", At("new.zip"), "--allow-commands").Expect(0);
        ZipFile.ExtractToDirectory(At("new.zip"), At("new"));
        Assert.Equal(2, (int)RunJson("new")["format"]!);
        Run("again", At("new/classes/manifest.yaml")).Expect(0);
        Assert.Equal(Read("old/classes/trials.csv"), Read("again/classes/trials.csv"));
    }

    [Fact]
    public void Tables_under_their_old_names_stay_when_redrawn_and_have_the_same_numbers_under_the_new()
    {
        ZipFile.ExtractToDirectory(Checkout.TestData("format-1-archive.zip"), At("old"));
        var before = Files("old");
        var scores = Read("old/clusters/scores.csv");
        Tool("report", At("old")).Expect(0, "no longer redrawn");
        Assert.Equal(["claims.csv"], before.Keys.Except(Files("old").Keys));
        Assert.Equal(scores, Read("old/clusters/scores.csv"));
        Assert.Equal(scores, Read("old/clusters/nmi-scores.csv"));

        // They are the tool's own, even without their list, and so go with their run.
        File.Delete(At("old/own-files.txt"));
        Run("old", Write("e.yaml", Tiny), "--overwrite").Expect(0);
        Assert.False(File.Exists(At("old/clusters/scores.csv")));
    }

    private IEnumerable<(string, string)> Verdicts(string folder) =>
        File.ReadLines(At($"{folder}/claims.csv")).Select(CsvFields).Select(claim => (claim[1], claim[^1]));
}
