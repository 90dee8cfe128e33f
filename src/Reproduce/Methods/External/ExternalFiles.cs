using System.Collections.Concurrent;
using Reproduce.Datasets;
using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Methods.External;

/// <summary>The files that an experiment's external methods read.</summary>
internal static class ExternalFiles
{
    /// <summary>All that exist for any graph and value, as tuning has yet to say which will be needed.</summary>
    public static IEnumerable<MethodFileRecord> Of(MethodGrid[] grids, IReadOnlyList<Dataset> graphs)
    {
        foreach (var point in MethodGrid.AllPoints(grids).Where(point => point.Method.External is not null))
        {
            foreach (var (file, hash) in graphs.SelectMany(graph => point.Method.External!.Files(graph.Name, point.Parameter)))
            {
                yield return new MethodFileRecord(point.Method.Name, file, hash);
            }
        }
    }

    public static void RequireStored(GridPoint point, Dataset dataset)
    {
        if (point.Method.External is { IsStored: true } stored)
        {
            var path = ExternalCall.StoredPath(stored, dataset.Name, point.Parameter);
            BadInputException.ThrowUnless(
                File.Exists(path),
                $"{Names.Shown(path)}: there is no such file, for {point.Label} on {dataset.Name}. "
                    + "Store it there, or correct `matrix`."
            );
        }
    }
}

/// <summary>The files of an external method as they were when the run first saw them. Each is read once.</summary>
internal sealed class FileHashes
{
    private readonly ConcurrentDictionary<string, Seen?> seen = new();

    /// <summary>Null if the path is no file.</summary>
    public string? Of(string path) => seen.GetOrAdd(path, Look)?.Sha256;

    /// <summary>Whether a result from it now would be cached under the hash of another content.</summary>
    public bool HasChanged(string path) =>
        seen.GetValueOrDefault(path) is { } first && StampOf(path) != first.Stamp && Look(path)?.Sha256 != first.Sha256;

    private static Seen? Look(string path)
    {
        if (StampOf(path) is not { } stamp)
        {
            return null;
        }

        // A device or a pipe, such as /dev/stdin, has no length, and must not be read.
        using var content = stamp.Length > 0 ? File.OpenRead(path) : Stream.Null;
        return new Seen(Names.Hash(content), stamp);
    }

    private static (DateTime Written, long Length)? StampOf(string path) =>
        File.Exists(path) && new FileInfo(Folders.RealPath(path)) is { Exists: true } file
            ? (file.LastWriteTimeUtc, file.Length)
            : null;

    private sealed record Seen(string Sha256, (DateTime Written, long Length) Stamp);
}
