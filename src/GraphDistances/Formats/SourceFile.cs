using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace GraphDistances.Formats;

/// <summary>A file's content, decompressed and decoded, and the errors that point into it.</summary>
internal sealed class SourceFile
{
    public SourceFile(string name, byte[] bytes)
    {
        Name = name;
        Bytes = bytes is [0x1F, 0x8B, ..] ? Gunzip(bytes) : bytes;
    }

    public string Name { get; }

    public byte[] Bytes { get; }

    /// <summary>In lower case, and ignoring a final .gz.</summary>
    public string Extension =>
        Path.GetExtension(Name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? Name[..^3] : Name).ToLowerInvariant();

    /// <summary>The text, with \n ending its lines.</summary>
    public string Text =>
        field ??= Decode()
            .TrimStart('\uFEFF')
            .TrimEnd('\u001A')
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');

    /// <summary>As much of the text as a format's signature could be in, after a long comment.</summary>
    public string Start => Text[..Math.Min(Text.Length, 1 << 16)].TrimStart();

    public static SourceFile Open(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            CheckSize(path, stream.CanSeek ? stream.Length : 0);
            return new(path, ReadAll(stream, path, stream.CanSeek ? (int)stream.Length : 0));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            BadInputException.ThrowUnless(!Directory.Exists(path), $"{path}: this is a folder. Name a file.");
            BadInputException.ThrowUnless(File.Exists(path), $"{path}: no such file. Check the path.");
            throw new BadInputException($"{path}: cannot be read. {error.Message}");
        }
    }

    public static void CheckSize(string name, double bytes) =>
        BadInputException.ThrowUnless(
            bytes <= Limits.FileBytes,
            $"{name}: it holds more than the limit of {Limits.FileBytes >> 30} GiB. Use a smaller graph, or a sparse format."
        );

    public void CheckDepth(int depth, int line = 0)
    {
        if (depth > Limits.Nesting)
        {
            throw Error(line, $"its parts are nested more than {Limits.Nesting} deep, which is the limit.");
        }
    }

    public BadInputException Error(string message) => new($"{Name}: {message}");

    public BadInputException Damaged() => Error("the file is truncated or damaged. Copy it again, or save it again.");

    /// <summary>Line 0 stands for a file that has no lines.</summary>
    public BadInputException Error(int line, string message) => line > 0 ? new($"{Name}:{line}: {message}") : Error(message);

    /// <summary>Each line that is not blank, with its number.</summary>
    public IEnumerable<(int Number, string Text)> Lines()
    {
        var text = Text;
        var start = 0;
        for (var number = 1; start < text.Length; number++)
        {
            var end = text.IndexOf('\n', start);
            var length = (end < 0 ? text.Length : end) - start;
            if (length > Limits.LineLength)
            {
                throw Error(
                    number,
                    $"this line is too long: it has {length:N0} characters, and the limit is {Limits.LineLength:N0}. "
                        + "Put each edge or row on a line of its own."
                );
            }

            if (!text.AsSpan(start, length).IsWhiteSpace())
            {
                yield return (number, text.Substring(start, length));
            }

            start += length + 1;
        }
    }

    /// <summary>GML and XML are held as a tree, and need no line ends. So memory is their limit, not a line's length.</summary>
    public void CheckFitsAsTree()
    {
        const long BytesForEachCharacter = 16;
        var needed = Text.Length * BytesForEachCharacter;
        if (needed > Limits.Memory)
        {
            throw Error(
                $"it is too large: reading its {Text.Length / 1e6:0} MB in this format takes about {needed / 1e9:0.#} GB of "
                    + "memory, "
                    + $"and there are {Limits.Memory / 1e9:0.#} GB. Save it as an edge list, or use a machine with more memory."
            );
        }
    }

    /// <summary>Reads a decompressing stream to its end, within the limit on size.</summary>
    public byte[] Inflate(Stream stream)
    {
        try
        {
            return ReadAll(stream, Name, 0);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw Error("its compressed data is damaged. Copy or download the file again.");
        }
    }

    private static byte[] ReadAll(Stream stream, string name, int expectedLength)
    {
        using var all = new MemoryStream(expectedLength);
        var buffer = new byte[1 << 16];
        for (var read = stream.Read(buffer); read > 0; read = stream.Read(buffer))
        {
            CheckSize(name, all.Length + read);
            all.Write(buffer, 0, read);
        }

        return all.Length == all.Capacity ? all.GetBuffer() : all.ToArray();
    }

    private byte[] Gunzip(byte[] bytes)
    {
        using var stream = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        var content = Inflate(stream);

        // The runtime takes a cut stream for a whole one. A whole one ends with the length of its last member.
        var stated = bytes.Length < 18 ? uint.MaxValue : BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(^4));
        var hasMoreMembers = bytes.AsSpan(1).IndexOf((ReadOnlySpan<byte>)[0x1F, 0x8B, 8]) >= 0;
        return stated == content.Length || (hasMoreMembers && stated < content.Length)
            ? content
            : throw Error("the gzip file is truncated. Copy or download it again.");
    }

    private string Decode()
    {
        var text = Bytes switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => throw Error(
                "this is a zip archive or an office document, not text. Unpack the archive, or save the sheet as .xlsx or CSV."
            ),
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(Bytes),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(Bytes),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(Bytes),
            _ when System.Text.Unicode.Utf8.IsValid(Bytes) => Encoding.UTF8.GetString(Bytes),

            // What Excel on Windows writes as plain CSV in western Europe and the Americas.
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(Bytes),
        };
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw Error(
                "this is neither text nor a binary format that is read (MAT, .npy, .npz, Excel, gzip). Save it as CSV or GraphML."
            )
            : text;
    }
}
