using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphDistances.Distances.Sparse.Numbers;

/// <summary>Numbers are worked on in blocks, side by side.</summary>
internal static class Blocks
{
    /// <summary>Eight vectors: as many sums as keep the processor's multipliers busy.</summary>
    public static int Lanes => 8 * Vector<double>.Count;

    /// <summary>How many blocks so many lanes take.</summary>
    public static int For(int lanes) => (lanes + Lanes - 1) / Lanes;
}

/// <summary>An array of blocks, yet to be set, which starts on a cache line.</summary>
internal sealed unsafe class Blocks<T> : IDisposable
    where T : unmanaged, IPathSum<T>
{
    private const int CacheLine = 64;

    private double* first;

    public Blocks(long count)
    {
        // One more block holds zeros.
        first = (double*)NativeMemory.AlignedAlloc((nuint)((count + 1) * Doubles * sizeof(double)), CacheLine);
        Zeros = this[count];
        for (var lane = 0; lane < Blocks.Lanes; lane++)
        {
            T.Zero.Store(Zeros + lane);
        }
    }

    ~Blocks() => NativeMemory.AlignedFree(first);

    public static int Doubles
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.Parts * Blocks.Lanes;
    }

    public double* Zeros { get; }

    public double* this[long block] => first + (block * Doubles);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(long block)
    {
        var zeros = (Vector<double>*)Zeros;
        var vectors = (Vector<double>*)this[block];
        for (var i = 0; i < 8 * T.Parts; i++)
        {
            vectors[i] = zeros[i];
        }
    }

    public void Dispose()
    {
        NativeMemory.AlignedFree(first);
        first = null;
        GC.SuppressFinalize(this);
    }
}
