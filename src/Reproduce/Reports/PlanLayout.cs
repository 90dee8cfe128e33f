using System.Diagnostics;
using Reproduce.Running;

namespace Reproduce.Reports;

/// <summary>What <c>--dry-run</c> prints.</summary>
internal static class PlanLayout
{
    /// <summary>For the tables, the figures and the PDF.</summary>
    private const double SecondsOfReport = 1.5;

    public static Block[] Blocks(IReadOnlyList<ExperimentRun> runs, IEnumerable<PlannedStage> stages, int threads)
    {
        // The graphs have been read, so what that takes is known.
        using var process = Process.GetCurrentProcess();
        var reading = ((DateTime.Now - process.StartTime).TotalSeconds, process.WorkingSet64);
        var rows = new List<Cell[]>();
        var secondsLeft = runs.ToDictionary(run => run, run => run.Workload.Seconds);
        var missing = 0;
        foreach (var planned in stages)
        {
            var cached = planned.Stage.Units.Count - planned.Missing.Length;
            rows.Add(Row(planned.Run, planned.Stage, $"{cached}", $"{planned.Missing.Length}"));
            if (planned.Missing.Length > 0 && planned.Run.WaitingStage is { } waiting)
            {
                rows.Add(Row(planned.Run, waiting, cached: "?", toRun: "?"));
            }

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

        var hasWaiting = rows.Exists(row => row[^2].Text == "?");
        var summary =
            $"{Numbers.Count(missing, "unit")} would run."
            + (hasWaiting ? " A stage with ? waits for them, so it is not yet known how much of it is cached." : "");
        var open = runs.Where(run => run.Stage is not null);
        var estimates = open.Select(run => (run.Manifest.Name, run.Workload with { Seconds = secondsLeft[run] }));
        return [table, new Paragraph(summary), Estimates([.. estimates], threads, reading)];
    }

    private static double Seconds(IEnumerable<WorkUnit> units) => UnitGroup.Of(units).Sum(group => group.Seconds);

    private static Table Estimates(
        List<(string Name, Workload Workload)> experiments,
        int threads,
        (double Seconds, long Bytes) reading
    )
    {
        if (experiments.Count > 1)
        {
            experiments.Add(("All", Workload.Sum(experiments.ConvertAll(experiment => experiment.Workload))));
        }

        var rows = new List<Cell[]>();
        foreach (var (name, work) in experiments)
        {
            var isWholeRun = rows.Count == experiments.Count - 1;
            var seconds = work.SecondsOn(threads) + (isWholeRun ? reading.Seconds + SecondsOfReport : 0);
            var memory = work.PeakBytes(threads) + reading.Bytes;
            rows.Add([name, Numbers.Duration(seconds), Numbers.Bytes(memory), Numbers.Bytes(work.CacheBytes)]);
        }

        var caption =
            $"Rough estimates for all stages, on {Numbers.Count(threads, "thread")}. "
            + "The last row includes reading the graphs and drawing the report. "
            + "Memory is for the whole run, with the largest unit on every thread; --memory lets fewer run at once.";
        return new Table("estimates", caption, ["Experiment", "Time", "Memory", "Cache"], rows);
    }

    private static Cell[] Row(ExperimentRun run, Stage stage, string cached, string toRun)
    {
        var units = stage.Units;
        return
        [
            run.Manifest.Name,
            stage.Name,
            string.Join(", ", units.Select(unit => unit.Point.Method.Name).Distinct()),
            $"{units.DistinctBy(unit => unit.Dataset.Name).Count()}",
            $"{units.Count}",
            cached,
            toRun,
            Numbers.Bytes(UnitGroup.Of(units).Max(group => group.Memory)),
        ];
    }
}
