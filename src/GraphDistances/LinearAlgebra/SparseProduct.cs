using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GraphDistances.LinearAlgebra;

/// <summary>A matrix as compressed sparse rows, to be multiplied with a dense one.</summary>
internal sealed unsafe class SparseProduct(int[] start, int[] columns, double[] values)
{
    private const int StripVectors = 8;

    public SquareMatrix Times(SquareMatrix dense) =>
        WideLanes.IsSupported ? Times<WideLanes, Vector512<double>>(dense) : Times<PortableLanes, Vector<double>>(dense);

    public SquareMatrix Times<TLanes, TVector>(SquareMatrix dense)
        where TLanes : struct, ILanes<TVector>
        where TVector : unmanaged
    {
        var (n, width) = (dense.Size, StripVectors * TLanes.Count);
        var product = new SquareMatrix(n);
        Computation.For((n + width - 1) / width, index =>
        {
            // A strip of columns, packed to stay in cache while every row passes over it.
            var (first, count) = (index * width, Math.Min(width, n - (index * width)));
            using var strip = new AlignedBuffer<double>((n + 1) * width);
            if (count < width)
            {
                strip.Span.Clear();
            }

            for (var i = 0; i < n; i++)
            {
                dense.Row(i).Slice(first, count).CopyTo(strip.Span[(i * width)..]);
            }

            for (var i = 0; i < n; i++)
            {
                Combine<TLanes, TVector>(i, (TVector*)strip.Start, (TVector*)(strip.Start + (n * width)));
                strip.Span.Slice(n * width, count).CopyTo(product.Row(i)[first..]);
            }
        });
        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Combine<TLanes, TVector>(int row, TVector* strip, TVector* sum)
        where TLanes : struct, ILanes<TVector>
        where TVector : unmanaged
    {
        var seed = TLanes.Repeat(Underflow.Seed);
        TVector s0 = seed, s1 = seed, s2 = seed, s3 = seed, s4 = seed, s5 = seed, s6 = seed, s7 = seed;
        fixed (int* column = columns)
        fixed (double* value = values)
        {
            for (nint k = start[row], end = start[row + 1]; k < end; k++)
            {
                var factor = TLanes.Repeat(value[k]);
                var other = strip + ((nint)column[k] * StripVectors);
                s0 = TLanes.MultiplyAdd(factor, other[0], s0);
                s1 = TLanes.MultiplyAdd(factor, other[1], s1);
                s2 = TLanes.MultiplyAdd(factor, other[2], s2);
                s3 = TLanes.MultiplyAdd(factor, other[3], s3);
                s4 = TLanes.MultiplyAdd(factor, other[4], s4);
                s5 = TLanes.MultiplyAdd(factor, other[5], s5);
                s6 = TLanes.MultiplyAdd(factor, other[6], s6);
                s7 = TLanes.MultiplyAdd(factor, other[7], s7);
            }
        }

        (sum[0], sum[1], sum[2], sum[3]) = (TLanes.Flush(s0), TLanes.Flush(s1), TLanes.Flush(s2), TLanes.Flush(s3));
        (sum[4], sum[5], sum[6], sum[7]) = (TLanes.Flush(s4), TLanes.Flush(s5), TLanes.Flush(s6), TLanes.Flush(s7));
    }
}
