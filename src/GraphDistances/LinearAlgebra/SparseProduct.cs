using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GraphDistances.LinearAlgebra;

/// <summary>A matrix as compressed sparse rows with sorted columns, to be multiplied with a dense one.</summary>
internal sealed unsafe class SparseProduct(int[] start, int[] columns, double[] values)
{
    private const int StripVectors = 8;

    /// <summary>A part of a strip this large stays in the first-level cache.</summary>
    private const int PartBytes = 24 << 10;

    /// <summary>With fewer entries of a row in each part, resuming its sum would cost more than the cache saves.</summary>
    private const int LeastEntries = 16;

    public SquareMatrix Times(SquareMatrix dense) =>
        WideLanes.IsSupported ? Times<WideLanes, Vector512<double>>(dense) : Times<PortableLanes, Vector<double>>(dense);

    public SquareMatrix Times<TLanes, TVector>(SquareMatrix dense)
        where TLanes : struct, ILanes<TVector>
        where TVector : unmanaged
    {
        var n = dense.Size;
        var width = StripVectors * TLanes.Count;
        var part = (int)
            Math.Min(n, Math.Max(PartBytes / (width * sizeof(double)), LeastEntries * (double)n * n / (1 + start[n])));
        var product = new SquareMatrix(n);
        Computation.For((n + width - 1) / width, index =>
        {
            // A strip of columns, packed to stay in cache while every row passes over it.
            var first = index * width;
            var count = Math.Min(width, n - (index * width));
            using var strip = new AlignedBuffer<double>(2 * n * width);
            if (count < width)
            {
                strip.Span.Clear();
            }

            for (var i = 0; i < n; i++)
            {
                dense.Row(i).Slice(first, count).CopyTo(strip.Span[(i * width)..]);
            }

            var next = start[..n];
            var sums = strip.Start + (n * width);
            strip.Span[(n * width)..].Fill(Underflow.Seed);
            for (var limit = part; limit < n + part; limit += part)
            {
                AddPart<TLanes, TVector>(next, limit, (TVector*)strip.Start, (TVector*)sums);
            }

            for (var i = 0; i < n * StripVectors; i++)
            {
                ((TVector*)sums)[i] = TLanes.Flush(((TVector*)sums)[i]);
            }

            for (var i = 0; i < n; i++)
            {
                strip.Span.Slice((n + i) * width, count).CopyTo(product.Row(i)[first..]);
            }
        });
        return product;
    }

    /// <summary>Carries each row's sum on, from its next entry up to the limit on columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPart<TLanes, TVector>(int[] next, int limit, TVector* strip, TVector* sum)
        where TLanes : struct, ILanes<TVector>
        where TVector : unmanaged
    {
        fixed (int* column = columns)
        fixed (double* value = values)
        {
            for (var row = 0; row < next.Length; row++, sum += StripVectors)
            {
                TVector s0 = sum[0];
                TVector s1 = sum[1];
                TVector s2 = sum[2];
                TVector s3 = sum[3];
                TVector s4 = sum[4];
                TVector s5 = sum[5];
                TVector s6 = sum[6];
                TVector s7 = sum[7];
                nint k = next[row];
                for (nint end = start[row + 1]; k < end && column[k] < limit; k++)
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

                sum[0] = s0;
                sum[1] = s1;
                sum[2] = s2;
                sum[3] = s3;
                sum[4] = s4;
                sum[5] = s5;
                sum[6] = s6;
                sum[7] = s7;
                next[row] = (int)k;
            }
        }
    }
}
