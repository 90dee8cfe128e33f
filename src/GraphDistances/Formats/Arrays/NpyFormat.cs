using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace GraphDistances.Formats.Arrays;

/// <summary>Writes a matrix of distances in NumPy's .npy format.</summary>
internal static class NpyFormat
{
    private const int NumbersAtOnce = 1 << 20;

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    /// <summary>An array has no names, so those of its nodes are in this file beside it.</summary>
    public static string NamesFileOf(string path) => Path.ChangeExtension(path, ".nodes.csv");

    public static void Write(Stream stream, ReadOnlySpan<double> values, int rows)
    {
        var header = string.Create(
            CultureInfo.InvariantCulture,
            $"{{'descr': '<f8', 'fortran_order': False, 'shape': ({rows}, {values.Length / rows}), }}"
        );

        // The data starts at a multiple of 64 bytes.
        stream.Write([.. Magic, 1, 0, 118, 0, .. Encoding.ASCII.GetBytes(header.PadRight(117) + "\n")]);
        using var progress = Progress.Begin("writing", values.Length);
        for (var rest = values; !rest.IsEmpty; rest = rest[Math.Min(rest.Length, NumbersAtOnce)..])
        {
            stream.Write(MemoryMarshal.AsBytes(rest[..Math.Min(rest.Length, NumbersAtOnce)]));
            progress.Advance(NumbersAtOnce);
        }
    }
}
