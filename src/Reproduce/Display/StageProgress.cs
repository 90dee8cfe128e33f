using Reproduce.Stages;
using Spectre.Console;

namespace Reproduce.Display;

/// <summary>Shows how far a round of units has come: bars with the time left on a terminal, and plain lines in a pipe.</summary>
internal static class StageProgress
{
    private const int LinesPerStage = 4;

    public static void Show(
        Terminal terminal,
        IReadOnlyList<(string Name, WorkUnit[] Units)> stages,
        Action<Action<WorkUnit>> work
    )
    {
        var stageOf = stages.SelectMany((stage, i) => stage.Units.Select(unit => (unit, i))).ToDictionary();
        var done = new int[stages.Count];
        var isLong = stages.Select(stage => stage.Units.Sum(unit => unit.Effort) > LinesPerStage).ToArray();
        void Count(WorkUnit unit)
        {
            var (name, units) = stages[stageOf[unit]];
            var count = Interlocked.Increment(ref done[stageOf[unit]]);
            var isMilestone =
                count == units.Length
                || (isLong[stageOf[unit]] && count * LinesPerStage / units.Length > (count - 1) * LinesPerStage / units.Length);
            if (isMilestone)
            {
                terminal.Log.Write(
                    terminal.ShowsBars ? Serilog.Events.LogEventLevel.Debug : Serilog.Events.LogEventLevel.Information,
                    "{Stage}: {Done} of {Units} units",
                    name,
                    count,
                    units.Length
                );
            }
        }

        if (!terminal.ShowsBars)
        {
            work(Count);
            return;
        }

        terminal
            .ErrorScreen.Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(bars =>
            {
                var tasks = stages
                    .Select(stage => bars.AddTask(Markup.Escape(stage.Name), maxValue: stage.Units.Sum(unit => unit.Effort)))
                    .ToArray();
                var all = bars.AddTask("all of this stage", maxValue: tasks.Sum(task => task.MaxValue));
                work(unit =>
                {
                    tasks[stageOf[unit]].Increment(unit.Effort * (1 + 1e-9));
                    all.Increment(unit.Effort * (1 + 1e-9));
                    Count(unit);
                });
            });
    }
}
