namespace Reproduce.Running.Slurm;

/// <summary>Waits for the tasks of a job array.</summary>
internal static class JobWatch
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(10);

    /// <summary>
    /// Yields each task once, when it has left the queue. It asks less and less often, as squeue's manual begs.
    /// </summary>
    public static IEnumerable<int> EndedTasks(SlurmCluster cluster, string job, int tasks, CancellationToken stop)
    {
        var waiting = Enumerable.Range(0, tasks).ToList();
        var start = DateTime.UtcNow;
        var lastAnswer = start;
        while (waiting.Count > 0)
        {
            var waited = DateTime.UtcNow - start;
            Pause(TimeSpan.FromSeconds(Math.Clamp(waited.TotalSeconds / 20, 1, LongestPause.TotalSeconds)), stop);
            if (cluster.Active(job) is { } active)
            {
                foreach (var task in waiting.Except(active))
                {
                    yield return task;
                }

                waiting = [.. waiting.Intersect(active)];
                lastAnswer = DateTime.UtcNow;
            }
            else if (DateTime.UtcNow - lastAnswer > LongestSilence)
            {
                throw new IOException($"squeue has not answered about job {job} for {LongestSilence.TotalMinutes} minutes.");
            }
        }
    }

    public static void Pause(TimeSpan time, CancellationToken stop)
    {
        stop.WaitHandle.WaitOne(time);
        stop.ThrowIfCancellationRequested();
    }
}
