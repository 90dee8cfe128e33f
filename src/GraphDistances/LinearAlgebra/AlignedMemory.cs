using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphDistances.LinearAlgebra;

/// <summary>An array of vectors that starts on a cache line, which the runtime's own do not. <see cref="AlignedBuffer{T}"/> is the pooled kind.</summary>
internal readonly unsafe struct AlignedArray<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly Memory<byte> bytes;

    public AlignedArray(int count)
    {
        var pinned = GC.AllocateArray<byte>(checked((count * sizeof(T)) + CacheLine), pinned: true);
        bytes = pinned.AsMemory((int)(-Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0) & (CacheLine - 1)), count * sizeof(T));
    }

    public Span<T> Span => MemoryMarshal.Cast<byte, T>(bytes.Span);

    /// <summary>The array never moves, so this holds as long as the array is in use.</summary>
    public T* Start => (T*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(bytes.Span));
}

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
