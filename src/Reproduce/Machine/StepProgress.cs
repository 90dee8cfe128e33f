using System.Diagnostics;

namespace Reproduce.Machine;

/// <summary>
/// Says which step one long computation is at, and the time that it has left: on a line that changes on a terminal, and
/// on ever rarer lines in a pipe. Nothing is shown of a short one.
/// </summary>
internal sealed class StepProgress : IDisposable
{
    private const string ClearLine = "\r\u001b[K";

    private readonly Terminal terminal;
    private readonly string task;
    private readonly TimeSpan quietTime;
    private readonly Progress progress = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim over = new();
    private readonly Thread watcher;

    /// <param name="terminal">Where to show it.</param>
    /// <param name="task">What to say between steps.</param>
    /// <param name="quietTime">How long to say nothing.</param>
    public StepProgress(Terminal terminal, string task, TimeSpan quietTime)
    {
        this.terminal = terminal;
        this.task = task;
        this.quietTime = quietTime;

        // A thread of its own, as those of the pool may all be computing.
        watcher = new Thread(Watch) { IsBackground = true };
        watcher.Start();
    }

    public void Dispose()
    {
        over.Set();
        watcher.Join();
        over.Dispose();
        progress.Dispose();
    }

    private string Describe(ProgressStep? step) =>
        step?.Estimate() is var (share, left)
            ? $"{step!.Name}: {Math.Floor(100 * share)} %, about {Numbers.Duration(Math.Ceiling(left.TotalSeconds))} left"
            : $"{step?.Name ?? task}: {Numbers.Duration(Math.Round(clock.Elapsed.TotalSeconds))} in all so far";

    private void Watch()
    {
        var pause = quietTime;
        var isShown = false;
        while (!over.Wait(pause))
        {
            var text = Describe(progress.Step);
            if (terminal.ShowsBars)
            {
                terminal.Errors.Write(ClearLine + text);
                isShown = true;
                pause = TimeSpan.FromSeconds(0.25);
            }
            else
            {
                terminal.Log.Information("{Progress}", text);
                pause = quietTime + (clock.Elapsed / 4);
            }
        }

        if (isShown)
        {
            terminal.Errors.Write(ClearLine);
        }
    }
}
