using Reproduce.Documents;
using Reproduce.Formatting;
using Reproduce.Running;

namespace Reproduce.Reports;

/// <summary>What <c>--dry-run</c> prints.</summary>
internal static class PlanLayout
{
    public static Block[] Blocks(List<PlannedStage> stages)
    {
        string[] header = ["Experiment", "Stage", "Methods", "Graphs", "Units", "Cached", "To run", "Largest"];
        var table = new Table("plan", "The plan. A unit is one method at one value on one graph.", header, stages.ConvertAll(Row))
        {
            TextColumns = 3,
        };
        var missing = stages.Sum(stage => stage.Missing.Length);
        var summary =
            missing == 0
                ? "Everything is cached."
                : $"{Numbers.Count(missing, "unit")} would run. A stage that waits for them, as evaluation waits for tuning, is planned when they are done.";
        return [table, new Paragraph(summary)];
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
            Numbers.Bytes(units.Max(unit => unit.Memory)),
        ];
    }
}
