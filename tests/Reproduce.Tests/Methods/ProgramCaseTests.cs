using System.IO.Compression;
using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Tests.Methods;

/// <summary>The projects of <c>inputs/programs</c>. Python starts slowly, so most of these are slow tests.</summary>
public class ProgramCaseTests : Sandbox
{
    private static readonly Lazy<bool> HasSciPy = new(() => ExternalProgram.Find("python")?.Run(["-c", "import scipy"]).Succeeded == true);

    [SlowFact]
    public void A_changed_data_file_changes_the_next_run() =>
        AssertSecondRunIsRight(Case("cache-data-file"), () => Write("cache-data-file/settings.json", "{\"steps\": 16}"));

    [SlowFact]
    public void A_changed_package_changes_the_next_run()
    {
        const string Package = "cache-package/lib/mykernel.py";
        AssertSecondRunIsRight(Case("cache-package", "project/m.yaml"), () => Write(Package, Read(Package).Replace("= 1", "= 16")));
    }

    [SlowFact]
    public void A_changed_variable_changes_the_next_run()
    {
        var manifest = Case("cache-env");
        Finish(Start(RunArguments("first", manifest), ("STEPS", "1"))).Expect(0);
        Finish(Start(RunArguments("second", manifest), ("STEPS", "16"))).Expect(0);
        AssertOnlySecondIsRight();
    }

    /// <summary>The program sets no seed, so the level of the comparison is the chance that this fails.</summary>
    [SlowFact]
    public void A_classifier_that_is_random_without_a_seed_is_repeated_and_two_runs_do_not_differ()
    {
        string[] arguments = [Case("random-classes-no-seed"), "--no-cache", "--only", "method=walk-a", "--set", "repeats=8"];
        Assert.DoesNotContain("nothing random", Run("first", arguments).Expect(0, "8 repeats on one given split").Output);
        Run("second", arguments).Expect(0);
        Tool("compare", At("first"), At("second"), "--significance", "1e-5").Expect(0);
    }

    [SlowFact]
    public void A_program_that_is_random_only_at_a_later_value_has_a_deviation_there()
    {
        Run("out", Case("random-later-unit")).Expect(0);
        var tuning = ResultsIn("out").Where(Trial.Tuning, "nmi");
        Assert.Equal(0, tuning[0].ShownDeviation, 1e-9);

        // The program sets no seed, and about one repeat in twenty scores near 0, so no closer bound is safe.
        Assert.InRange(tuning[1].ShownDeviation, 0.01, 50);
    }

    [SlowFact]
    public void A_classifier_that_starts_each_row_from_the_last_fails_and_one_that_starts_afresh_does_not()
    {
        var manifest = Case("rows-share-labels");
        Run("out", manifest).Expect(3, "warm on g failed", "depends on the other rows");
        Run("cold", manifest, "--only", "method=cold").Expect(0, "77.7");
    }

    [Fact]
    public void A_stored_matrix_in_another_order_of_the_nodes_is_refused_and_the_others_are_scored()
    {
        Run("out", Checkout.TestData("inputs/programs/stored-matrix-order/m.yaml")).Expect(0, "another order", "NAME.nodes.csv");
        var results = ResultsIn("out");
        Assert.Equal(["networkx", "pandas"], results.Refusals.Select(refusal => refusal.Method));
        Assert.Equal([100, 100], results.Where(Trial.Evaluation, "nmi").Select(sample => Math.Round(sample.ShownMean, 6)));
    }

    [SlowFact]
    public void An_archive_has_no_unused_script_or_column_and_no_folder_of_the_user()
    {
        Run("out", Case("archive-takes-too-much", "study/m.yaml")).Expect(0);
        Tool("archive", At("out"), "--out", At("a.zip"), "--allow-commands").Expect(0);
        ZipFile.ExtractToDirectory(At("a.zip"), At("unpacked"));
        AssertNowhereIn("unpacked", "not-for-sharing", "private-project", "study", "100% test", Program("python"));
    }

    [SlowFact]
    public void An_archive_that_lacks_a_module_is_refused_until_that_is_declared()
    {
        var manifest = Case("archive-takes-too-little");
        string[] archive = ["archive", At("out"), "--out", At("a.zip"), "--allow-commands"];
        Run("out", manifest).Expect(0);
        Tool(archive).Expect(2, "No module named mine", "name that in its `depends-on`");
        Assert.False(File.Exists(At("a.zip")));

        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace("[requirements.txt]", "[requirements.txt, mine.py]"));
        Run("out", manifest, "--overwrite").Expect(0);
        Tool(archive).Expect(0, "inputs/programs/mine.py");
    }

    private string Case(string name, string manifest = "m.yaml")
    {
        Assert.SkipUnless(HasSciPy.Value, "There is no python with SciPy on the PATH.");
        Assert.SkipUnless(Tool("data", "verify", "karate", "dolphins", "polbooks").Code == 0, "The classic graphs are absent.");
        Copy(Checkout.TestData($"inputs/programs/{name}"), name);
        return At($"{name}/{manifest}");
    }

    private void AssertSecondRunIsRight(string manifest, Action change)
    {
        Run("first", manifest).Expect(0);
        change();
        Run("second", manifest).Expect(0);
        AssertOnlySecondIsRight();
    }

    private void AssertOnlySecondIsRight()
    {
        double Score(string folder) => ResultsIn(folder).Where(Trial.Evaluation, "nmi").Single().ShownMean;
        Assert.InRange(Score("first"), 0, 60);
        Assert.Equal(88.9, Score("second"), 0.05);
    }
}
