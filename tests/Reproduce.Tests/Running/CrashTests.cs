using GraphDistances.LinearAlgebra;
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
        using var terminal = new Terminal(screen, screen);
        terminal.AlsoLogTo(At("run.log"));
        var files = new CatalogFiles(CatalogKeys.Load(null), null, downloader: null, Logger.None);
        var manifest = ManifestLoader.Load(ExperimentKinds.Keys, [Write("e.yaml", Tiny)], files.Catalog.Names)[0];
        var loader = new DatasetLoader(new DatasetStore(files, allowsStandIns: false, Logger.None), seed: 1, default);
        var run = new ExperimentRun(new Faulty(new ExperimentContext(manifest, loader, "e")));
        var cache = new UnitCache(At("cache"), Backend.Managed);
        var executor = new LocalExecutor(cache, Backend.Managed, threads: 1, memory: 1e9) { Announce = _ => { } };

        new Runner([run], cache, terminal).Run(executor, TestContext.Current.CancellationToken);
        terminal.CloseLogFile();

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

    private sealed class Faulty(ExperimentContext context) : GridExperiment(context, drawsGraphs: false)
    {
        protected override IUnitTask TaskOf(string stage, Dataset dataset) => new DistancesTask(Crash);

        private static Measurements Crash(SquareMatrix distances) => throw new InvalidOperationException("Planted.");
    }
}
