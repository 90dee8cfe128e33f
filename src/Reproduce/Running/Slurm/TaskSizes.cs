using Reproduce.Datasets;

namespace Reproduce.Running.Slurm;

/// <summary>Shares units out among the tasks of a job array.</summary>
internal static class Batches
{
    /// <summary>
    /// Consecutive units, so that a task meets few graphs, in at most <paramref name="most"/> batches of at least this
    /// effort. Those that share a matrix stay together.
    /// </summary>
    public static List<WorkUnit[]> Of(IEnumerable<WorkUnit> units, double effort, int most)
    {
        var ordered = UnitGroup.Of(units).GroupBy(group => group.Graph).SelectMany(graph => graph).ToList();
        var total = ordered.Sum(group => group.Effort);
        var count = (int)Math.Clamp(total / effort, 1, most);

        // A group goes to the batch in whose share of the total effort its middle lies.
        var batchOf = new Dictionary<UnitGroup, int>();
        var done = 0.0;
        foreach (var group in ordered)
        {
            done += group.Effort;
            var middle = done - (group.Effort / 2);
            batchOf[group] = Math.Min(count - 1, (int)(middle / total * count));
        }

        return [.. ordered.GroupBy(group => batchOf[group]).Select(batch => batch.SelectMany(group => group.Units).ToArray())];
    }
}

/// <summary>The bytes that a task needs.</summary>
/// <param name="ForUnits">What the units that run at once may use.</param>
/// <param name="Total">What to ask of Slurm.</param>
internal sealed record TaskMemory(double ForUnits, double Total)
{
    /// <summary>Under a cgroup's limit, .NET lets its heap have this share.</summary>
    private const double HeapShare = 0.75;

    /// <summary>The manifests, the results and the pooled matrices.</summary>
    private const double Base = 0.75e9;

    private const double Slack = 1.25;

    public static TaskMemory Of(IReadOnlyList<WorkUnit> units, int cpus)
    {
        // With memory for only one, a long unit runs alone on all threads.
        var computing = UnitGroup.Of(units).Max(group => Schedule.IsLong(group) ? group.Memory : group.Memory * cpus);

        // A graph is read before its units start, and no graph took more to read than this process has.
        var reading = Math.Min(Limits.Memory, units.Max(unit => ToRead(unit.Dataset)));
        return new TaskMemory(Math.Max(computing, Base / 3), (Base + Math.Max(reading, Slack * computing)) / HeapShare);
    }

    /// <summary>Upper bounds, from the least heaps that read a million edges as a list, a matrix and GraphML.</summary>
    private static double ToRead(Dataset dataset)
    {
        var edges = dataset.Outline.EdgeCount;
        return dataset.FileBytes == 0 ? 160.0 * edges : (500.0 * edges) + (20.0 * dataset.FileBytes);
    }
}
