using Reproduce.Running;

namespace Reproduce.Reports;

/// <summary>What <c>--dry-run</c> prints.</summary>
internal static class PlanLayout
{
    public static Block[] Blocks(IReadOnlyList<ExperimentRun> runs, IEnumerable<PlannedStage> stages, int threads)
    {
        var rows = new List<Cell[]>();
        var secondsLeft = runs.ToDictionary(run => run, run => run.Workload.Seconds);
        var missing = 0;
        foreach (var planned in stages)
        {
            rows.Add(Row(planned));
            missing += planned.Missing.Length;
            secondsLeft[planned.Run] -= Seconds(planned.Stage.Units) - Seconds(planned.Missing);
        }

        string[] header = ["Experiment", "Stage", "Methods", "Graphs", "Units", "Cached", "To run", "Largest"];
        var table = new Table("plan", "The plan. A unit is one method at one value on one graph.", header, rows)
        {
            TextColumns = 3,
        };
        if (missing == 0)
        {
            return [table, new Paragraph("Everything is cached.")];
        }

        var summary =
            $"{Numbers.Count(missing, "unit")} would run. "
            + "A stage that waits for them, as evaluation waits for tuning, is planned when they are done.";
        var open = runs.Where(run => run.Stage is not null);
        var estimates = open.Select(run => (run.Manifest.Name, run.Workload with { Seconds = secondsLeft[run] }));
        return [table, new Paragraph(summary), Estimates([.. estimates], threads)];
    }

    private static double Seconds(IEnumerable<WorkUnit> units) => UnitGroup.Of(units).Sum(group => group.Seconds);

    private static Table Estimates(List<(string Name, Workload Workload)> experiments, int threads)
    {
        if (experiments.Count > 1)
        {
            experiments.Add(("All", Workload.Sum(experiments.ConvertAll(experiment => experiment.Workload))));
        }

        var rows = new List<Cell[]>();
        foreach (var (name, work) in experiments)
        {
            var memory = work.PeakBytes(threads);
            rows.Add([name, Numbers.Duration(work.Seconds / threads), Numbers.Bytes(memory), Numbers.Bytes(work.CacheBytes)]);
        }

        var caption =
            $"Rough estimates for all stages, on {Numbers.Count(threads, "thread")}. "
            + "Memory is for the whole run, with the largest unit on every thread; --memory lets fewer run at once.";
        return new Table("estimates", caption, ["Experiment", "Time", "Memory", "Cache"], rows);
    }

    private static Cell[] Row(PlannedStage planned)
    {
        var units = planned.Stage.Units;
        return
        [
            planned.Run.Manifest.Name,
            planned.Stage.Name,
            string.Join(", ", units.Select(unit => unit.Point.Method.Name).Distinct()),
            $"{units.DistinctBy(unit => unit.Dataset.Name).Count()}",
            $"{units.Count}",
            $"{units.Count - planned.Missing.Length}",
            $"{planned.Missing.Length}",
            Numbers.Bytes(UnitGroup.Of(units).Max(group => group.Memory)),
        ];
    }
}
