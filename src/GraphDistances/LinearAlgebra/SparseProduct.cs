using System.Numerics;
using System.Numerics.Tensors;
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

    /// <summary>The first terms of exp(S + D), where S is this matrix and D a diagonal one.</summary>
    public SquareMatrix ExponentialSeries(double[] diagonal, int terms) =>
        WideLanes.IsSupported
            ? ExponentialSeries<WideLanes, Vector512<double>>(diagonal, terms)
            : ExponentialSeries<PortableLanes, Vector<double>>(diagonal, terms);

    public SquareMatrix Times<TLanes, TVector>(SquareMatrix dense)
        where TLanes : struct, ILanes<TVector>
        where TVector : unmanaged
    {
        var n = dense.Size;
        var width = StripVectors * TLanes.Count;
        return ByStrips(n, width, (first, strip) =>
        {
            for (var i = 0; i < n; i++)
            {
                dense.Row(i).Slice(first, Math.Min(width, n - first)).CopyTo(strip.Span[(i * width)..]);
            }

            Multiply<TLanes, TVector>(strip);
        });
    }

    /// <summary>
    /// Makes a matrix by strips of columns, which are packed to stay in cache while every row passes over them. The work gets
    /// the first column and room for two strips, and leaves its result in the second.
    /// </summary>
    private static SquareMatrix ByStrips(int n, int width, Action<int, AlignedBuffer<double>> work)
    {
        var result = new SquareMatrix(n);
        Computation.For((n + width - 1) / width, index =>
        {
            var first = index * width;
            var count = Math.Min(width, n - first);
            using var strip = new AlignedBuffer<double>(2 * n * width);
            if (count < width)
            {
                strip.Span.Clear();
            }

            work(first, strip);
            for (var i = 0; i < n; i++)
            {
                strip.Span.Slice((n + i) * width, count).CopyTo(result.Row(i)[first..]);
            }
        });
        return result;
    }

    private static void AddIdentity(Span<double> strip, int first, int width)
    {
        for (var row = first; row < Math.Min(strip.Length / width, first + width); row++)
        {
            strip[(row * width) + row - first] += 1;
        }
    }

    /// <summary>By Horner's rule. Columns are independent, so a strip goes through all terms while in cache.</summary>
    private SquareMatrix ExponentialSeries<TLanes, TVector>(double[] diagonal, int terms)
        where TLanes : struct, ILanes<TVector>
        where TVector : unmanaged
    {
        var n = diagonal.Length;
        var width = StripVectors * TLanes.Count;
        return ByStrips(n, width, (first, strip) =>
        {
            var inner = strip.Span[..(n * width)];
            var product = strip.Span[(n * width)..];
            inner.Clear();
            AddIdentity(inner, first, width);
            for (var term = terms; term > 0; term--)
            {
                Multiply<TLanes, TVector>(strip);
                for (var i = 0; i < n; i++)
                {
                    var row = inner.Slice(i * width, width);
                    TensorPrimitives.MultiplyAdd<double>(row, diagonal[i], product.Slice(i * width, width), row);
                }

                TensorPrimitives.Multiply(inner, 1.0 / term, inner);
                AddIdentity(inner, first, width);
            }

            inner.CopyTo(product);
        });
    }

    /// <summary>Sets the second half of a buffer to this matrix times the strip in the first.</summary>
    private void Multiply<TLanes, TVector>(AlignedBuffer<double> strip)
        where TLanes : struct, ILanes<TVector>
        where TVector : unmanaged
    {
        var n = start.Length - 1;
        var width = StripVectors * TLanes.Count;
        var leastPart = LeastEntries * (double)n * n / (1 + start[n]);
        var part = (int)Math.Min(n, Math.Max(PartBytes / (width * sizeof(double)), leastPart));
        var next = start[..n];
        var sums = (TVector*)(strip.Start + (n * width));
        strip.Span[(n * width)..].Fill(Underflow.Seed);
        for (var limit = part; limit < n + part; limit += part)
        {
            AddPart<TLanes, TVector>(next, limit, (TVector*)strip.Start, sums);
        }

        for (var i = 0; i < n * StripVectors; i++)
        {
            sums[i] = TLanes.Flush(sums[i]);
        }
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
