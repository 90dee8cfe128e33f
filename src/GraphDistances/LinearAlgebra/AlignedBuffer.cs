using System.Buffers;
using System.Runtime.InteropServices;

namespace GraphDistances.LinearAlgebra;

/// <summary>Pooled scratch memory that starts on a cache line, so that no vector load straddles two.</summary>
internal readonly unsafe ref struct AlignedBuffer<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly byte[] array;
    private readonly GCHandle pin;

    public AlignedBuffer(int count)
    {
        array = ArrayPool<byte>.Shared.Rent(checked((count * sizeof(T)) + CacheLine));
        pin = GCHandle.Alloc(array, GCHandleType.Pinned);
        Start = (T*)((pin.AddrOfPinnedObject() + CacheLine - 1) & -CacheLine);
        Span = new(Start, count);
    }

    public T* Start { get; }

    public Span<T> Span { get; }

    public void Dispose()
    {
        pin.Free();
        ArrayPool<byte>.Shared.Return(array);
    }
}
