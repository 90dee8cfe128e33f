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
        // Moving a file over a device, such as /dev/null, would replace the device.
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd")
        {
            using var device = File.OpenWrite(path);
            write(device);
            return;
        }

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

    [GeneratedRegex(@"^\.[0-9a-f]{32}\.partial\z")]
    private static partial Regex TemporaryName();
}
