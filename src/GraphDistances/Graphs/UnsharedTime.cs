using System.Diagnostics;

namespace GraphDistances.Graphs;

/// <summary>
/// Times a computation as if it were the only one on its graph. A value that the graph shares counts with the time that it
/// first took. Otherwise SP-CT would seem to cost nothing at every λ but one.
/// </summary>
internal sealed class UnsharedTime
{
    [ThreadStatic]
    private static UnsharedTime? running;

    private readonly HashSet<object> counted = [];
    private double correction;

    public static (T Value, double Seconds) Of<T>(Func<T> compute)
    {
        var outer = running;
        var own = running = new UnsharedTime();
        try
        {
            var start = Stopwatch.GetTimestamp();
            var value = compute();
            return (value, Stopwatch.GetElapsedTime(start).TotalSeconds + own.correction);
        }
        finally
        {
            running = outer;
        }
    }

    /// <summary>A shared value. Its own time takes the place of however long this thread computes it, or waits for it.</summary>
    public static object? Fetch(Lazy<(object? Value, double Seconds)> shared)
    {
        var start = Stopwatch.GetTimestamp();
        var (value, seconds) = shared.Value;
        if (running is { } timing && timing.counted.Add(shared))
        {
            timing.correction += seconds - Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        return value;
    }
}
