using Serilog;

namespace Reproduce.Running.Slurm;

/// <summary>Waits for the tasks of a job array, and says why while none of them runs.</summary>
internal sealed class JobWatch(SlurmCluster cluster, string job, ILogger log)
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(10);

    private string? reason;
    private DateTime reasonSince;
    private DateTime lastRemark;

    public static void Pause(TimeSpan time, CancellationToken stop)
    {
        stop.WaitHandle.WaitOne(time);
        stop.ThrowIfCancellationRequested();
    }

    /// <summary>
    /// Yields each task once, when it has left the queue. It asks less and less often, as squeue's manual begs.
    /// </summary>
    public IEnumerable<QueuedTask> EndedTasks(int count, CancellationToken stop)
    {
        var waiting = Enumerable.Range(0, count).ToList();
        var start = DateTime.UtcNow;
        var lastAnswer = start;
        while (waiting.Count > 0)
        {
            var waited = DateTime.UtcNow - start;
            Pause(TimeSpan.FromSeconds(Math.Clamp(waited.TotalSeconds / 20, 1, LongestPause.TotalSeconds)), stop);
            if (cluster.Tasks(job) is not { } known)
            {
                if (DateTime.UtcNow - lastAnswer > LongestSilence)
                {
                    throw new ClusterException($"squeue has not answered about job {job} for {LongestSilence.Minutes} minutes.");
                }

                continue;
            }

            var byIndex = known.ToLookup(task => task.Index);
            var tasks = waiting.ConvertAll(index => byIndex[index].MinBy(task => task.HasEnded) ?? new(index, State: null, ""));
            foreach (var task in tasks.Where(task => task.HasEnded))
            {
                yield return task;
            }

            var active = tasks.FindAll(task => !task.HasEnded);
            waiting = active.ConvertAll(task => task.Index);
            NoteWhyPending(active);
            lastAnswer = DateTime.UtcNow;
        }
    }

    /// <summary>An account or a QOS can be unknown for a while, until the controller has heard from its database.</summary>
    private static TimeSpan Patience(string reason) =>
        TimeSpan.FromSeconds(reason.StartsWith("Invalid", StringComparison.Ordinal) ? 120 : 2);

    private void NoteWhyPending(List<QueuedTask> active)
    {
        var telling = active.Find(task => task.CannotStart) ?? active.Find(task => task.Reason != "None");
        if (telling is null || !active.TrueForAll(task => task.IsPending))
        {
            reason = null;
            return;
        }

        var now = DateTime.UtcNow;
        if (telling.Reason != reason || now - lastRemark > LongestSilence)
        {
            reasonSince = telling.Reason == reason ? reasonSince : now;
            reason = telling.Reason;
            lastRemark = now;
            log.Information("Job {Job} is pending: {Reason}", job, reason);
        }

        BadInputException.ThrowUnless(
            !telling.CannotStart || now - reasonSince < Patience(reason) || cluster.MayStartInAnotherPartition(job, reason),
            $"Job {job} can never start, for the reason {reason}, and was cancelled. "
                + $"{telling.Remedy} in the profile given with --slurm-profile."
        );
    }
}
