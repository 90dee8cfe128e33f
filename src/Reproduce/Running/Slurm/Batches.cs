namespace Reproduce.Running.Slurm;

/// <summary>Shares units out among the tasks of a job array.</summary>
internal static class Batches
{
    /// <summary>
    /// Consecutive units, so that a task meets few graphs, in at most <paramref name="most"/> batches of at least this
    /// effort.
    /// </summary>
    public static List<WorkUnit[]> Of(IEnumerable<WorkUnit> units, double effort, int most)
    {
        var ordered = units.GroupBy(unit => unit.Dataset.Graph).SelectMany(graph => graph).ToList();
        var total = ordered.Sum(unit => unit.Effort);
        var count = (int)Math.Clamp(total / effort, 1, most);

        // A unit goes to the batch in whose share of the total effort its middle lies.
        var batchOf = new Dictionary<WorkUnit, int>();
        var done = 0.0;
        foreach (var unit in ordered)
        {
            done += unit.Effort;
            var middle = done - (unit.Effort / 2);
            batchOf[unit] = Math.Min(count - 1, (int)(middle / total * count));
        }

        return [.. ordered.GroupBy(unit => batchOf[unit]).Select(batch => batch.ToArray())];
    }
}
