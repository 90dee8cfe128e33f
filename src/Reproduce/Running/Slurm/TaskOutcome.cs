using Reproduce.Machine;

namespace Reproduce.Running.Slurm;

/// <summary>
/// The file that a task leaves when it has tried all its units: the errors of those that failed, which no retry would
/// mend.
/// </summary>
internal static class TaskOutcome
{
    public static void Write(string unitsFile, IEnumerable<(string Key, string Error)> failures) =>
        AtomicFile.Write(
            PathFor(unitsFile),
            string.Concat(failures.Select(failure => $"{failure.Key} {failure.Error.ReplaceLineEndings(" ")}\n"))
        );

    /// <summary>Null if the task did not reach its end.</summary>
    public static Dictionary<string, string>? Read(string unitsFile)
    {
        if (!File.Exists(PathFor(unitsFile)))
        {
            return null;
        }

        var errors = new Dictionary<string, string>();
        foreach (var line in File.ReadLines(PathFor(unitsFile)))
        {
            var parts = line.Split(' ', 2);
            errors.TryAdd(parts[0], parts[^1]);
        }

        return errors;
    }

    private static string PathFor(string unitsFile) => Path.ChangeExtension(unitsFile, "ended");
}
