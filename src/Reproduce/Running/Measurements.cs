using System.Runtime.InteropServices;

namespace Reproduce.Running;

/// <summary>What a unit measured: lists of numbers, each under a name.</summary>
internal sealed class Measurements
{
    private readonly OrderedDictionary<string, double[]> lists = [];

    /// <summary>The widest relative error in the unit's matrix, if an iterative solver certified one.</summary>
    public double? CertifiedGap { get; set; }

    /// <summary>What the method took when the unit was computed. Null if it computed nothing.</summary>
    public double? Seconds { get; set; }

    /// <summary>Whether they come from a program whose result differs from call to call.</summary>
    public bool IsRandom { get; set; }

    /// <summary>Why there are no numbers, if the method or the measurement refused the graph.</summary>
    public string? Refusal { get; init; }

    /// <summary>In the order in which they were set.</summary>
    public IEnumerable<string> Names => lists.Keys;

    public double[] this[string name]
    {
        get => lists[name];
        set => lists[name] = value;
    }

    public static Measurements FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var gap = reader.ReadDouble();
        var seconds = reader.ReadDouble();
        var refusal = reader.ReadString();
        var measurements = new Measurements
        {
            CertifiedGap = double.IsNaN(gap) ? null : gap,
            Seconds = double.IsNaN(seconds) ? null : seconds,
            Refusal = refusal == "" ? null : refusal,
            IsRandom = reader.ReadBoolean(),
        };
        while (reader.BaseStream.Position < bytes.Length)
        {
            var name = reader.ReadString();
            var values = new double[reader.ReadInt32()];
            reader.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
            measurements[name] = values;
        }

        return measurements;
    }

    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(CertifiedGap ?? double.NaN);
        writer.Write(Seconds ?? double.NaN);
        writer.Write(Refusal ?? "");
        writer.Write(IsRandom);
        foreach (var (name, values) in lists)
        {
            writer.Write(name);
            writer.Write(values.Length);
            writer.Write(MemoryMarshal.AsBytes(values.AsSpan()));
        }

        return stream.ToArray();
    }
}
