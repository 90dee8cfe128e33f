using Reproduce.Results;

namespace Reproduce.Running;

/// <summary>Units that depend on none of each other, and what turns those that gave numbers into trials.</summary>
internal sealed record Stage(string Name, IReadOnlyList<WorkUnit> Units, Func<IReadOnlyList<WorkUnit>, IEnumerable<Trial>> Trials)
{
    /// <summary>What to record of the units that were refused. It is asked after <see cref="Trials"/>.</summary>
    public Func<IReadOnlyList<WorkUnit>, IEnumerable<Refusal>> Refusals { get; init; } =
        refused => refused.Select(unit => unit.ToRefusal(Name));

    /// <summary>The results by node of the units that gave numbers, if the stage has any.</summary>
    public Func<IReadOnlyList<WorkUnit>, IEnumerable<NodeResult>>? Nodes { get; init; }

    /// <summary>Likewise, for <see cref="ExperimentResults.Partitions"/>.</summary>
    public Func<IReadOnlyList<WorkUnit>, IEnumerable<Trial>> Partitions { get; init; } = _ => [];

    /// <summary>A stage whose every measurement is one number, and becomes one trial with its name as the metric.</summary>
    public static Stage OfSingleNumbers(IReadOnlyList<WorkUnit> units) => new(Trial.Evaluation, units, SingleNumbers);

    private static IEnumerable<Trial> SingleNumbers(IReadOnlyList<WorkUnit> units)
    {
        foreach (var unit in units)
        {
            foreach (var metric in unit.Result.Names)
            {
                yield return unit.ToTrial(Trial.Evaluation, metric, unit.Result[metric].Single());
            }
        }
    }
}
