using System.Text.Json;
using Reproduce.Machine;

namespace Reproduce.Running.Slurm;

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
