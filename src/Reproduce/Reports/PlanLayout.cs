using Reproduce.Documents;
using Reproduce.Formatting;
using Reproduce.Running;

namespace Reproduce.Reports;

/// <summary>What <c>--dry-run</c> prints.</summary>
internal static class PlanLayout
{
    public static Block[] Blocks(Runner runner)
    {
        var stages = runner.Replay().ToArray();
        var missing = stages.Sum(stage => stage.Missing.Length);
        return
        [
            new Table(
                "plan",
                "The plan. A unit is one method at one value on one graph.",
                ["Experiment", "Stage", "Methods", "Graphs", "Units", "Cached", "To run", "Largest"],
                [
                    .. stages.Select(step =>
                        Table.Row(
                            step.Run.Manifest.Name,
                            step.Stage.Name,
                            string.Join(", ", step.Stage.Units.Select(unit => unit.Point.Method.Name).Distinct()),
                            $"{step.Stage.Units.DistinctBy(unit => unit.Dataset.Name).Count()}",
                            $"{step.Stage.Units.Count}",
                            $"{step.Stage.Units.Count - step.Missing.Length}",
                            $"{step.Missing.Length}",
                            Numbers.Bytes(step.Stage.Units.Max(unit => unit.Memory))
                        )
                    ),
                ]
            )
            {
                TextColumns = 3,
            },
            new Paragraph(
                missing == 0
                    ? "Everything is cached."
                    : $"{Numbers.Count(missing, "unit")} would run. A stage that waits for them, as evaluation waits for tuning, is planned when they are done."
            ),
        ];
    }
}
