namespace Reproduce.Running;

/// <summary>What some work will take, as far as can be told before it starts.</summary>
/// <param name="Seconds">Roughly, on one core.</param>
/// <param name="LargestName">The unit that needs the most memory.</param>
/// <param name="LargestBytes">What that unit needs.</param>
/// <param name="HeldBytes">The memory for the measurements and the trials.</param>
/// <param name="CacheBytes">What it adds to the cache.</param>
internal sealed record Workload(double Seconds, string LargestName, double LargestBytes, double HeldBytes, double CacheBytes)
{
    /// <summary>A trial as a record and as text, while it is written and read back.</summary>
    private const double TrialBytes = 500;

    /// <summary>The trials of a family's draws are pooled first, so they are only ever records.</summary>
    private const double PooledTrialBytes = 120;

    /// <summary>The report's libraries, and the code that is yet to be compiled.</summary>
    private const double RuntimeBytes = 60e6;

    /// <summary>What finished units leave to the collector is about a third of what the running ones hold, up to this.</summary>
    private const double MostUncollected = 300e6;

    /// <summary>A unit's own objects; and its file, which takes a block of the disk.</summary>
    private const double UnitBytes = 4096;

    /// <summary>The longest piece that only one core can do.</summary>
    public double SerialSeconds { get; init; }

    /// <summary>How many groups of units need about as much memory as the largest.</summary>
    public int LargeCount { get; init; } = 1;

    public static Workload Of(IReadOnlyList<WorkUnit> units)
    {
        var groups = UnitGroup.Of(units);
        var largest = groups.MaxBy(group => group.Memory)!;
        var stages = groups.GroupBy(group => group.Units[0].Origin.Stage.Name).ToList();
        var stored = units.Sum(unit => UnitBytes + (sizeof(double) * unit.Cost.Numbers));
        var trials = units.Sum(unit => (unit.Dataset.Draw is null ? TrialBytes : PooledTrialBytes) * unit.Cost.Trials);
        return new Workload(groups.Sum(group => group.Seconds), largest.Units[0].Name, largest.Memory, stored + trials, stored)
        {
            SerialSeconds = stages.Sum(stage => stage.Max(group => group.SharedSeconds)),
            LargeCount = stages.Max(stage => stage.Count(group => 2 * group.Memory > largest.Memory)),
        };
    }

    public double SecondsOn(int threads) => Math.Max(Math.Min(SerialSeconds, Seconds), Seconds / threads);

    /// <summary>What the process gains once its graphs are read, with as many large units at once as there can be.</summary>
    public double PeakBytes(int threads)
    {
        var sideBySide = Math.Clamp(Math.Floor(Limits.Memory / LargestBytes), 1, Math.Min(threads, LargeCount));
        var inUse = sideBySide * LargestBytes;
        return RuntimeBytes + HeldBytes + inUse + Math.Min(inUse / 3, MostUncollected);
    }

    public static Workload Sum(IReadOnlyList<Workload> parts) =>
        parts.MaxBy(part => part.LargestBytes)! with
        {
            Seconds = parts.Sum(part => part.Seconds),
            SerialSeconds = parts.Max(part => part.SerialSeconds),
            HeldBytes = parts.Sum(part => part.HeldBytes),
            CacheBytes = parts.Sum(part => part.CacheBytes),
        };
}

/// <summary>Holds what a run will take against the machine, before anything is computed or written.</summary>
internal static class Feasibility
{
    private const double Day = 24 * 3600;

    /// <summary>Results are gathered here, wherever units run. The other half of the memory is for graphs and matrices.</summary>
    public static void CheckResultsFit(IReadOnlyList<ExperimentRun> runs, UnitCache cache)
    {
        var total = Workload.Sum([.. runs.Select(run => run.Workload)]);
        var most = runs.MaxBy(run => run.Workload.HeldBytes)!.Manifest.Name;
        BadInputException.ThrowUnless(
            total.HeldBytes <= Limits.Memory / 2,
            $"The run would hold {Numbers.Bytes(total.HeldBytes)} of results, more than half of this machine's "
                + $"{Numbers.Bytes(Limits.Memory)} of memory. Lower the `repeats`, or the `points` of the grids, in {most}."
        );

        // What the cache holds may be this run's own work.
        var free = FreeSpace(cache.Folder);
        BadInputException.ThrowUnless(
            total.CacheBytes <= free || total.CacheBytes <= free + UnitCache.Files(cache.Folder).Sum(file => file.Length),
            $"The run would store {Numbers.Bytes(total.CacheBytes)} in {cache.Folder}, which has {Numbers.Bytes(free)} free. "
                + "Use fewer seeds, repeats or grid points, or another --cache-dir."
        );
    }

    public static void CheckUnitsFit(Workload workload) =>
        BadInputException.ThrowUnless(
            workload.LargestBytes <= Limits.Memory,
            $"{workload.LargestName} needs {Numbers.Bytes(workload.LargestBytes)} of memory, and this machine has "
                + $"{Numbers.Bytes(Limits.Memory)}. Use a smaller graph, or --executor slurm."
        );

    /// <summary>Null unless the run would take a day or more.</summary>
    public static string? LongRunWarning(Workload workload, int threads)
    {
        var seconds = workload.SecondsOn(threads);
        return seconds < Day
            ? null
            : $"From an empty cache, this run takes about {Numbers.Duration(seconds)} on {Numbers.Count(threads, "thread")}. "
                + "--dry-run shows each experiment's share. Ctrl-C keeps what is finished.";
    }

    /// <summary>Infinite where the system does not say, as for a network share on Windows.</summary>
    private static double FreeSpace(string folder)
    {
        var existing = new DirectoryInfo(folder);
        while (!existing.Exists && existing.Parent is not null)
        {
            existing = existing.Parent;
        }

        try
        {
            var drive = new DriveInfo(existing.FullName);
            return drive.TotalSize > 0 ? drive.AvailableFreeSpace : double.PositiveInfinity;
        }
        catch (Exception error) when (error is ArgumentException or IOException or UnauthorizedAccessException)
        {
            return double.PositiveInfinity;
        }
    }
}
