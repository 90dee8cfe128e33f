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

    /// <summary>A unit's own objects; and its file, which takes a block of the disk.</summary>
    private const double UnitBytes = 4096;

    public static Workload Of(IReadOnlyList<WorkUnit> units)
    {
        var largest = units.MaxBy(unit => unit.Memory)!;
        var stored = units.Sum(unit => UnitBytes + (sizeof(double) * unit.Cost.Numbers));
        var trials = units.Sum(unit => TrialBytes * unit.Cost.Trials);
        return new Workload(units.Sum(unit => unit.Seconds), largest.Name, largest.Memory, stored + trials, stored);
    }

    public static Workload Sum(IReadOnlyList<Workload> parts) =>
        parts.MaxBy(part => part.LargestBytes)! with
        {
            Seconds = parts.Sum(part => part.Seconds),
            HeldBytes = parts.Sum(part => part.HeldBytes),
            CacheBytes = parts.Sum(part => part.CacheBytes),
        };
}
