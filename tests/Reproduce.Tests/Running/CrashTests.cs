using GraphDistances.LinearAlgebra;
using Reproduce.Commands;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Running;
using Reproduce.Running.Slurm;
using Serilog.Core;

namespace Reproduce.Tests.Running;

public class CrashTests : Sandbox
{
    [Fact]
    public void A_unit_that_crashes_leaves_its_stack_trace_in_the_log_and_not_on_the_screen()
    {
        using var screen = new StringWriter();
        var terminal = new Terminal(screen, screen);
        terminal.LogFile = At("run.log");
        var files = new CatalogFiles(CatalogKeys.Load(null), null, downloader: null, Logger.None);
        var manifest = ManifestLoader.Load(ExperimentKinds.Keys, [Write("e.yaml", Tiny)], files.Catalog.Names)[0];
        var loader = new DatasetLoader(new DatasetStore(files, allowsStandIns: false, Logger.None), seed: 1, default);
        var run = new ExperimentRun(new Faulty(new ExperimentContext(manifest, loader, "e")));
        var cache = new UnitCache(At("cache"), At("of run"), Backend.Managed);
        var executor = new LocalExecutor(cache, Backend.Managed, threads: 1, memory: 1e9) { Announce = _ => { } };

        new Runner([run], cache, terminal).Run(executor, TestContext.Current.CancellationToken);

        Assert.Equal("CT on blocks failed: Planted. The stack trace is in run.log.", run.Error);
        Assert.Matches(@"InvalidOperationException: Planted\.\s+at .*Faulty\.Crash", Read("run.log"));
        Assert.DoesNotContain("Faulty", screen.ToString());
    }

    [Fact]
    public void A_stack_trace_comes_back_whole_from_a_Slurm_task()
    {
        var failures = new Dictionary<string, UnitFailure> { ["key"] = new("two\nlines", "Error\n   at Here()") };
        TaskOutcome.Write(At("task-0.units"), failures);
        Assert.Equal(failures, TaskOutcome.Read(At("task-0.units")));
    }

    [Fact]
    public void A_full_disk_under_the_log_and_the_errors_still_gives_an_exit_code()
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "There is no /dev/full.");
        using var full = new FileStream("/dev/full", FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        var terminal = new Terminal(TextWriter.Null, new StreamWriter(full) { AutoFlush = true });
        terminal.LogFile = "/dev/full";
        terminal.Log.Debug("lost");
        Assert.Equal(2, Cli.Run(["report", At("absent")], terminal, CancellationToken.None));
    }

    [Fact]
    public void A_run_that_cannot_write_its_report_does_not_stay_running()
    {
        Write("p.sh", $"mkdir -p out/index.html\n{File.ReadAllText(Checkout.TestData("programs/hops.sh"))}");
        var manifest = Tiny.Replace("[ct]", $"{{ p: {{ command: ['{Program("sh")}', p.sh, {{graph}}, {{out}}] }} }}");
        Run("out", Write("e.yaml", manifest)).Expect(2, "index.html");
        Assert.Equal("interrupted", (string?)RunJson("out")["status"]);
    }

    [SlowFact]
    public void Without_Skia_a_run_finishes_with_its_tables()
    {
        // With this list, no native library is for this system.
        var tool = typeof(Cli).Assembly.Location;
        var libraries = File.ReadAllText(Path.ChangeExtension(tool, "deps.json")).Replace("\"rid\": \"", "\"rid\": \"no-");
        string[] run = RunArguments("out", Write("e.yaml", Small));
        var dotnet = new ExternalProgram(Program("dotnet")).With("PATH", "");
        var list = Path.ChangeExtension(tool, "without-skia.json");
        File.WriteAllText(list, libraries);
        var outcome = dotnet.Run(["exec", "--depsfile", list, tool, .. run]);
        Assert.True(outcome.Succeeded, outcome.Errors);
        Assert.Contains("The figures are left out", Read("out/index.html"));
        Assert.Equal("finished", (string?)RunJson("out")["status"]);

        Tool("report", At("out")).Expect(0);
        Assert.True(File.Exists(At("out/e/tuning-curves.png")));
    }

    private sealed class Faulty(ExperimentContext context) : GridExperiment(context, drawsGraphs: false)
    {
        protected override IUnitTask TaskOf(StageName stage, Dataset dataset) => new DistancesTask(Crash);

        private static Measurements Crash(SquareMatrix distances) => throw new InvalidOperationException("Planted.");
    }
}
