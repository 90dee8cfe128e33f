using GraphDistances.LinearAlgebra;
using Reproduce.Display;
using Reproduce.Stages;

namespace Reproduce.Running;

/// <summary>Takes all experiments through their stages together, and has an executor compute what the cache lacks.</summary>
internal sealed class Runner(IReadOnlyList<ExperimentRun> runs, UnitCache cache, Terminal terminal)
{
    public int Computed { get; private set; }

    public int Cached { get; private set; }

    /// <summary>Finishes what it can of an experiment's present stage from the cache, and returns the rest.</summary>
    public WorkUnit[] Missing(ExperimentRun run)
    {
        WorkUnit[] open = [.. run.Stage?.Units.Where(unit => !unit.IsDone) ?? []];
        Computation.For(open.Length, i => cache.TryFinish(open[i]));
        Cached += open.Count(unit => unit.IsDone);
        return Array.FindAll(open, unit => !unit.IsDone);
    }

    /// <summary>
    /// Follows each experiment as far as the cache alone leads, and reports every stage on the way with what it lacks.
    /// </summary>
    public IEnumerable<(ExperimentRun Run, Stage Stage, WorkUnit[] Missing)> Replay()
    {
        foreach (var run in runs)
        {
            for (; run.Stage is { } stage; run.Advance())
            {
                var missing = Missing(run);
                yield return (run, stage, missing);
                if (missing.Length > 0)
                {
                    break;
                }
            }
        }
    }

    public void Run(IExecutor executor, CancellationToken stop)
    {
        while (runs.Where(run => run.Stage is not null).ToArray() is { Length: > 0 } active)
        {
            stop.ThrowIfCancellationRequested();
            var stages = active
                .Select(run => (Name: $"{run.Manifest.Name}, {run.Stage!.Name}", Units: Missing(run)))
                .Where(stage => stage.Units.Length > 0)
                .ToArray();
            WorkUnit[] units = [.. stages.SelectMany(stage => stage.Units)];
            if (units.Length > 0)
            {
                StageProgress.Show(terminal, stages, report => executor.Execute(units, report, stop));
                stop.ThrowIfCancellationRequested();
                Computed += units.Count(unit => unit.IsDone);
            }

            foreach (var unit in units.Where(unit => !unit.IsDone))
            {
                terminal.Log.Debug("{Unit} failed: {Error}", unit.Name, unit.Error);
            }

            Array.ForEach(active, run => run.Advance());
        }
    }
}
