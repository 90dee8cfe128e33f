using Reproduce.Machine;
using Serilog.Events;
using Spectre.Console;

namespace Reproduce.Running;

/// <summary>Shows how far a round of units has come: bars with the time left on a terminal, and plain lines in a pipe.</summary>
internal sealed class StageProgress
{
    private const int LinesPerStage = 4;

    /// <summary>A stage of fewer seconds gets a line only at its end.</summary>
    private const double LongEffort = 4;

    private readonly Terminal terminal;
    private readonly IReadOnlyList<(string Name, WorkUnit[] Units)> stages;
    private readonly Dictionary<WorkUnit, int> stageOf = [];
    private readonly double[] efforts;
    private readonly int[] done;

    public StageProgress(Terminal terminal, IReadOnlyList<(string Name, WorkUnit[] Units)> stages)
    {
        this.terminal = terminal;
        this.stages = stages;
        efforts = [.. stages.Select(stage => stage.Units.Sum(Seconds))];
        done = new int[stages.Count];
        foreach (var (index, stage) in stages.Index())
        {
            foreach (var unit in stage.Units)
            {
                stageOf[unit] = index;
            }
        }
    }

    /// <summary>Does the work, which is given a function to call for each unit that has been tried.</summary>
    public void Show(Action<Action<WorkUnit>> work)
    {
        if (!terminal.ShowsBars)
        {
            work(Count);
            return;
        }

        terminal
            .ErrorScreen.Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(screen => WorkWithBars(screen, work));
    }

    private static double Seconds(WorkUnit unit) => unit.Effort + unit.Cost.Seconds;

    private void WorkWithBars(ProgressContext screen, Action<Action<WorkUnit>> work)
    {
        var bars = new List<ProgressTask>();
        foreach (var (stage, effort) in stages.Zip(efforts))
        {
            bars.Add(screen.AddTask(Markup.Escape(stage.Name), maxValue: effort));
        }

        var all = screen.AddTask("all of this stage", maxValue: efforts.Sum());
        void Advance(WorkUnit unit)
        {
            // A little more, so that rounding cannot leave a bar short of its end.
            var step = Seconds(unit) * (1 + 1e-9);
            bars[stageOf[unit]].Increment(step);
            all.Increment(step);
            Count(unit);
        }

        work(Advance);
    }

    private void Count(WorkUnit unit)
    {
        var stage = stageOf[unit];
        var total = stages[stage].Units.Length;
        var count = Interlocked.Increment(ref done[stage]);
        var passesMark = count * LinesPerStage / total > (count - 1) * LinesPerStage / total;
        if (count == total || (efforts[stage] > LongEffort && passesMark))
        {
            var level = terminal.ShowsBars ? LogEventLevel.Debug : LogEventLevel.Information;
            terminal.Log.Write(level, "{Stage}: {Done} of {Units} units", stages[stage].Name, count, total);
        }
    }
}
