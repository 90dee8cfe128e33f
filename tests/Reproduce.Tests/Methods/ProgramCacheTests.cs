namespace Reproduce.Tests.Methods;

/// <summary>When a program's results may come from the cache, and when they must not.</summary>
public class ProgramCacheTests : Sandbox
{
    private const string Computed = "1 unit would run";
    private const string Cached = "Everything is cached";

    private readonly string hops = File.ReadAllText(Checkout.TestData("programs/hops.sh"));

    public ProgramCacheTests()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The programs are shell scripts.");
        Program("awk");
        Write("a/p.sh", hops);
    }

    [Theory]
    [InlineData(", --weights=../b/w.txt", "[]", "b/w.txt", Computed)]
    [InlineData(", --model=model", "[]", "a/model/w.txt", Computed)]
    [InlineData("", "[]", "a/helper.R", Cached)]
    [InlineData("", "[helper.R]", "a/helper.R", Computed)]
    [InlineData("", "[../b]", "b/deep/w.txt", Computed)]
    [InlineData("", "[.]", "a/.venv/module.py", Cached)]
    [InlineData(", calls.log, --empty=", "[]", "a/calls.log", Cached)]
    public void An_edit_computes_again_if_the_manifest_names_that_file(string words, string list, string file, string outcome)
    {
        Write("a/p.sh", hops.Replace("echo >>starts", ""));
        Write(file, "first");
        var manifest = Manifest("a", words, $"depends-on: {list}");
        Run("out", manifest).Expect(0);
        Run("plan", manifest, "--dry-run").Expect(0, Cached);
        Write(file, "second");
        Run("plan", manifest, "--dry-run").Expect(0, outcome);
        Run("out", manifest).Expect(outcome == Cached ? 0 : 2, outcome == Cached ? "this very run" : "of p has changed");
    }

    [Fact]
    public void Two_projects_with_one_command_share_nothing_and_a_run_says_what_was_cached()
    {
        Write("b/p.sh", hops);
        Run("a/results", Manifest("a", "", "depends-on: []")).Expect(0, "1 unit computed");
        Run("other", Manifest("b", "", "depends-on: []")).Expect(0, "1 unit computed");
        Run("again", At("a/e.yaml")).Expect(0, "1 unit of p came from the cache, without starting its program");
    }

    [SlowFact]
    public void Another_program_on_the_path_computes_again()
    {
        var manifest = Manifest("a", "", "depends-on: []");
        Run("out", manifest).Expect(0);
        WriteScript("bin/sh", "");
        var path = $"{At("bin")}:{Environment.GetEnvironmentVariable("PATH")}";
        Finish(Start(RunArguments("out", manifest), ("PATH", path))).Expect(2, "the PATH's sh of p has changed");
        Finish(Start(RunArguments("out", manifest, "--dry-run"), ("PATH", path))).Expect(0, Computed);
    }

    [Fact]
    public void Without_depends_on_no_result_outlives_its_run()
    {
        var manifest = Manifest("a", "", "");
        Run("out", manifest).Expect(0, "The results of p serve only this run. To cache them");
        Assert.Empty(Directory.GetFiles(At(""), "*.unit", SearchOption.AllDirectories));
        Run("other", manifest).Expect(0, "1 unit computed");
        Assert.DoesNotContain("this very run", Run("out", manifest).Expect(2, "it has no `depends-on`", "--overwrite").Errors);
        Run("out", manifest, "--overwrite").Expect(0, "1 unit computed");
    }

    [Fact]
    public void Refreshing_a_method_replaces_its_entries_for_every_later_run()
    {
        Write("a/p.sh", hops.Replace("{ d[$1, $2] = 1 }", "{ d[$1, $2] = ($1 + $2) % '\"$(cat size)\"' + 1 }"));
        Write("a/size", "1");
        var manifest = Manifest("a", "", "depends-on: []");
        Run("first", manifest, "--set", "methods.ct=").Expect(0);
        Run("other-seed", manifest, "--seed", "2").Expect(0);

        Write("a/size", "5");
        Run("stale", manifest).Expect(0, "0 units computed", "add --refresh p");
        Run("plan", manifest, "--refresh", "p", "--dry-run").Expect(0, Computed);
        Run("plan", manifest, "--dry-run").Expect(0, Cached);
        Run("fresh", manifest, "--refresh", "p", "--set", "methods.ct=").Expect(0, "1 unit computed, 1 from");
        Assert.NotEqual(Read("first/e/trials.csv"), Read("fresh/e/trials.csv"));
        Run("later", manifest, "--set", "methods.ct=").Expect(0, "0 units computed");
        Assert.Equal(Read("fresh/e/trials.csv"), Read("later/e/trials.csv"));
        Run("plan", manifest, "--seed", "2", "--dry-run").Expect(0, Computed);
        Run("typo", manifest, "--refresh", "q").Expect(2, "--refresh q: this run has no such method");
    }

    [Fact]
    public void A_program_that_failed_is_computed_whole_once_it_is_mended()
    {
        Write("a/p.sh", $"[ $3 = 1 ] || [ -f mended ] || exit 1\n{hops}");
        string[] arguments = [Manifest("a", ", {parameter}", "values: [1, 2]"), "--set", "tune-per-graph=true", "--threads", "1"];
        Run("out", arguments).Expect(3, "1 unit computed");
        Write("a/mended", "");
        Run("out", arguments).Expect(0, "3 units computed, 0 from");
    }

    [SlowFact]
    public void A_killed_run_resumes_without_repeating_a_finished_call()
    {
        KilledProgram.WriteTo(Write);
        var process = Start(RunArguments("out", At("e.yaml"), "--threads", "1"));
        WaitUntil(() => File.Exists(At("waiting")));
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        Run("out", At("e.yaml")).Expect(0);
        KilledProgram.AssertNoCallRepeated(Read("finished"));
        Assert.False(Directory.Exists(At("out/.work")));

        Run("whole", At("e.yaml")).Expect(0);
        Assert.Equal(Read("whole/e/trials.csv"), Read("out/e/trials.csv"));
    }

    [Fact]
    public void A_named_file_that_changes_during_the_run_fails_the_method_unless_it_is_a_log()
    {
        Write("a/p.sh", $"echo started >>\"$3\"\n{hops}");
        Write("a/w.txt", "first");
        Run("out", Manifest("a", ", w.txt", "")).Expect(3, "w.txt changed during the run", "end its name in .log");
        Write("a/w.log", "first");
        Run("other", Manifest("a", ", w.log", "")).Expect(0);
    }

    private string Manifest(string folder, string words, string keys) =>
        Write($"{folder}/e.yaml", Tiny.Replace("[ct]", $"{{ p: {{ command: [sh, p.sh, {{graph}}, {{out}}{words}], {keys} }} }}"));
}
