using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GraphDistances.LinearAlgebra;

/// <summary>The vector operations of the product kernels, so that one source serves every register width.</summary>
internal interface ILanes<TVector>
    where TVector : unmanaged
{
    static abstract int Count { get; }

    static abstract TVector Repeat(double value);

    static abstract TVector MultiplyAdd(TVector left, TVector right, TVector addend);

    /// <summary>Zeroes the lanes below <see cref="Underflow.Flush"/>.</summary>
    static abstract TVector Flush(TVector value);
}

/// <summary>
/// Arithmetic on subnormal numbers is a hundred times slower on some processors, and .NET cannot switch it off.
/// So sums start from a tiny normal number, which keeps them out of that range, and tiny results become zero.
/// </summary>
internal static class Underflow
{
    public const double Seed = 1e-302;

    /// <summary>Large enough that the seed is lost in its rounding.</summary>
    public const double Flush = 1e-285;

    /// <summary>Large enough that whatever was flushed on the way is lost in its rounding.</summary>
    public const double Trusted = 1e-265;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Flushed(double value) => Math.Abs(value) < Flush ? 0 : value;
}

/// <summary>AVX2, SSE or Arm NEON: whatever <see cref="Vector{T}"/> is here.</summary>
internal readonly struct PortableLanes : ILanes<Vector<double>>
{
    public static int Count => Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Repeat(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> MultiplyAdd(Vector<double> left, Vector<double> right, Vector<double> addend) =>
        Vector.MultiplyAddEstimate(left, right, addend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Flush(Vector<double> value) =>
        Vector.AndNot(value, Vector.LessThan<double>(Vector.Abs(value), new(Underflow.Flush)));
}

/// <summary>AVX-512, which <see cref="Vector{T}"/> does not use by default.</summary>
internal readonly struct WideLanes : ILanes<Vector512<double>>
{
    public static int Count => Vector512<double>.Count;

    /// <summary>Also true where the runtime prefers narrower vectors for ordinary code: a dense product gains from them even so.</summary>
    public static bool IsSupported => System.Runtime.Intrinsics.X86.Avx512F.IsSupported;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Repeat(double value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> MultiplyAdd(Vector512<double> left, Vector512<double> right, Vector512<double> addend) =>
        Vector512.MultiplyAddEstimate(left, right, addend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Flush(Vector512<double> value) =>
        Vector512.AndNot(value, Vector512.LessThan(Vector512.Abs(value), Vector512.Create(Underflow.Flush)));
}
