using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace GraphDistances.Formats.Arrays;

/// <summary>Numbers packed in bytes, as NumPy and MATLAB store them.</summary>
/// <param name="Bytes">The packed numbers.</param>
/// <param name="Kind">NumPy's letter: f for floating point, i for signed, u for unsigned, b for Boolean.</param>
/// <param name="Size">The bytes in each.</param>
/// <param name="IsBigEndian">Whether the most significant byte comes first.</param>
internal readonly record struct BinaryNumbers(ReadOnlyMemory<byte> Bytes, char Kind, int Size, bool IsBigEndian)
{
    public int Count => Bytes.Length / Size;

    public bool IsReadable => (Kind, Size) is ('f', 2 or 4 or 8) or ('i' or 'u' or 'b', 1 or 2 or 4 or 8);

    public double this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            var bytes = Bytes.Span[(index * Size)..];
            var unused = 64 - (8 * Size);
            var bits = Size switch
            {
                8 => BinaryPrimitives.ReadUInt64LittleEndian(bytes),
                4 => BinaryPrimitives.ReadUInt32LittleEndian(bytes),
                2 => BinaryPrimitives.ReadUInt16LittleEndian(bytes),
                _ => bytes[0],
            };
            bits = IsBigEndian ? BinaryPrimitives.ReverseEndianness(bits) >> unused : bits;
            return (Kind, Size) switch
            {
                ('f', 8) => BitConverter.UInt64BitsToDouble(bits),
                ('f', 4) => BitConverter.UInt32BitsToSingle((uint)bits),
                ('f', _) => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
                ('i', _) => (long)bits << unused >> unused,
                _ => bits,
            };
        }
    }

    public double[] ToArray()
    {
        var numbers = this;
        return [.. Enumerable.Range(0, Count).Select(index => numbers[index])];
    }

    /// <summary>MATLAB stores a character as its code.</summary>
    public string AsText() => string.Concat(ToArray().Select(code => (char)code));
}
