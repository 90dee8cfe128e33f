using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GraphDistances.Formats.Arrays;

/// <summary>One array as NumPy saves it, of any real type or of text, in either byte order. Pickled objects are never loaded.</summary>
/// <param name="Shape">Its length in each dimension.</param>
/// <param name="IsByColumns">Whether it is in Fortran's order.</param>
/// <param name="Items">Its bytes, with the kind U or S for text.</param>
internal sealed partial record NpyArray(double[] Shape, bool IsByColumns, BinaryNumbers Items)
{
    public BinaryNumbers? Numbers => Items.IsReadable ? Items : null;

    public bool IsText => Items is { Kind: 'U' or 'S', Size: > 0 };

    public static NpyArray Open(SourceFile file, byte[] bytes)
    {
        var (header, data) = Split(bytes);
        var shape = ShapeEntry().Match(header);
        var order = OrderEntry().Match(header);
        if (!shape.Success || !order.Success)
        {
            throw file.Error("this is not a whole .npy file: its header is truncated or damaged. Save it again with numpy.save.");
        }

        var type = TypeEntry().Match(header);
        var items = default(BinaryNumbers);
        if (type.Success)
        {
            var kind = type.Groups[2].Value[0];
            var size = int.Parse(type.Groups[3].Value, CultureInfo.InvariantCulture);
            items = new BinaryNumbers(data, kind, kind == 'U' ? 4 * size : size, type.Groups[1].Value == ">");
        }

        var sizes = shape.Groups[1].Captures.Select(size => double.Parse(size.Value, CultureInfo.InvariantCulture));
        return new([.. sizes], order.Groups[1].Value == "True", items);
    }

    public void CheckLength(SourceFile file)
    {
        var count = Shape.Aggregate(1.0, (product, length) => product * length);
        if (Items.Bytes.Length != count * Items.Size)
        {
            throw file.Error(
                $"its header promises {count} numbers, but {Items.Count} follow. The file is truncated or damaged: save it again."
            );
        }
    }

    public string[] Texts()
    {
        var encoding = Items.Kind == 'S' ? Encoding.UTF8 : new UTF32Encoding(Items.IsBigEndian, byteOrderMark: false);
        string TextAt(int index) => encoding.GetString(Items.Bytes.Span.Slice(index * Items.Size, Items.Size)).TrimEnd('\0');
        return [.. Enumerable.Range(0, Items.Count).Select(TextAt)];
    }

    /// <summary>What is neither text nor a real vector or matrix is only named.</summary>
    public void AddTo(Variables variables, SourceFile file, string name)
    {
        if (IsText)
        {
            CheckLength(file);
            variables.Texts.Add((name, Texts()));
        }
        else if (Numbers is { } values && Shape.Length is 1 or 2)
        {
            CheckLength(file);
            variables.Matrices.Add(
                new DenseMatrix(name, (int)Shape[0], Shape.Length == 2 ? (int)Shape[1] : 1, values, IsByColumns)
            );
        }
        else
        {
            variables.Others.Add($"{name} ({(Numbers is null ? "no real numbers" : string.Join('×', Shape))})");
        }
    }

    /// <summary>
    /// The header is empty if the file has no whole one. Version 1 gives its length in two bytes, and later ones in
    /// four.
    /// </summary>
    private static (string Header, ReadOnlyMemory<byte> Data) Split(byte[] bytes)
    {
        if (!bytes.AsSpan().StartsWith(NpyFormat.Magic) || bytes.Length < 12)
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

    [GeneratedRegex(@"'descr'\s*:\s*'([<>|=])([a-zSU])([0-9]{1,6})'")]
    private static partial Regex TypeEntry();
}
