using System.IO.Compression;
using System.IO.Hashing;

namespace GraphDistances.Formats;

/// <summary>The files in a zip archive, which is what a .npz file and a workbook are.</summary>
internal static class ZipParts
{
    public static bool IsZip(SourceFile file) => file.Bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    public static List<string> Names(SourceFile file) => Read(file, entries => entries.Select(entry => entry.FullName).ToList());

    /// <summary>Each part by its name. Their sizes are held against the limit before any is unpacked.</summary>
    public static Dictionary<string, byte[]> Unpack(SourceFile file) => Read(file, entries => Unpack(file, entries));

    private static Dictionary<string, byte[]> Unpack(SourceFile file, IEnumerable<ZipArchiveEntry> entries)
    {
        SourceFile.CheckSize(file.Name, entries.Sum(entry => (double)entry.Length));
        var parts = new Dictionary<string, byte[]>();
        foreach (var entry in entries)
        {
            using var stream = entry.Open();
            var bytes = file.Inflate(stream);

            // The runtime checks neither, and a changed byte would be a changed weight.
            var isWhole = bytes.Length == entry.Length && Crc32.HashToUInt32(bytes) == entry.Crc32;
            parts[entry.FullName] = isWhole ? bytes : throw file.Damaged();
        }

        return parts;
    }

    private static T Read<T>(SourceFile file, Func<IEnumerable<ZipArchiveEntry>, T> read)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(file.Bytes));
            return read(archive.Entries);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw file.Damaged();
        }
    }

    private static bool IsDamage(Exception error) =>
        error is InvalidDataException or IOException or NotSupportedException or ArgumentException or InvalidOperationException;
}
