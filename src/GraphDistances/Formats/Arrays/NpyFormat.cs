using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Formats.Arrays;

/// <summary>NumPy's .npy files, of any real type and byte order. Pickled objects are never loaded.</summary>
internal static partial class NpyFormat
{
    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public static void Read(RawGraph raw)
    {
        raw.Notes.Add("NumPy array");
        var (shape, isByColumns, values) = Open(raw.File);
        if (shape is not [var rows, var columns])
        {
            throw raw.File.Error($"the array has {shape.Length} dimensions. Save the square matrix of affinities.");
        }

        raw.AddNumberedNodes(rows, columns, 0);
        var n = raw.Names.Count;
        CheckLength(raw.File, values, rows * columns);
        for (var i = 0; i < n * n; i++)
        {
            raw.AddEntry(isByColumns ? i % n : i / n, isByColumns ? i / n : i % n, values[i], 0);
        }
    }

    public static double[] ReadVector(SourceFile file)
    {
        var (shape, _, values) = Open(file);
        CheckLength(file, values, shape.Aggregate(1.0, (product, length) => product * length));
        return values.ToArray();
    }

    public static void Write(Stream stream, SquareMatrix matrix)
    {
        var header = string.Create(
            CultureInfo.InvariantCulture,
            $"{{'descr': '<f8', 'fortran_order': False, 'shape': ({matrix.Size}, {matrix.Size}), }}"
        );

        // The data starts at a multiple of 64 bytes.
        stream.Write([.. Magic, 1, 0, 118, 0, .. Encoding.ASCII.GetBytes(header.PadRight(117) + "\n")]);
        for (var i = 0; i < matrix.Size; i++)
        {
            stream.Write(MemoryMarshal.AsBytes(matrix.Row(i)));
        }
    }

    private static void CheckLength(SourceFile file, BinaryNumbers values, double count)
    {
        if (values.Bytes.Length != count * values.Size)
        {
            throw file.Error(
                $"its header promises {count} numbers, but {values.Count} follow. The file is truncated or damaged: save it again."
            );
        }
    }

    private static (double[] Shape, bool IsByColumns, BinaryNumbers Values) Open(SourceFile file)
    {
        var (header, data) = Split(file.Bytes);
        var shape = ShapeEntry().Match(header);
        var order = OrderEntry().Match(header);
        if (!shape.Success || !order.Success)
        {
            throw file.Error("this is not a whole .npy file: its header is truncated or damaged. Save it again with numpy.save.");
        }

        var type = TypeEntry().Match(header);
        var values = default(BinaryNumbers);
        if (type.Success)
        {
            values = new BinaryNumbers(data, type.Groups[2].Value[0], type.Groups[3].Value[0] - '0', type.Groups[1].Value == ">");
        }

        if (!values.IsReadable)
        {
            throw file.Error(
                "the array does not hold real numbers. Save it as numpy.asarray(A, dtype=float), after A.toarray() if it is sparse."
            );
        }

        var sizes = shape.Groups[1].Captures.Select(size => double.Parse(size.Value, CultureInfo.InvariantCulture));
        return ([.. sizes], order.Groups[1].Value == "True", values);
    }

    /// <summary>
    /// The header is empty if the file has no whole one. Version 1 gives its length in two bytes, and later ones in
    /// four.
    /// </summary>
    private static (string Header, ReadOnlyMemory<byte> Data) Split(byte[] bytes)
    {
        if (!bytes.AsSpan().StartsWith(Magic) || bytes.Length < 12)
        {
            return ("", default);
        }

        var isVersion1 = bytes[6] == 1;
        var start = isVersion1 ? 10 : 12;
        var length = isVersion1
            ? BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(8))
            : BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(8));
        if (length > bytes.Length - start)
        {
            return ("", default);
        }

        return (Encoding.Latin1.GetString(bytes, start, (int)length), bytes.AsMemory(start + (int)length));
    }

    [GeneratedRegex(@"'shape'\s*:\s*\(\s*(?:(?>([0-9]+))L?\s*,?\s*)*\)")]
    private static partial Regex ShapeEntry();

    [GeneratedRegex(@"'fortran_order'\s*:\s*(True|False)")]
    private static partial Regex OrderEntry();

    [GeneratedRegex(@"'descr'\s*:\s*'([<>|=])([a-z])([1-8])'")]
    private static partial Regex TypeEntry();
}
