using System.Text.Json;
using Reproduce.Machine;
using Reproduce.Methods.External;
using Reproduce.Results;

namespace Reproduce.Running.Slurm;

/// <summary>A line of a task's list: a unit's key, and all that it takes to plan that one unit again.</summary>
internal sealed record ListedUnit(
    string Key,
    UnitOrigin Origin,
    string Dataset,
    string Graph,
    string Method,
    ParameterValues? Parameter,
    string Surroundings
)
{
    public static ListedUnit Of(WorkUnit unit, UnitCache cache) =>
        new(
            cache.Key(unit),
            unit.Origin,
            unit.Dataset.StandsInFor ?? unit.Dataset.Name,
            unit.Dataset.Outline.Hash,
            unit.Point.Method.Name,
            unit.Point.Parameter,
            (unit.Point.Method as ExternalMethod)?.Files.Surroundings ?? "built in"
        );

    public static ListedUnit FromRow(string[] fields)
    {
        if (fields is not [var key, var experiment, var seed, var stage, var repeat, var dataset, var method, var value, _, _])
        {
            throw new BadInputException("This is no task's list of units. Start the run again with `reproduce run`.");
        }

        var origin = new UnitOrigin(experiment, int.Parse(seed), new StageName(stage, repeat == "" ? null : int.Parse(repeat)));
        return new ListedUnit(key, origin, dataset, Graph: fields[^2], method, ParameterValues.Parse(value), fields[^1]);
    }

    public string[] ToRow()
    {
        var (experiment, seed, (stage, repeat)) = Origin;
        return [Key, experiment, $"{seed}", stage, $"{repeat}", Dataset, Method, $"{Parameter}", Graph, Surroundings];
    }
}

/// <summary>The file that a task leaves when it has tried all its units: by key, the failures that no retry would mend.</summary>
internal static class TaskOutcome
{
    public static void Write(string unitsFile, Dictionary<string, UnitFailure> failures) =>
        AtomicFile.Write(PathFor(unitsFile), JsonSerializer.Serialize(failures));

    /// <summary>Null if the task did not reach its end.</summary>
    public static Dictionary<string, UnitFailure>? Read(string unitsFile) =>
        File.Exists(PathFor(unitsFile))
            ? JsonSerializer.Deserialize<Dictionary<string, UnitFailure>>(File.ReadAllText(PathFor(unitsFile)))
            : null;

    private static string PathFor(string unitsFile) => Path.ChangeExtension(unitsFile, "ended");
}
