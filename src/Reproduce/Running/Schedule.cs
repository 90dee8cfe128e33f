using Reproduce.Datasets;

namespace Reproduce.Running;

/// <summary>Hands out units in order, each when there are threads and memory for it.</summary>
internal sealed class Schedule(WorkUnit[] units, int threads, double memory)
{
    /// <summary>
    /// A unit of this many seconds takes all cores, if it would otherwise leave some idle at the end of a stage.
    /// </summary>
    private const double LongEffort = 2;

    private readonly object gate = new();
    private readonly Dictionary<GraphOutline, int> left = units.CountBy(unit => unit.Dataset.Outline).ToDictionary();
    private double effortLeft = units.Sum(unit => unit.Effort);
    private int next;
    private int busyThreads;
    private double busyMemory;

    public static bool IsLong(WorkUnit unit) => unit.Effort > LongEffort;

    public (WorkUnit Unit, int Threads)? Take()
    {
        lock (gate)
        {
            while (next < units.Length)
            {
                if (TryTake() is { } taken)
                {
                    return taken;
                }

                Monitor.Wait(gate);
            }

            return null;
        }
    }

    /// <summary>Null while the next unit has to wait.</summary>
    public (WorkUnit Unit, int Threads)? TryTake()
    {
        var unit = units[next];

        // Side by side, units also overlap the parts that only one thread can do.
        var wouldEndLast = IsLong(unit) && effortLeft < 2 * threads * unit.Effort;
        var share = wouldEndLast || 2 * unit.Memory > memory || units.Length == 1 ? threads : 1;
        if (busyThreads > 0 && (busyThreads + share > threads || busyMemory + unit.Memory > memory))
        {
            return null;
        }

        next = next + 1;
        effortLeft = effortLeft - unit.Effort;
        busyThreads = busyThreads + share;
        busyMemory = busyMemory + unit.Memory;
        return (unit, share);
    }

    public void Release(WorkUnit unit, int share)
    {
        lock (gate)
        {
            busyThreads = busyThreads - share;
            busyMemory = busyMemory - unit.Memory;
            if (--left[unit.Dataset.Outline] == 0)
            {
                unit.Dataset.Outline.Release();
            }

            Monitor.PulseAll(gate);
        }
    }

    public void Abandon()
    {
        lock (gate)
        {
            next = units.Length;
        }
    }
}
