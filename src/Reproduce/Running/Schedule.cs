using Reproduce.Datasets;

namespace Reproduce.Running;

/// <summary>Hands out groups of units in order, each when there are threads and memory for it.</summary>
internal sealed class Schedule(UnitGroup[] groups, int threads, double memory)
{
    /// <summary>
    /// A group of this many seconds takes all cores, if it would otherwise leave some idle at the end of a stage.
    /// </summary>
    private const double LongEffort = 2;

    private readonly object gate = new();
    private readonly Dictionary<GraphOutline, int> left = groups.CountBy(group => group.Graph).ToDictionary();
    private double effortLeft = groups.Sum(group => group.Effort);
    private int next;
    private int busyThreads;
    private double busyMemory;

    public static bool IsLong(UnitGroup group) => group.Effort > LongEffort;

    public (UnitGroup Group, int Threads)? Take()
    {
        lock (gate)
        {
            while (next < groups.Length)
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

    /// <summary>Null while the next group has to wait.</summary>
    public (UnitGroup Group, int Threads)? TryTake()
    {
        var group = groups[next];

        // Side by side, units also overlap the parts that only one thread can do.
        var wouldEndLast = IsLong(group) && effortLeft < 2 * threads * group.Effort;
        var share = wouldEndLast || 2 * group.Memory > memory ? threads : Math.Max(1, threads / groups.Length);
        if (busyThreads > 0 && (busyThreads + share > threads || busyMemory + group.Memory > memory))
        {
            return null;
        }

        next = next + 1;
        effortLeft = effortLeft - group.Effort;
        busyThreads = busyThreads + share;
        busyMemory = busyMemory + group.Memory;
        return (group, share);
    }

    public void Release(UnitGroup group, int share)
    {
        lock (gate)
        {
            busyThreads = busyThreads - share;
            busyMemory = busyMemory - group.Memory;
            if (--left[group.Graph] == 0)
            {
                group.Graph.Release();
            }

            Monitor.PulseAll(gate);
        }
    }

    public void Abandon()
    {
        lock (gate)
        {
            next = groups.Length;
        }
    }
}
