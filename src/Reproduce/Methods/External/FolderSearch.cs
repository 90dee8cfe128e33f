using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Methods.External;

/// <summary>The files under a folder that a manifest names. Hidden ones, environments and results are not among them.</summary>
internal static class FolderSearch
{
    private static readonly string[] MarksOfEnvironments = ["pyvenv.cfg", "conda-meta"];

    private static readonly string[] NotOwnNames = ["__pycache__", "node_modules", "renv"];

    private static readonly EnumerationOptions ReadableOnly = new() { IgnoreInaccessible = true };

    /// <summary>One of Python's, or of conda's.</summary>
    public static bool IsEnvironment(string folder) => MarksOfEnvironments.Any(mark => Path.Exists(Path.Combine(folder, mark)));

    /// <summary>Level by level. Links are followed, but not in circles.</summary>
    public static List<string> AllFiles(string folder)
    {
        var files = new List<string>();
        HashSet<string> visited = [Folders.RealPath(folder)];
        var waiting = new Queue<string>([folder]);
        while (waiting.TryDequeue(out var next))
        {
            files.AddRange(Visible(Directory.GetFiles(next, "*", ReadableOnly)));
            foreach (var inner in Visible(Directory.GetDirectories(next, "*", ReadableOnly)).Where(IsUsersOwn))
            {
                if (visited.Add(Folders.RealPath(inner)))
                {
                    waiting.Enqueue(inner);
                }
            }
        }

        return files;
    }

    private static IEnumerable<string> Visible(string[] paths) =>
        paths.Where(path => !Path.GetFileName(path).StartsWith('.')).Order(StringComparer.Ordinal);

    private static bool IsUsersOwn(string folder) =>
        !NotOwnNames.Contains(Path.GetFileName(folder)) && !IsEnvironment(folder) && !new ResultsFolder(folder).HasRun;
}
