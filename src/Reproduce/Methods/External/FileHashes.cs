using System.Collections.Concurrent;
using Reproduce.Machine;

namespace Reproduce.Methods.External;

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

        try
        {
            // A device or a pipe, such as /dev/stdin, has no length, and must not be read.
            using var content = stamp.Length > 0 ? File.OpenRead(path) : Stream.Null;
            return new Seen(Names.Hash(content), stamp);
        }
        catch (UnauthorizedAccessException)
        {
            // The method cannot read it either.
            return null;
        }
    }

    private static (DateTime Written, long Length)? StampOf(string path) =>
        File.Exists(path) && new FileInfo(Folders.RealPath(path)) is { Exists: true } file
            ? (file.LastWriteTimeUtc, file.Length)
            : null;

    private sealed record Seen(string Sha256, (DateTime Written, long Length) Stamp);
}
