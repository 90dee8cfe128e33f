using Reproduce.Formatting;
using Reproduce.Machine;
using Reproduce.Results;
using Reproduce.Settings;
using Reproduce.Stages;
using Serilog;

namespace Reproduce.Running.Slurm;

/// <summary>
/// Sends units out as a job array. Each task is <c>reproduce work</c> with a list of units, and its results come back
/// through the cache, which is the only record of what got done.
/// </summary>
internal sealed class SlurmExecutor(
    SlurmCluster cluster,
    ResultsFolder folder,
    OwnFiles ownFiles,
    UnitCache cache,
    IReadOnlyList<string> workerOptions,
    ILogger log
) : IExecutor
{
    /// <summary>How long NFS may go on denying that a new file exists.</summary>
    private static readonly TimeSpan FileSystemLag = TimeSpan.FromSeconds(60);

    private readonly SlurmProfile profile = cluster.Profile;
    private readonly string jobName = $"reproduce-{Names.Hash(Path.GetFullPath(folder.Path))[..12]}";

    public void Execute(IReadOnlyList<WorkUnit> units, Action<WorkUnit> report, CancellationToken stop)
    {
        // Jobs of this folder that outlived a killed run would do the same work twice.
        cluster.Cancel(jobName);
        try
        {
            for (var attempt = 0; units.Any(unit => unit.IsOpen); attempt++)
            {
                // A task may have died of its size, so each attempt halves the batches.
                var effort = profile.TaskEffort / (1 << attempt);
                var batches = Batches.Of(units.Where(unit => unit.IsOpen), effort, SlurmCluster.MostTasks());
                RunArray(batches, isLastAttempt: attempt == profile.Retries, report, stop);
            }
        }
        catch
        {
            cluster.Cancel(jobName);
            throw;
        }
    }

    private void RunArray(List<WorkUnit[]> batches, bool isLastAttempt, Action<WorkUnit> report, CancellationToken stop)
    {
        var files = new JobFiles(ownFiles);
        var job = Submit(batches, files);
        foreach (var task in JobWatch.EndedTasks(cluster, job, batches.Count, stop))
        {
            Collect(batches[task], TaskOutcome.Read(files.Units(task)), report, stop);
            var lost = Array.FindAll(batches[task], unit => unit.IsOpen);
            if (lost.Length == 0)
            {
                continue;
            }

            var taskLog = Names.Shown(files.Log(task));
            log.Warning(
                "Task {Job}_{Task} ended with {Units} left; its log is {Log}",
                job,
                task,
                Numbers.Count(lost.Length, "unit"),
                taskLog
            );
            if (isLastAttempt)
            {
                GiveUp(lost, taskLog);
            }
        }
    }

    /// <summary>Returns the job's number.</summary>
    private string Submit(List<WorkUnit[]> batches, JobFiles files)
    {
        foreach (var (task, batch) in batches.Index())
        {
            files.WriteUnits(task, batch.Select(unit => ListedUnit.Of(unit, cache)));
        }

        var units = batches.SelectMany(batch => batch).ToList();
        var memory = TaskMemory.Of(units, profile.Cpus);
        string[] work = ["work", Path.GetFullPath(ownFiles.At(".")), "--cache-dir", Path.GetFullPath(cache.Folder)];
        string[] limits = ["--threads", $"{profile.Cpus}", "--memory", $"{memory.ForUnits / 1e9}"];
        files.WriteScript([.. work, .. limits, .. workerOptions]);

        string[] array =
        [
            $"--job-name={jobName}",
            $"--array=0-{batches.Count - 1}",
            $"--output={files.LogPattern}",
            "--open-mode=append",
            "--ntasks=1",
        ];
        var job = cluster.Submit([.. array, .. profile.Arguments(memory.Total), files.Script]);
        log.Information(
            "Submitted job {Job}: {Units} in {Tasks}",
            job,
            Numbers.Count(units.Count, "unit"),
            Numbers.Count(batches.Count, "task")
        );
        return job;
    }

    /// <summary>
    /// Takes an ended task's results from the cache. A task that left its <paramref name="errors"/> got through all its
    /// units, so any that are missing are waited for.
    /// </summary>
    private void Collect(WorkUnit[] batch, Dictionary<string, string>? errors, Action<WorkUnit> report, CancellationToken stop)
    {
        var since = DateTime.UtcNow;
        while (true)
        {
            foreach (var unit in batch.Where(unit => unit.IsOpen))
            {
                if (!cache.TryFinish(unit))
                {
                    unit.Error = errors?.GetValueOrDefault(cache.Key(unit));
                }

                if (!unit.IsOpen)
                {
                    report(unit);
                }
            }

            if (errors is null || !batch.Any(unit => unit.IsOpen) || DateTime.UtcNow - since > FileSystemLag)
            {
                return;
            }

            JobWatch.Pause(TimeSpan.FromSeconds(2), stop);
        }
    }

    private void GiveUp(WorkUnit[] lost, string taskLog)
    {
        foreach (var unit in lost)
        {
            unit.Error =
                $"its task was killed, timed out or crashed, {Numbers.Count(profile.Retries + 1, "time")}. See {taskLog}";
        }
    }
}
