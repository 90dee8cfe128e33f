using System.Runtime.InteropServices;
using Reproduce.Formatting;
using Reproduce.Machine;
using Reproduce.Results;
using Reproduce.Settings;
using Reproduce.Stages;
using Serilog;

namespace Reproduce.Running.Slurm;

/// <summary>
/// Sends units out as a job array. Each task is <c>reproduce work</c> with a list of keys, and its results come back
/// through the cache, which is the only record of what got done.
/// </summary>
internal sealed class SlurmExecutor(
    SlurmCluster cluster,
    SlurmProfile profile,
    ResultsFolder folder,
    UnitCache cache,
    IReadOnlyList<string> workerOptions,
    ILogger log
) : IExecutor
{
    /// <summary>The runtime, the graphs and the pooled matrices.</summary>
    private const double BaseMemory = 1e9;

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(10);

    /// <summary>How long NFS may go on denying that a new file exists.</summary>
    private static readonly TimeSpan FileSystemLag = TimeSpan.FromSeconds(60);

    private readonly string jobName = $"reproduce-{Names.Hash(Path.GetFullPath(folder.Path))[..12]}";

    public string Name => "slurm";

    /// <summary>
    /// Consecutive units, so that a task meets few graphs, in at most <paramref name="most"/> batches of at least this
    /// effort.
    /// </summary>
    public static List<WorkUnit[]> Batch(IEnumerable<WorkUnit> units, double effort, int most)
    {
        WorkUnit[] ordered = [.. units.GroupBy(unit => unit.Dataset.Graph).SelectMany(graph => graph)];
        var total = ordered.Sum(unit => unit.Effort);
        var count = (int)Math.Clamp(total / effort, 1, most);
        var before = 0.0;
        return
        [
            .. ordered
                .GroupBy(unit => Math.Min(count - 1, (int)(((before += unit.Effort) - (unit.Effort / 2)) / total * count)))
                .Select(batch => batch.ToArray()),
        ];
    }

    public void Execute(IReadOnlyList<WorkUnit> units, Action<WorkUnit> report, CancellationToken stop)
    {
        // Jobs of this folder that outlived a killed run would do the same work twice.
        cluster.Cancel(jobName);
        try
        {
            for (
                var attempt = 0;
                units.Where(unit => !unit.IsDone && unit.Error is null).ToArray() is { Length: > 0 } open;
                attempt++
            )
            {
                RunArray(
                    Batch(open, profile.TaskEffort / (1 << attempt), SlurmCluster.MostTasks()),
                    attempt == profile.Retries,
                    report,
                    stop
                );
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
        var place = Path.GetFullPath(
            Enumerable
                .Range(1, int.MaxValue)
                .Select(number => folder.At("slurm", $"array-{number}"))
                .First(path => !Path.Exists(path))
        );
        string TaskFile(int task, string extension) => Path.Combine(place, $"task-{task}.{extension}");
        foreach (var (task, batch) in batches.Index())
        {
            AtomicFile.Write(TaskFile(task, "units"), string.Concat(batch.Select(unit => cache.Key(unit) + "\n")));
        }

        var memory = batches.Max(batch => batch.Max(unit => Schedule.RunsAlone(unit) ? unit.Memory : unit.Memory * profile.Cpus));
        AtomicFile.Write(Path.Combine(place, "job.sh"), Script(place, memory));

        // In a name for --output, % starts a pattern, unless the name has a backslash, which turns patterns off.
        var output = place.Contains('\\') ? "/dev/null" : Path.Combine(place.Replace("%", "%%"), "task-%a.log");
        var job = cluster.Submit([
            $"--job-name={jobName}",
            $"--array=0-{batches.Count - 1}",
            $"--output={output}",
            "--open-mode=append",
            "--ntasks=1",
            .. profile.Arguments(BaseMemory + (1.25 * memory)),
            Path.Combine(place, "job.sh"),
        ]);
        log.Information(
            "Submitted job {Job}: {Units} in {Tasks}",
            job,
            Numbers.Count(batches.Sum(batch => batch.Length), "unit"),
            Numbers.Count(batches.Count, "task")
        );

        void Collect(int task)
        {
            var outcome = TaskOutcome.Read(TaskFile(task, "units"));
            for (var since = DateTime.UtcNow; ; Pause(TimeSpan.FromSeconds(2), stop))
            {
                foreach (var unit in batches[task].Where(unit => !unit.IsDone && unit.Error is null))
                {
                    if (cache.TryFinish(unit) || (unit.Error = outcome?.GetValueOrDefault(cache.Key(unit))) is not null)
                    {
                        report(unit);
                    }
                }

                if (
                    outcome is null
                    || batches[task].All(unit => unit.IsDone || unit.Error is not null)
                    || DateTime.UtcNow - since > FileSystemLag
                )
                {
                    break;
                }
            }

            if (Array.FindAll(batches[task], unit => !unit.IsDone && unit.Error is null) is { Length: > 0 } lost)
            {
                var taskLog = Names.Shown(TaskFile(task, "log"));
                log.Warning(
                    "Task {Job}_{Task} ended with {Units} left; its log is {Log}",
                    job,
                    task,
                    Numbers.Count(lost.Length, "unit"),
                    taskLog
                );
                Array.ForEach(lost, unit =>
                    unit.Error = isLastAttempt
                        ? $"its task was killed, timed out or crashed, {Numbers.Count(profile.Retries + 1, "time")}. See {taskLog}"
                        : null
                );
            }
        }

        Await(job, batches.Count, Collect, stop);
    }

    private static void Pause(TimeSpan time, CancellationToken stop)
    {
        stop.WaitHandle.WaitOne(time);
        stop.ThrowIfCancellationRequested();
    }

    /// <summary>
    /// Asks less and less often, as squeue's manual begs, and calls back once for each task that has left the queue.
    /// </summary>
    private void Await(string job, int tasks, Action<int> ended, CancellationToken stop)
    {
        var waiting = Enumerable.Range(0, tasks).ToList();
        var start = DateTime.UtcNow;
        var lastAnswer = DateTime.UtcNow;
        while (waiting.Count > 0)
        {
            Pause(
                TimeSpan.FromSeconds(Math.Clamp((DateTime.UtcNow - start).TotalSeconds / 20, 1, LongestPause.TotalSeconds)),
                stop
            );
            if (cluster.Active(job) is { } active)
            {
                waiting.Except(active).ToList().ForEach(ended);
                waiting = [.. waiting.Intersect(active)];
                lastAnswer = DateTime.UtcNow;
            }
            else if (DateTime.UtcNow - lastAnswer > LongestSilence)
            {
                throw new IOException($"squeue has not answered about job {job} for {LongestSilence.TotalMinutes} minutes.");
            }
        }
    }

    private string Script(string place, double memory)
    {
        var dotnet = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet"));
        string[] command =
        [
            dotnet,
            typeof(SlurmExecutor).Assembly.Location,
            "work",
            Path.GetFullPath(folder.Path),
            "--cache-dir",
            Path.GetFullPath(cache.Folder),
            "--threads",
            $"{profile.Cpus}",
            "--memory",
            $"{Math.Max(memory, BaseMemory / 4) / 1e9}",
            .. workerOptions,
        ];
        return $"""
            #!/bin/sh
            task={Names.ForShell(place)}/task-$SLURM_ARRAY_TASK_ID
            exec {string.Join(' ', command.Select(Names.ForShell))} --units "$task.units" >>"$task.log" 2>&1

            """;
    }
}
