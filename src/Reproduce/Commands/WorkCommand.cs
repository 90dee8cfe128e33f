using System.CommandLine;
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
    public WorkCommand(Terminal terminal, CancellationToken stop)
        : base("work", "Compute a list of units for a run that uses Slurm.")
    {
        var run = new Argument<string>("run");
        var list = new Option<string>("--units") { Required = true };
        Hidden = true;
        Add(run);
        Add(list);
        var data = new DataOptions(this);
        var compute = new ComputeOptions(this);
        var units = new UnitOptions(this);
        SetAction(parsed =>
        {
            var log = terminal.Log;
            var backend = compute.Backend(parsed, terminal.Log).Backend;
            var threads = compute.Threads(parsed);
            using var computation = new Computation(backend, threads);
            var folder = new ResultsFolder(parsed.GetRequiredValue(run));
            var cache = new UnitCache(units.CacheFolder(parsed), backend);
            var store = new DatasetStore(data.Open(parsed, log), allowsStandIns: true, log);
            var runs = ExperimentKinds.StartAll(
                folder
                    .ReadRun()
                    .Experiments.Select(experiment => ManifestLoader.LoadResolved(ExperimentKinds.Keys, folder, experiment.Name)),
                store
            );

            var keys = File.ReadAllLines(parsed.GetRequiredValue(list)).ToHashSet();
            WorkUnit[] mine =
            [
                .. new Runner(runs, cache, terminal)
                    .Replay()
                    .SelectMany(step => step.Stage.Units)
                    .Where(unit => keys.Remove(cache.Key(unit))),
            ];
            BadInputException.ThrowUnless(
                keys.Count == 0,
                $"{Numbers.Count(keys.Count, "unit")} of this task cannot be planned here. The tool, the .NET runtime, the graphs and the cache must be the same on every node, and stay so."
            );

            new LocalExecutor(cache, backend, threads, units.Memory(parsed)).Execute(
                Array.FindAll(mine, unit => !unit.IsDone),
                unit => log.Information("{Unit}: {Outcome}", unit.Name, unit.Error ?? "done"),
                stop
            );
            stop.ThrowIfCancellationRequested();
            TaskOutcome.Write(
                parsed.GetRequiredValue(list),
                mine.Where(unit => !unit.IsDone).Select(unit => (cache.Key(unit), unit.Error!))
            );
            using var process = System.Diagnostics.Process.GetCurrentProcess();
            log.Information("Peak memory {Memory}", Numbers.Bytes(process.PeakWorkingSet64));
        });
    }
}
