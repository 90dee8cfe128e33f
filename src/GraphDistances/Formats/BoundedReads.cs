using System.Runtime.CompilerServices;

namespace GraphDistances.Formats;

/// <summary>HDF5 and old Excel files point to their own parts. If damage makes them point in a circle, this ends the reading.</summary>
internal sealed class BoundedReads(byte[] bytes) : MemoryStream(bytes, writable: false)
{
    private long readsLeft = 100_000 + (100L * bytes.Length);

    /// <summary>The other ways to read a stream end here.</summary>
    public override int Read(byte[] buffer, int offset, int count)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return --readsLeft < 0 ? throw new EndOfStreamException() : base.Read(buffer, offset, count);
    }

    public override int ReadByte()
    {
        Span<byte> one = stackalloc byte[1];
        ReadExactly(one);
        return one[0];
    }
}
