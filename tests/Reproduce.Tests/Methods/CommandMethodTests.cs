using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Tests.Methods;

/// <summary>Methods that are programs. These are shell scripts, so that the tests need no Python.</summary>
public class CommandMethodTests : Sandbox
{
    /// <summary>Sets $n to the number of nodes in the graph that is the first argument.</summary>
    private const string CountNodes = "n=$(awk '!/^%/ { print $1; exit }' \"$1\")\n";

    /// <summary>The parent of this process ends at once, and it holds the program's output open.</summary>
    private const string LeaveOrphan = "(sleep 600 & echo $! >>orphans)\n";

    public CommandMethodTests()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The programs are shell scripts.");
        Program("awk");
    }

    [Fact]
    public void A_program_that_computes_hops_is_hops_and_runs_again_only_when_it_is_edited()
    {
        OwnHops.WriteTo(Write);
        int Starts() => Read($"{OwnHops.Folder}/starts").Length;
        Tool("validate", At(OwnHops.Folder)).Expect(0);
        Run("plan", At(OwnHops.Folder), "--dry-run").Expect(0, "4 units would run");
        Run("out", At(OwnHops.Folder)).Expect(0, "The command of mine: sh 'the hops.sh'", "Mine");
        OwnHops.AssertSameTrials(At("out"));
        Assert.Equal(4, Starts());
        Assert.Contains("graph.mtx", Read("out/run.log"));

        Run("again", At(OwnHops.Folder), "--set", "methods.mine.timeout=9").Expect(0, "0 units computed");
        Run("rerun", At("out")).Expect(2, "the hops.sh", "--allow-commands");
        Run("rerun", At("out/clustering/manifest.yaml")).Expect(2, "--allow-commands");
        Assert.Equal(4, Starts());

        File.AppendAllText(At($"{OwnHops.Folder}/the hops.sh"), "# edited\n");
        Run("out", At(OwnHops.Folder)).Expect(2, "the hops.sh of mine has changed");
        Run("edited", At("out"), "--allow-commands").Expect(0, "since the run that this repeats", "2 units computed, 2 from");
        Assert.Equal(8, Starts());

        Directory.Delete(At(OwnHops.Folder), recursive: true);
        Tool("report", At("out")).Expect(0, "Mine");
        Tool("compare", At("out"), At("edited")).Expect(0, "These inputs differ: the hops.sh of mine");
    }

    /// <summary>Handed the nodes as they are listed, either program would score 100.</summary>
    [Theory]
    [InlineData("distances", "for (j = 1; j <= n; j++) printf \"%d%s\", (i - j) ^ 2, j < n ? \",\" : \"\\n\"")]
    [InlineData("clusters", "print (i <= n / 2 ? \"first\" : \"second\")")]
    public void A_program_that_goes_by_position_gains_nothing(string returns, string row)
    {
        Write("p.sh", $"{CountNodes}awk -v n=$n 'BEGIN {{ for (i = 1; i <= n; i++) {row} }}' >\"$2\"");
        var manifest = Manifest($"returns: {returns}").Replace("[10, 10]", "[100, 100]").Replace("restarts: 2", "");
        Run("out", Write("e.yaml", manifest), "--set", "metrics=[ari]").Expect(0);
        Assert.InRange(Assert.Single(ResultsIn("out").Where(Trial.Evaluation, "ari")).ShownMean, -3, 3);
    }

    [Fact]
    public void A_program_is_tuned_and_is_told_each_placeholder_and_a_seed_for_each_repeat()
    {
        // With the value 2, it knows each node's class from its loop's cost.
        Write(
            "p.sh",
            """
            echo "$3 $4 $5 $6" >>told
            awk -v x=$3 '!/^%/ && seen++ && $1 == $2 { print $1, x == 2 ? $3 : $1 % 2 }' "$1" | sort -r >"$2"
            """
        );
        Write("helper.txt", "");
        const string Text = """
            kind: clustering
            methods:
              p: { command: [sh, p.sh, {costs}, {out}, {parameter}, {dataset}, {clusters}, {seed}], returns: clusters,
                   values: [1e-5, 2], symbol: t, depends-on: [helper.txt] }
            tune-on: g
            datasets:
              - name: g
                edges: [[a, b], [b, c], [c, d], [d, e], [e, f], [a, a, 1, 7], [b, b, 1, 7], [c, c, 1, 7],
                        [d, d, 1, 8], [e, e, 1, 8], [f, f, 1, 8]]
                labels: { a: x, b: x, c: x, d: y, e: y, f: y }
            repeats: 3
            """;
        Run("out", Write("e.yaml", Text)).Expect(0, "t from 1e-5 to 2");
        var score = Assert.Single(ResultsIn("out").Where(Trial.Evaluation, "nmi"));
        Assert.Equal((2, 1), (score.Parameter?.Value, score.Mean));
        var told = File.ReadAllLines(At("told"));
        Assert.Equal(["1e-05 g 2", "2 g 2"], told.Select(line => line[..line.LastIndexOf(' ')]).Distinct().Order());
        Assert.Equal((9, 6), (told.Length, told.Select(line => line.Split(' ')[^1]).Distinct().Count()));

        Run("fixed", At("e.yaml"), "--set", "methods.p=2").Expect(0, "Fixed, not tuned: p at t = 2", "0 units computed");
        Write("helper.txt", "edited");
        Run("plan", At("e.yaml"), "--dry-run").Expect(0, "2 units would run");
    }

    [Theory]
    [InlineData("seq 50 >&2; echo 'No module named numpy' >&2; exit 7", "exit code 7. The end of its error output:\n42\n")]
    [InlineData("echo done", "wrote nothing to {out}")]
    [InlineData("printf '0 1\\n1 0' >\"$2\"", "20 × 20 numbers are needed")]
    [InlineData("echo epoch 3 >&2; sleep 600", "after 2 s. Raise the method's `timeout`. The end of its error output:\nepoch 3")]
    public void A_failure_shows_the_command_and_is_not_cached(string script, string cause)
    {
        Write("p.sh", script);
        var manifest = Write("e.yaml", Manifest(script.EndsWith("sleep 600", StringComparison.Ordinal) ? "timeout: 2" : ""));
        Run("out", manifest).Expect(3, "`sh p.sh ", cause);
        Assert.Empty(CacheEntries());

        Write("p.sh", File.ReadAllText(Checkout.TestData("programs/hops.sh")));
        Run("out", manifest).Expect(0);
    }

    [Fact]
    public void A_value_at_which_a_program_has_no_numbers_is_refused_and_the_others_go_on()
    {
        const string Faults = """
            [ $3 != 2 ] || sed -i.old '2s/^[0-9]*/inf/' "$2"
            [ $3 != 3 ] || { echo "$1 is singular" >&2; exit 75; }
            """;
        Write("p.sh", File.ReadAllText(Checkout.TestData("programs/hops.sh")) + Faults);
        var manifest = Manifest("values: [1, 2, 3]").Replace("{out}\"", "{out}\", \"{parameter}\"") + "\ntune-on: blocks";
        Run("out", Write("e.yaml", manifest)).Expect(0, "is Infinity, and must be finite", "exit code 75. graph.mtx is singular");
        Assert.Equal([2, 3], ResultsIn("out").Refusals.Select(refusal => refusal.Parameter!.Value));
        Assert.Equal(1, Assert.Single(ResultsIn("out").Where(Trial.Evaluation, "nmi")).Parameter!.Value);
    }

    [Fact]
    public void A_script_that_is_edited_while_it_runs_leaves_nothing_in_the_cache()
    {
        Write("p.sh", File.ReadAllText(Checkout.TestData("programs/hops.sh")) + "echo '# edited' >>p.sh\n");
        Run("out", Write("e.yaml", Manifest(""))).Expect(3, "p.sh changed during the run");
        Assert.Empty(CacheEntries());
    }

    [SlowTheory]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public void A_signal_ends_the_program_and_what_it_started(string signal)
    {
        var survivesHangUp = new ExternalProgram(Program("sh")).Run(["-c", "kill -s HUP $$"]).Succeeded;
        Assert.SkipWhen(signal == "HUP" && survivesHangUp, "The tests run under nohup.");
        Write("p.sh", $"{LeaveOrphan}echo \"$1\" >graph; mv graph started; sleep 600");
        var process = Start(RunArguments("out", Write("e.yaml", Manifest(""))));
        WaitUntil(() => File.Exists(At("started")));

        Signal(process, signal);
        Finish(process).Expect(130);
        AssertOrphansEnd();
        Assert.False(File.Exists(Read("started").Trim()));
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("sleep 600", 3)]
    public void What_a_program_leaves_running_ends_with_it(string lastLine, int code)
    {
        Write("p.sh", LeaveOrphan + File.ReadAllText(Checkout.TestData("programs/hops.sh")) + lastLine);
        Run("out", Write("e.yaml", Manifest(code == 0 ? "" : "timeout: 1"))).Expect(code);
        AssertOrphansEnd();
    }

    [Theory]
    [InlineData("p: { command: [absent-program, {out}] }", 3, "absent-program is not on the PATH")]
    [InlineData("p: { command: python heat.py }", 2, "a list of words")]
    [InlineData("p: { command: [sh, {graph}] }", 2, "must have \"{out}\"")]
    [InlineData("p: { command: [sh, {grahp}, {out}] }", 2, "Did you mean '{graph}'?")]
    [InlineData("p: { command: [sh, {parameter}, {out}] }", 2, "needs `values`")]
    [InlineData("p: { command: [sh, {out}], values: [1, 2] }", 2, "would give the same result")]
    [InlineData("p: { command: [sh, {out}], matrix: m.npy }", 2, "either `command` or `matrix`")]
    [InlineData("p: { command: [sh, {out}], returns: clusters }", 2, "embedding needs distances or a kernel")]
    [InlineData("p: { comand: [sh, {out}] }", 2, "An external method needs `command` or `matrix`")]
    [InlineData("p: { matrix: '{dataset}.npy' }", 2, "g.npy: there is no such file")]
    public void A_fault_is_named(string method, int code, string cause) =>
        Run("out", Write("e.yaml", $"kind: embedding\nmethods:\n  {method}\ndatasets: [{{ name: g, edges: [[a, b]] }}]"))
            .Expect(code, cause);

    private static string Manifest(string more) =>
        Tiny.Replace("[ct]", $"\n  p:\n    command: [sh, p.sh, \"{{graph}}\", \"{{out}}\"]\n    {more}");

    private void AssertOrphansEnd()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux shows what a program has left.");

        // One that nobody has reaped yet has no command line.
        static bool HasEnded(string id) => new ExternalProgram(Program("cat")).Run([$"/proc/{id}/cmdline"]).Output == "";
        WaitUntil(() => File.ReadAllLines(At("orphans")).All(HasEnded));
    }
}
