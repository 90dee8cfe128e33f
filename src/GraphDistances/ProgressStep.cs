namespace GraphDistances;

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
