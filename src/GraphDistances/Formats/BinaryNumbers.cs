using System.Runtime.InteropServices;

namespace GraphDistances.Formats;

/// <summary>Numbers packed in bytes, as NumPy and MATLAB store them.</summary>
/// <param name="Bytes">The packed numbers.</param>
/// <param name="Kind">NumPy's letter: f for floating point, i for signed, u for unsigned, b for Boolean.</param>
/// <param name="Size">The bytes in each.</param>
/// <param name="IsSwapped">Whether their byte order is the opposite of this machine's.</param>
internal readonly record struct BinaryNumbers(ReadOnlyMemory<byte> Bytes, char Kind, int Size, bool IsSwapped)
{
    public int Count => Bytes.Length / Size;

    public bool IsReadable => (Kind, Size) is ('f', 2 or 4 or 8) or ('i' or 'u' or 'b', 1 or 2 or 4 or 8);

    public double this[int index]
    {
        get
        {
            Span<byte> bytes = stackalloc byte[8];
            Bytes.Span.Slice(index * Size, Size).CopyTo(bytes);
            if (IsSwapped)
            {
                bytes[..Size].Reverse();
            }

            return (Kind, Size) switch
            {
                ('f', 8) => MemoryMarshal.Read<double>(bytes),
                ('f', 4) => MemoryMarshal.Read<float>(bytes),
                ('f', _) => (double)MemoryMarshal.Read<Half>(bytes),
                ('i', _) => MemoryMarshal.Read<long>(bytes) << (64 - (8 * Size)) >> (64 - (8 * Size)),
                _ => MemoryMarshal.Read<ulong>(bytes),
            };
        }
    }

    public double[] ToArray()
    {
        var values = new double[Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = this[i];
        }

        return values;
    }
}
