using System.IO.Compression;
using System.IO.Hashing;

namespace GraphDistances.Formats;

/// <summary>The files in a zip archive, which is what a .npz file and a workbook are.</summary>
internal static class ZipParts
{
    public static bool IsZip(SourceFile file) => file.Bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    public static List<string> Names(SourceFile file)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(file.Bytes));
            return [.. archive.Entries.Select(entry => entry.FullName)];
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw file.Damaged();
        }
    }

    /// <summary>Each part by its name. Their sizes are held against the limit before any is unpacked.</summary>
    public static Dictionary<string, byte[]> Unpack(SourceFile file)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(file.Bytes));
            if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.FileBytes)
            {
                throw file.Error(SourceFile.TooLarge);
            }

            var parts = new Dictionary<string, byte[]>();
            foreach (var entry in archive.Entries)
            {
                using var stream = entry.Open();
                var bytes = file.Inflate(stream);

                // The runtime checks neither, and a changed byte would be a changed weight.
                var isWhole = bytes.Length == entry.Length && Crc32.HashToUInt32(bytes) == entry.Crc32;
                parts[entry.FullName] = isWhole ? bytes : throw file.Damaged();
            }

            return parts;
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw file.Damaged();
        }
    }

    private static bool IsDamage(Exception error) =>
        error is InvalidDataException or IOException or NotSupportedException or ArgumentException or InvalidOperationException;
}
