using System.CommandLine;
using System.Diagnostics;
using GraphDistances.LinearAlgebra;
using Reproduce.Commands.Options;
using Reproduce.Machine;
using Reproduce.Methods.External;
using Reproduce.Results;
using Reproduce.Running;
using Reproduce.Running.Slurm;

namespace Reproduce.Commands;

/// <summary>One Slurm task: it computes the units on its list into the cache.</summary>
internal sealed class WorkCommand : Command
{
    private readonly Argument<string> run = new("run");
    private readonly Option<string> list = new("--units") { Required = true };
    private readonly Option<string> cacheOfRun = new("--run-cache-dir") { Required = true };
    private readonly Option<bool> allowsCommands = new(ExternalMethod.AllowOption);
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
        Add(cacheOfRun);
        Add(allowsCommands);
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
        var cache = new UnitCache(units.CacheFolder(parsed), parsed.GetRequiredValue(cacheOfRun), backend);
        var executor = new LocalExecutor(cache, backend, threads, units.Memory(parsed))
        {
            Announce = command => log.Information("Starting {Command}", command),
        };
        var files = SharedFiles.Await(() => data.Open(parsed, log), log);
        var planner = new TaskPlanner(new ResultsFolder(parsed.GetRequiredValue(run)), files, cache, log);
        var listFile = parsed.GetRequiredValue(list);
        var text = SharedFiles.Await(() => File.ReadAllText(listFile), log);
        var listed = Csv.Rows(text).Select(row => ListedUnit.FromRow(row.Fields));

        void Report(WorkUnit unit) => log.Information("{Unit}: {Outcome}", unit.Name, unit.Failure?.Message ?? "done");
        var failures = new Dictionary<string, UnitFailure>();
        foreach (var portion in TaskPlanner.Portions(listed, threads))
        {
            var missing = SharedFiles.Await(() => planner.Plan(portion), log).FindAll(unit => !cache.TryFinish(unit));
            BadInputException.ThrowUnless(
                parsed.GetValue(allowsCommands) || !missing.Exists(unit => unit.Point.Method.IsProgram),
                $"This task starts other programs, and needs {ExternalMethod.AllowOption}."
            );
            executor.Execute(missing, Report, stop);
            stop.ThrowIfCancellationRequested();
            missing.FindAll(unit => !unit.IsDone).ForEach(unit => failures[cache.Key(unit)] = unit.Failure!);
        }

        TaskOutcome.Write(listFile, failures);
        log.Information("Peak memory {Memory}", Numbers.Bytes(Process.GetCurrentProcess().PeakWorkingSet64));
    }
}
