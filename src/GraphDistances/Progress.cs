namespace GraphDistances;

/// <summary>
/// Watches the calling thread and the tasks that it starts, until it is disposed of. Any thread may look at it.
/// </summary>
internal sealed class Progress : IDisposable
{
    private static readonly AsyncLocal<Progress?> Current = new();

    private readonly Progress? outer = Current.Value;
    private volatile ProgressStep? latest;

    public Progress() => Current.Value = this;

    public ProgressStep? Latest => latest;

    /// <summary>Null between steps.</summary>
    public ProgressStep? Step => Latest is { IsOver: false } step ? step : null;

    /// <summary>A step that is begun within another is part of that one, and is not shown.</summary>
    /// <param name="name">What is being done, as in "inverting".</param>
    /// <param name="work">In any unit that is in proportion to the time.</param>
    public static ProgressStep Begin(string name, double work)
    {
        var step = new ProgressStep(name, work, TimeProvider.System);
        if (Current.Value is { Step: null } watcher)
        {
            watcher.latest = step;
        }

        return step;
    }

    public void Dispose() => Current.Value = outer;
}

/// <summary>One long step of a computation, whose threads say what they have done.</summary>
internal sealed class ProgressStep(string name, double work, TimeProvider clock) : IDisposable
{
    private readonly Lock gate = new();
    private readonly long start = clock.GetTimestamp();
    private double done;
    private TimeSpan lastReport;

    public string Name => name;

    public bool IsOver { get; private set; }

    public double ShareReported => done / work;

    public void Advance(double moreWork)
    {
        lock (gate)
        {
            done += moreWork;
            lastReport = clock.GetElapsedTime(start);
        }
    }

    /// <summary>At the pace so far, so it also moves between reports. Null before the first, and once it is overdue.</summary>
    public (double ShareDone, TimeSpan Left)? Estimate()
    {
        lock (gate)
        {
            var expected = lastReport.TotalSeconds / ShareReported;
            var elapsed = clock.GetElapsedTime(start).TotalSeconds;
            return expected > elapsed && expected < 1e9 ? (elapsed / expected, TimeSpan.FromSeconds(expected - elapsed)) : null;
        }
    }

    public void Dispose() => IsOver = true;
}
