using Reproduce.Datasets;

namespace Reproduce.Running;

/// <summary>
/// Units that use one result of a method, as its variants and its learner's values do. They run one after another, and the
/// method is computed once. Each is still cached by itself, and gives the numbers that it would give alone.
/// </summary>
internal sealed class UnitGroup(WorkUnit[] units)
{
    public WorkUnit[] Units => units;

    public GraphOutline Graph => units[0].Dataset.Outline;

    /// <summary>The seconds for the method's result.</summary>
    public double Effort { get; } = units.Max(unit => unit.Effort);

    /// <summary>Learners that estimate the same work before their own are taken to share it.</summary>
    public double SharedSeconds => units.Select(unit => unit.Cost.SharedSeconds).Distinct().Sum();

    /// <summary>Roughly, on one core.</summary>
    public double Seconds => Effort + SharedSeconds + units.Sum(unit => unit.Cost.Seconds);

    /// <summary>The bytes that it needs at most.</summary>
    public double Memory { get; } = units.Max(unit => unit.Memory(isShared: units.Length > 1));

    /// <summary>In the order of their first units.</summary>
    public static UnitGroup[] Of(IEnumerable<WorkUnit> units) =>
        [.. units.GroupBy(unit => (unit.Dataset.Outline, unit.SharedIdentity)).Select(same => new UnitGroup([.. same]))];
}
