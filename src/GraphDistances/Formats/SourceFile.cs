using System.Text;
using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.GZip;

namespace GraphDistances.Formats;

/// <summary>A file's content, decompressed and decoded, and the errors that point into it.</summary>
internal sealed class SourceFile
{
    private const char NoCharacter = '\uFFFF';

    /// <summary>Puts a mark where a byte is no UTF-8, so that an error can name its line.</summary>
    private static readonly Encoding MarkingUtf8 = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ExceptionFallback,
        new DecoderReplacementFallback($"{NoCharacter}")
    );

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
    public string Text => field ??= Decode();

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
        catch (Exception error) when (error is SharpZipBaseException or (SystemException and not OutOfMemoryException))
        {
            // Damaged data may also lead the decompressor out of its tables.
            throw Error("its compressed data is truncated or damaged. Copy or download the file again.");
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

    /// <summary>.NET's own GZipStream takes a file that was cut short for a whole one.</summary>
    private byte[] Gunzip(byte[] bytes)
    {
        using var stream = new GZipInputStream(new MemoryStream(bytes));
        return Inflate(stream);
    }

    /// <summary>UTF-8, or what a byte order mark says. Nothing in a file tells one code page from another.</summary>
    private string Decode()
    {
        using var reader = new StreamReader(new MemoryStream(Bytes), MarkingUtf8, detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd().TrimEnd('\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        var fault = text.AsSpan().IndexOfAny('\0', NoCharacter);
        if (fault < 0)
        {
            return text.TrimStart('\uFEFF');
        }

        if (Bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw Error("this is a zip archive or an office document. Unpack the archive, or save the sheet as .xlsx or CSV.");
        }

        var line = 1 + text.AsSpan(0, fault).Count('\n');
        throw Error(line, "this line is not text in UTF-8. Save the file as UTF-8; in Excel, choose \"CSV UTF-8\".");
    }
}
