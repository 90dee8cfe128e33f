using Reproduce.Manifests;
using Reproduce.Results;
using Serilog;

namespace Reproduce.Running.Slurm;

/// <summary>
/// Sends units out as a job array. Each task is <c>reproduce work</c> with a list of units, and its results come back
/// through the cache, which is the only record of what got done.
/// </summary>
internal sealed class SlurmExecutor(
    SlurmCluster cluster,
    ResultsFolder folder,
    GeneratedFiles generatedFiles,
    UnitCache cache,
    IReadOnlyList<string> workerOptions,
    ILogger log
) : IExecutor
{
    private readonly SlurmProfile profile = cluster.Profile;
    private readonly string jobName = $"reproduce-{Names.Hash(Path.GetFullPath(folder.Path))[..12]}";

    /// <summary>How often each unit was in a task that died.</summary>
    private readonly Dictionary<WorkUnit, int> losses = [];

    private int? mostTasks;

    public void Execute(IReadOnlyList<WorkUnit> units, Action<WorkUnit> report, CancellationToken stop)
    {
        // Jobs of this folder that outlived a killed run would do the same work twice.
        cluster.Cancel(jobName);
        try
        {
            // A task may have died of its size, so each further array has batches half as large.
            for (var effort = profile.TaskEffort; units.Any(unit => unit.IsOpen); effort /= 2)
            {
                RunArray([.. units.Where(unit => unit.IsOpen)], effort, report, stop);
            }
        }
        finally
        {
            cluster.Cancel(jobName);
            losses.Clear();
        }
    }

    private void RunArray(WorkUnit[] units, double effort, Action<WorkUnit> report, CancellationToken stop)
    {
        var files = new JobFiles(generatedFiles);
        var (job, batches) = SubmitWhatFits(units, effort, files, stop);
        foreach (var task in new JobWatch(cluster, job, log).EndedTasks(batches.Count, stop))
        {
            var batch = batches[task.Index];
            Collect(batch, task, files.Units(task.Index), report, stop);
            if (batch.Any(unit => unit.IsOpen))
            {
                CountLosses(batch, job, task, Names.Shown(files.Log(task.Index)));
            }
        }
    }

    /// <summary>No command says how many more jobs a user may queue, so an array that is too large is halved.</summary>
    private (string Job, List<WorkUnit[]> Batches) SubmitWhatFits(
        WorkUnit[] units,
        double effort,
        JobFiles files,
        CancellationToken stop
    )
    {
        mostTasks ??= cluster.MostTasks();
        while (true)
        {
            var batches = Batches.Of(units, effort, mostTasks.Value);
            if (Submit(batches, files, stop) is { } job)
            {
                return (job, batches);
            }

            BadInputException.ThrowUnless(
                batches.Count > 1,
                "sbatch takes not even one more job of yours (MaxSubmitJobs). Run this again when others have ended."
            );
            mostTasks = batches.Count / 2;
            log.Warning(
                "{Count} tasks are more than you may queue (MaxSubmitJobs); trying {Fewer}. See `max-tasks` in the profile.",
                batches.Count,
                mostTasks
            );
        }
    }

    private string? Submit(List<WorkUnit[]> batches, JobFiles files, CancellationToken stop)
    {
        foreach (var (task, batch) in batches.Index())
        {
            files.WriteUnits(task, batch.Select(unit => ListedUnit.Of(unit, cache)));
        }

        var units = batches.SelectMany(batch => batch).ToList();
        var memory = TaskMemory.Of(units, profile.Cpus);
        string[] work = ["work", Path.GetFullPath(generatedFiles.At(".")), "--cache-dir", Path.GetFullPath(cache.Folder)];
        string[] ofRun = ["--run-cache-dir", Path.GetFullPath(cache.FolderOfRun)];
        string[] limits = ["--threads", $"{profile.Cpus}", "--memory", $"{memory.ForUnits / 1e9}"];
        files.WriteScript([.. work, .. ofRun, .. limits, .. workerOptions]);

        string[] array = [$"--array=0-{batches.Count - 1}", $"--output={files.LogPattern}", "--open-mode=append", "--ntasks=1"];
        var job = cluster.Submit(jobName, [.. array, .. profile.Arguments(memory.Total), files.Script], stop);
        if (job is not null)
        {
            var tasks = Numbers.Count(batches.Count, "task");
            log.Information("Submitted job {Job}: {Units} in {Tasks}", job, Numbers.Count(units.Count, "unit"), tasks);
        }

        return job;
    }

    /// <summary>
    /// Takes an ended task's results from the cache. One that completed, or left its outcome, got through all its units,
    /// so any that are missing are waited for.
    /// </summary>
    private void Collect(WorkUnit[] batch, QueuedTask task, string listFile, Action<WorkUnit> report, CancellationToken stop)
    {
        var since = DateTime.UtcNow;
        while (true)
        {
            var failures = TaskOutcome.Read(listFile);
            foreach (var unit in batch.Where(unit => unit.IsOpen))
            {
                if (!cache.TryFinish(unit))
                {
                    unit.Failure = failures?.GetValueOrDefault(cache.Key(unit));
                }

                if (!unit.IsOpen)
                {
                    report(unit);
                }
            }

            var gotThrough = failures is not null || task.State == QueuedTask.Completed;
            if (!gotThrough || !batch.Any(unit => unit.IsOpen) || DateTime.UtcNow - since > SharedFiles.LongestLag)
            {
                return;
            }

            JobWatch.Pause(TimeSpan.FromSeconds(1), stop);
        }
    }

    private void CountLosses(WorkUnit[] batch, string job, QueuedTask task, string taskLog)
    {
        var lost = Array.FindAll(batch, unit => unit.IsOpen);
        var state = task.State is null ? "" : $" ({task.State})";
        var left = Numbers.Count(lost.Length, "unit");
        log.Warning("Task {Job}_{Task} ended with {Units} left{State}; its log is {Log}", job, task.Index, left, state, taskLog);

        // Where few tasks are allowed, one may have more work than time. While it gets some done, it has not failed.
        if (task.State == QueuedTask.TimedOut && lost.Length < batch.Length)
        {
            return;
        }

        var fate = task.State switch
        {
            QueuedTask.TimedOut => "ran out of time (raise `time` in the profile)",
            QueuedTask.OutOfMemory => "ran out of memory (raise `memory` in the profile)",
            _ => "was killed or crashed",
        };
        foreach (var unit in lost)
        {
            losses[unit] = losses.GetValueOrDefault(unit) + 1;
            if (losses[unit] > profile.Retries)
            {
                unit.Failure = new UnitFailure($"its task {fate}, {Numbers.Count(losses[unit], "time")}. See {taskLog}");
            }
        }
    }
}
