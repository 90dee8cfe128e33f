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
    public static Dictionary<string, string>? Read(string unitsFile) =>
        File.Exists(PathFor(unitsFile))
            ? File.ReadLines(PathFor(unitsFile))
                .Select(line => line.Split(' ', 2))
                .DistinctBy(parts => parts[0])
                .ToDictionary(parts => parts[0], parts => parts[^1])
            : null;

    private static string PathFor(string unitsFile) => Path.ChangeExtension(unitsFile, "ended");
}
