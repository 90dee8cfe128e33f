using System.CommandLine;
using System.Diagnostics;
using GraphDistances.LinearAlgebra;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Display;
using Reproduce.Formatting;
using Reproduce.Kinds;
using Reproduce.Manifests;
using Reproduce.Results;
using Reproduce.Running;
using Reproduce.Running.Slurm;
using Reproduce.Stages;

namespace Reproduce.Commands;

/// <summary>One Slurm task: it plans the run again from the results folder, and computes the units on its list.</summary>
internal sealed class WorkCommand : Command
{
    private readonly Argument<string> run = new("run");
    private readonly Option<string> list = new("--units") { Required = true };
    private readonly DataOptions data;
    private readonly ComputeOptions compute;
    private readonly UnitOptions units;
    private readonly Terminal terminal;

    public WorkCommand(Terminal terminal, CancellationToken stop)
        : base("work", "Compute a list of units for a run that uses Slurm.")
    {
        this.terminal = terminal;
        Hidden = true;
        Add(run);
        Add(list);
        data = new DataOptions(this);
        compute = new ComputeOptions(this);
        units = new UnitOptions(this);
        SetAction(parsed => Work(parsed, stop));
    }

    private void Work(ParseResult parsed, CancellationToken stop)
    {
        var log = terminal.Log;
        var backend = compute.Backend(parsed, log).Backend;
        var threads = compute.Threads(parsed);
        using var computation = new Computation(backend, threads);
        var cache = new UnitCache(units.CacheFolder(parsed), backend);
        var mine = ListedUnits(parsed, cache);

        var executor = new LocalExecutor(cache, backend, threads, units.Memory(parsed));
        void Report(WorkUnit unit) => log.Information("{Unit}: {Outcome}", unit.Name, unit.Error ?? "done");
        executor.Execute(mine.FindAll(unit => !unit.IsDone), Report, stop);
        stop.ThrowIfCancellationRequested();

        var failures = mine.Where(unit => !unit.IsDone).Select(unit => (cache.Key(unit), unit.Error!));
        TaskOutcome.Write(parsed.GetRequiredValue(list), failures);
        using var process = Process.GetCurrentProcess();
        log.Information("Peak memory {Memory}", Numbers.Bytes(process.PeakWorkingSet64));
    }

    private List<WorkUnit> ListedUnits(ParseResult parsed, UnitCache cache)
    {
        var folder = new ResultsFolder(parsed.GetRequiredValue(run));
        var store = new DatasetStore(data.Open(parsed, terminal.Log), allowsStandIns: true, terminal.Log);
        var manifests = folder
            .ReadRun()
            .Experiments.Select(one => ManifestLoader.LoadResolved(ExperimentKinds.Keys, folder, one.Name));
        var stages = new Runner(ExperimentKinds.StartAll(manifests, store), cache, terminal).Replay();

        var keys = File.ReadAllLines(parsed.GetRequiredValue(list)).ToHashSet();
        var mine = stages
            .SelectMany(stage => stage.Stage.Units)
            .Where(unit => keys.Contains(cache.Key(unit)))
            .DistinctBy(cache.Key)
            .ToList();
        BadInputException.ThrowUnless(
            mine.Count == keys.Count,
            $"{Numbers.Count(keys.Count - mine.Count, "unit")} of this task cannot be planned here. "
                + "The tool, the .NET runtime, the graphs and the cache must be the same on every node, and stay so."
        );
        return mine;
    }
}
