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
    [InlineData("", "", "a/package/deep/module.py", Computed)]
    [InlineData("", "", "a/helper.R", Computed)]
    [InlineData("", "", "a/notes.txt", Cached)]
    [InlineData("", "", "a/.venv/module.py", Cached)]
    [InlineData(", --script=../b/v.py", "", "b/imported.py", Computed)]
    [InlineData(", --weights=../b/w.txt", "depends-on: []", "b/w.txt", Computed)]
    [InlineData("", "depends-on: []", "a/helper.R", Cached)]
    [InlineData("", "depends-on: [../b]", "b/deep/w.txt", Computed)]
    [InlineData(", calls.log, --empty=", "", "a/calls.log", Cached)]
    public void An_edit_computes_again_if_the_program_may_read_that_file(string words, string keys, string file, string outcome)
    {
        Write("b/v.py", "");
        Write(file, "first");
        var manifest = Manifest("a", words, keys);
        Run("out", manifest).Expect(0);
        Run("plan", manifest, "--dry-run").Expect(0, Cached);
        Write(file, "second");
        Run("plan", manifest, "--dry-run").Expect(0, outcome);
    }

    [Fact]
    public void Two_projects_with_one_command_share_nothing_and_a_run_says_what_was_cached()
    {
        Write("b/p.sh", hops);
        Run("a/results", Manifest("a", "", "depends-on: []")).Expect(0, "1 unit computed");
        Run("other", Manifest("b", "", "depends-on: []")).Expect(0, "1 unit computed");
        Run("again", At("a/e.yaml")).Expect(0, "1 unit of p came from the cache, without starting its program");
    }

    [Fact]
    public void Another_program_on_the_path_computes_again()
    {
        var manifest = Manifest("a", "", "");
        Run("out", manifest).Expect(0);
        WriteScript("bin/sh", "");
        var path = $"{At("bin")}:{Environment.GetEnvironmentVariable("PATH")}";
        Finish(Start(RunArguments("out", manifest), ("PATH", path))).Expect(2, "the PATH's sh of p has changed");
        Finish(Start(RunArguments("out", manifest, "--dry-run"), ("PATH", path))).Expect(0, Computed);
    }

    [Fact]
    public void A_file_that_the_command_writes_blocks_no_later_run()
    {
        Write("a/p.sh", $"echo started >>\"$3\"\n{hops}");
        var manifest = Manifest("a", ", progress.txt", "");
        Run("out", manifest).Expect(0, "1 unit computed");
        Run("out", manifest).Expect(0, "this very run");
        Run("other", manifest, "--seed", "2").Expect(0, "1 unit computed");
    }

    [Fact]
    public void A_file_that_is_saved_during_one_call_is_not_taken_for_a_log()
    {
        Write("a/w.txt", "first");
        Write("a/p.sh", $"[ -f starts ] || echo second >w.txt\n{hops}");
        Run("out", Manifest("a", ", w.txt", "")).Expect(3, "w.txt changed during the run");
    }

    [Fact]
    public void A_folder_that_is_too_large_to_search_is_warned_of()
    {
        Enumerable.Range(0, 2000).ToList().ForEach(i => Directory.CreateDirectory(At($"a/{i}")));
        Run("out", Manifest("a", "", "")).Expect(0, "The folder of p is too large to search");
    }

    private string Manifest(string folder, string words, string keys) =>
        Write($"{folder}/e.yaml", Tiny.Replace("[ct]", $"{{ p: {{ command: [sh, p.sh, {{graph}}, {{out}}{words}], {keys} }} }}"));
}
