using System.Collections.Concurrent;
using Reproduce.Machine;

namespace Reproduce.Methods.External;

/// <summary>
/// The files that a command names in order to write them. Were they taken for inputs, each run would change the next one's
/// cache keys. They are known by their names, or else remembered in the user's cache from when the command was seen to write.
/// </summary>
internal sealed class LogFiles(ExternalMethod method)
{
    /// <summary>As they were when first asked for, so that no key changes during a run.</summary>
    private readonly ConcurrentDictionary<string, bool> known = new();

    private readonly ConcurrentDictionary<string, bool> learned = new();

    /// <summary>Whether it was known for a log when the run began.</summary>
    public bool Has(string path) => known.GetOrAdd(path, _ => IsNamedAsLog(path) || File.Exists(NoteOf(path)));

    /// <summary>Whether this run has found it to be one.</summary>
    public bool HasLearned(string path) => learned.ContainsKey(path);

    /// <summary>
    /// Makes a call. If that seems to write some of the files, it is made again, as the user may have saved one just then.
    /// </summary>
    public T Watch<T>(IEnumerable<string> paths, Func<T> call)
    {
        var written = Changed(paths.Where(path => !HasLearned(path)), call, out var result);
        if (written.Count > 0)
        {
            Changed(written, call, out result).ForEach(Learn);
        }

        return result;
    }

    private static bool IsNamedAsLog(string path) =>
        Path.GetExtension(path).Equals(".log", StringComparison.OrdinalIgnoreCase);

    private static List<string> Changed<T>(IEnumerable<string> paths, Func<T> call, out T result)
    {
        var before = paths.ToDictionary(path => path, FileHashes.StampOf);
        result = call();
        return [.. before.Keys.Where(path => FileHashes.StampOf(path) != before[path])];
    }

    private void Learn(string path)
    {
        learned[path] = true;
        try
        {
            AtomicFile.Write(NoteOf(path), path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without the note, the next run only computes again.
        }
    }

    private string NoteOf(string path) =>
        Path.Combine(Installation.UserCache, "log-files", Names.Hash(string.Join('\0', [path, .. method.Words])));
}
