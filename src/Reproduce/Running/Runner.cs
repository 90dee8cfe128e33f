using GraphDistances.LinearAlgebra;
using Reproduce.Machine;
using Reproduce.Methods;
using Reproduce.Methods.External;

namespace Reproduce.Running;

internal interface IExecutor
{
    /// <summary>
    /// Returns when every unit is finished and cached, or has its error set. It reports each one as that happens.
    /// </summary>
    void Execute(IReadOnlyList<WorkUnit> units, Action<WorkUnit> report, CancellationToken stop);
}

/// <summary>An experiment's stage, and those of its units that the cache lacks.</summary>
internal sealed record PlannedStage(ExperimentRun Run, Stage Stage, WorkUnit[] Missing);

/// <summary>Takes all experiments through their stages together, and has an executor compute what the cache lacks.</summary>
internal sealed class Runner(IReadOnlyList<ExperimentRun> runs, UnitCache cache, Terminal terminal)
{
    public IReadOnlyList<ExperimentRun> Runs => runs;

    public int Computed { get; private set; }

    public int Cached { get; private set; }

    /// <summary>For each program that declares what it depends on, the units for which it was not started.</summary>
    public SortedDictionary<string, int> CachedOfPrograms { get; } = new(StringComparer.Ordinal);

    /// <summary>Whether a unit of some program has no result.</summary>
    public bool HasFailedProgram { get; private set; }

    /// <summary>For a plan: the methods whose entries the run would first remove.</summary>
    public Method[] ToRefresh { get; init; } = [];

    /// <summary>Follows each experiment as far as the cache leads, a stage at a time, so that few graphs are held.</summary>
    public IEnumerable<PlannedStage> Replay()
    {
        foreach (var run in runs)
        {
            while (run.Stage is not null)
            {
                var planned = TakeFromCache(run, run.Stage);
                yield return planned;
                if (planned.Missing.Length > 0)
                {
                    break;
                }

                run.Advance();
            }
        }
    }

    public void Run(IExecutor executor, CancellationToken stop)
    {
        while (runs.Any(run => run.Stage is not null))
        {
            stop.ThrowIfCancellationRequested();
            var stages = new List<PlannedStage>();
            foreach (var run in runs)
            {
                if (run.Stage is not null)
                {
                    stages.Add(TakeFromCache(run, run.Stage));
                }
            }

            Compute(stages.FindAll(stage => stage.Missing.Length > 0), executor, stop);
            foreach (var stage in stages)
            {
                stage.Run.Advance();
            }
        }
    }

    private PlannedStage TakeFromCache(ExperimentRun run, Stage stage)
    {
        var refreshed = Array.ConvertAll(ToRefresh, method => method.CacheGroup);
        var wanted = stage.Units.Where(unit => !refreshed.Contains(unit.Point.Method.CacheGroup)).ToList();
        Computation.For(wanted.Count, i => cache.TryFinish(wanted[i]));
        Cached += stage.Units.Count(unit => unit.IsDone);
        var found = stage.Units.Where(unit => unit.IsDone).Select(unit => unit.Point.Method);
        foreach (var method in found.Where(method => method is ExternalMethod { IsStored: false, IsUndeclared: false }))
        {
            CachedOfPrograms[method.Name] = CachedOfPrograms.GetValueOrDefault(method.Name) + 1;
        }

        return new PlannedStage(run, stage, [.. stage.Units.Where(unit => !unit.IsDone)]);
    }

    private void Compute(List<PlannedStage> stages, IExecutor executor, CancellationToken stop)
    {
        var units = stages.SelectMany(stage => stage.Missing).ToList();
        if (units.Count == 0)
        {
            return;
        }

        var progress = new StageProgress(
            terminal,
            stages.ConvertAll(one => ($"{one.Run.Manifest.Name}, {one.Stage.Name}", one.Missing))
        );
        progress.Show(report => executor.Execute(units, report, stop));
        stop.ThrowIfCancellationRequested();
        Computed += units.Count(unit => unit.IsDone);
        HasFailedProgram |= units.Exists(unit => !unit.IsDone && unit.Point.Method.IsProgram);
        foreach (var unit in units.Where(unit => !unit.IsDone))
        {
            terminal.Log.Debug("{Unit} failed: {Cause}", unit.Name, unit.Failure?.StackTrace ?? unit.Failure?.Message);
        }
    }
}
