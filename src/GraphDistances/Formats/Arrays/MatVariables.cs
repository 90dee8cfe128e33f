using System.IO.Compression;
using System.Text;

namespace GraphDistances.Formats.Arrays;

/// <summary>The variables of a MAT file of versions 5 to 7, after MathWorks' "MAT-File Format".</summary>
internal sealed class MatVariables
{
    private const int HeaderBytes = 128;
    private const int MatrixElement = 14;
    private const int CompressedElement = 15;
    private const int Utf8Element = 16;
    private const int ComplexFlag = 0x800;

    private readonly SourceFile file;
    private readonly Variables variables;
    private readonly bool isBigEndian;
    private long inflatedBytes;

    private MatVariables(SourceFile file)
    {
        this.file = file;
        variables = new(file);
        if (file.Bytes.AsSpan().StartsWith("MATLAB 7.3"u8))
        {
            throw file.Damaged();
        }

        var byteOrder = file.Bytes.Length < HeaderBytes ? "" : Encoding.ASCII.GetString(file.Bytes, 126, 2);
        if (byteOrder is not ("IM" or "MI"))
        {
            throw file.Error("this is not a MAT file of version 5 to 7.3, or it is truncated. Save it again with `save -v7`.");
        }

        isBigEndian = byteOrder == "MI";
        for (ReadOnlyMemory<byte> rest = file.Bytes.AsMemory(HeaderBytes); !rest.IsEmpty;)
        {
            var (type, content) = Next(ref rest);
            if (type == CompressedElement)
            {
                using var stream = new ZLibStream(new MemoryStream(content.ToArray()), CompressionMode.Decompress);
                ReadOnlyMemory<byte> inflated = file.Inflate(stream);
                inflatedBytes += inflated.Length;
                SourceFile.CheckSize(file.Name, inflatedBytes);
                (type, content) = Next(ref inflated);
            }

            if (type == MatrixElement)
            {
                ReadArray(variables, content, null, 0);
            }
        }
    }

    private enum ArrayClass
    {
        Cell = 1,
        Structure = 2,
        Character = 4,
        Sparse = 5,
        Double = 6,
        UInt64 = 15,
    }

    public static Variables Read(SourceFile file) =>
        Mat73Variables.IsHdf5(file.Bytes) ? Mat73Variables.Read(file) : new MatVariables(file).variables;

    public static bool HasHeader(byte[] bytes) =>
        bytes.AsSpan().StartsWith("MATLAB 5.0 MAT"u8)
        || bytes.AsSpan().StartsWith("MATLAB 7.3 MAT"u8)
        || Mat73Variables.IsHdf5(bytes);

    private void ReadArray(Variables into, ReadOnlyMemory<byte> rest, string? givenName, int depth)
    {
        if (rest.IsEmpty)
        {
            return;
        }

        var flags = depth <= Limits.Nesting && Numbers(ref rest) is { Count: > 0 } words ? (int)words[0] : throw file.Damaged();
        var kind = (ArrayClass)(flags & 0xFF);
        if (kind > ArrayClass.UInt64 || (flags & ComplexFlag) != 0)
        {
            return;
        }

        var size = Numbers(ref rest);
        var ownName = Encoding.Latin1.GetString(Next(ref rest).Content.Span);
        var name = givenName ?? ownName;
        if (size.Count != 2)
        {
            into.Others.Add($"{name} ({string.Join('×', size.ToArray())})");
            return;
        }

        var (rows, columns) = size[0] >= 0 && size[1] >= 0 ? ((int)size[0], (int)size[1]) : throw file.Damaged();
        switch (kind)
        {
            case ArrayClass.Sparse:
                into.Matrices.Add(ReadSparse(rest, name, rows, columns));
                break;
            case >= ArrayClass.Double:
                into.Matrices.Add(new DenseMatrix(name, rows, columns, Numbers(ref rest), IsByColumns: true));
                break;
            case ArrayClass.Character:
                into.Texts.Add((name, ReadCharacters(rest, rows, columns)));
                break;
            case ArrayClass.Cell:
                into.Texts.Add((name, [.. ReadCells(rest, depth)]));
                break;
            case ArrayClass.Structure when (rows, columns) == (1, 1):
                var width = Numbers(ref rest) is { Count: 1 } length && length[0] >= 1 ? (int)length[0] : throw file.Damaged();
                foreach (var field in Next(ref rest).Content.ToArray().Chunk(width))
                {
                    var fieldName = Encoding.Latin1.GetString(field).TrimEnd('\0');
                    ReadArray(into, Next(ref rest).Content, $"{name}.{fieldName}", depth + 1);
                }

                break;
        }
    }

    private CompressedMatrix ReadSparse(ReadOnlyMemory<byte> rest, string name, int rows, int columns)
    {
        var places = Numbers(ref rest);
        var starts = Numbers(ref rest);
        var values = Numbers(ref rest);

        // MATLAB tags a logical sparse matrix's values as doubles, but stores a byte for each.
        if (values.Count < places.Count && values.Bytes.Length == places.Count)
        {
            values = values with { Kind = 'u', Size = 1 };
        }

        return new CompressedMatrix(name, rows, columns, values, places, starts, IsByColumns: true);
    }

    private string[] ReadCharacters(ReadOnlyMemory<byte> rest, int rows, int columns)
    {
        var (type, content) = Next(ref rest);
        var text = type == Utf8Element ? Encoding.UTF8.GetString(content.Span) : Numbers(type, content).AsText();
        return Variables.RowsOf(text, rows, columns);
    }

    private IEnumerable<string> ReadCells(ReadOnlyMemory<byte> rest, int depth)
    {
        while (!rest.IsEmpty)
        {
            var cell = new Variables(file);
            ReadArray(cell, Next(ref rest).Content, null, depth + 1);
            yield return cell.AsCell;
        }
    }

    private BinaryNumbers Numbers(ref ReadOnlyMemory<byte> rest)
    {
        var (type, content) = Next(ref rest);
        return Numbers(type, content);
    }

    /// <summary>A matrix may be stored in a narrower type than its class.</summary>
    private BinaryNumbers Numbers(int type, ReadOnlyMemory<byte> content)
    {
        var (kind, size) = type switch
        {
            1 => ('i', 1),
            2 => ('u', 1),
            3 => ('i', 2),
            4 or 17 => ('u', 2),
            5 => ('i', 4),
            6 or 18 => ('u', 4),
            7 => ('f', 4),
            9 => ('f', 8),
            12 => ('i', 8),
            13 => ('u', 8),
            _ => throw file.Damaged(),
        };
        return new(content, kind, size, isBigEndian);
    }

    private (int Type, ReadOnlyMemory<byte> Content) Next(ref ReadOnlyMemory<byte> rest)
    {
        var tag = rest.Length >= 8 ? new BinaryNumbers(rest, 'u', 4, isBigEndian) : throw file.Damaged();

        // Up to four bytes of content share the tag, with their count in the upper half of its first word.
        var first = (long)tag[0];
        var isSmall = tag[0] > ushort.MaxValue;
        var type = isSmall ? (int)(first & 0xFFFF) : (int)first;
        var start = isSmall ? 4 : 8;
        var length = isSmall ? first >> 16 : (long)tag[1];
        var room = isSmall ? 4 : rest.Length - start;
        if (length > room)
        {
            throw file.Damaged();
        }

        var content = rest.Slice(start, (int)length);
        var end = type == CompressedElement ? start + length : Math.Max(8, (start + length + 7) / 8 * 8);
        rest = rest[(int)Math.Min(end, rest.Length)..];
        return (type, content);
    }
}
