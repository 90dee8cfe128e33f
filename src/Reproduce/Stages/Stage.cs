using Reproduce.Results;

namespace Reproduce.Stages;

/// <summary>Units that depend on none of each other, and what turns them into trials once they are done.</summary>
internal sealed record Stage(string Name, IReadOnlyList<WorkUnit> Units, Func<IReadOnlyList<WorkUnit>, IEnumerable<Trial>> Trials)
{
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
