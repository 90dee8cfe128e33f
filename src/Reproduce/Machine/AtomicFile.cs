using System.Text;
using System.Text.RegularExpressions;

namespace Reproduce.Machine;

/// <summary>Files that appear whole or not at all.</summary>
internal static partial class AtomicFile
{
    /// <summary>Whether a file is what a killed writer left. A user's own <c>draft.partial</c> is not.</summary>
    public static bool IsTemporary(string path) => TemporaryName().IsMatch(Path.GetFileName(path));

    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>
    /// A file that is checked when read need not be <paramref name="durable"/>, and then does not wait for the disk.
    /// </summary>
    public static void Write(string path, Action<Stream> write, bool durable = true)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        Directory.CreateDirectory(folder);
        var temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.partial");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
                stream.Flush(durable);
            }

            HeldFiles.Move(temporary, path);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>For a path that the user named. A link stays, and its target is written; so is a pipe or a device.</summary>
    public static void WriteThrough(string path, Action<Stream> write)
    {
        // A pipe or a device has no length. An empty file has nothing to lose, and may as well be written directly.
        var target = new FileInfo(Folders.RealPath(path));
        var full = Path.GetFullPath(path);
        var isDevice = Path.GetDirectoryName(full) is "/dev" or "/dev/fd" || full.StartsWith(@"\\.\", StringComparison.Ordinal);
        if (isDevice || target is { Exists: true, Length: 0 } || target.FullName.StartsWith("/proc/", StringComparison.Ordinal))
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(stream);
        }
        else
        {
            // Waiting for the disk would take longer than computing a sparse graph's matrix again.
            Write(target.FullName, write, durable: false);
        }
    }

    [GeneratedRegex(@"^\.[0-9a-f]{32}\.partial\z")]
    private static partial Regex TemporaryName();
}
