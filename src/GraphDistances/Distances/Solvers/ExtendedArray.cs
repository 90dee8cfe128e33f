using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary><see cref="ExtendedNumber"/>s, at first all zero, with each part stored apart so that it fills vectors.</summary>
internal sealed unsafe class ExtendedArray : IDisposable
{
    /// <summary>A term this many bits below the largest is made zero, before it can become a subnormal number.</summary>
    private const double Vanishing = -200;

    private readonly double[] mantissas;
    private readonly double[] exponents;
    private readonly double[]? weighted;

    /// <summary>Only one that is as large as a matrix <paramref name="isPooled"/>, and must be disposed of.</summary>
    public ExtendedArray(int length, bool withMeans, bool isPooled = false)
    {
        double[] Filled(double value)
        {
            var part = isPooled ? MatrixMemory.Take(length) : new double[length];
            Array.Fill(part, value, 0, length);
            return part;
        }

        mantissas = Filled(0);
        exponents = Filled(ExtendedNumber.Zero.Exponent);
        weighted = withMeans ? Filled(0) : null;
    }

    public ReadOnlySpan<double> Exponents => exponents;

    public ExtendedNumber this[int at]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(mantissas[at], exponents[at], weighted?[at] ?? 0);
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            mantissas[at] = value.Mantissa;
            exponents[at] = value.Exponent;
            weighted?[at] = value.Weighted;
        }
    }

    /// <summary>Adds a multiple of another array, from the first position up to the end, which is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ExtendedNumber factor, ExtendedArray other, int first, int end)
    {
        if (factor.IsZero)
        {
            return;
        }

        var at = first;
        for (; at + Vector<double>.Count <= end; at += Vector<double>.Count)
        {
            var ownExponent = new Vector<double>(exponents, at);
            var addedExponent = new Vector<double>(other.exponents, at) + new Vector<double>(factor.Exponent);
            var top = Vector.MaxNative(ownExponent, addedExponent);
            var ownScale = ExtendedNumber.Scale(ownExponent - top);
            var addedScale = ExtendedNumber.Scale(addedExponent - top);
            var added = new Vector<double>(other.mantissas, at);
            top.CopyTo(exponents, at);
            ((new Vector<double>(mantissas, at) * ownScale) + (added * factor.Mantissa * addedScale)).CopyTo(mantissas, at);
            if (weighted is not null)
            {
                var addedWeighted = (added * factor.Weighted) + (new Vector<double>(other.weighted!, at) * factor.Mantissa);
                ((new Vector<double>(weighted, at) * ownScale) + (addedWeighted * addedScale)).CopyTo(weighted, at);
            }
        }

        for (; at < end; at++)
        {
            this[at] += factor * other[at];
        }
    }

    /// <summary>
    /// Sets a stretch to the sum of some others of its length, each times its factor. All are given by their starts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Combine(int target, int[] starts, ExtendedNumber[] factors, int length)
    {
        var whole = length / Vector<double>.Count * Vector<double>.Count;
        fixed (double* m = mantissas, e = exponents, w = weighted)
        {
            for (nint j = 0; j < whole; j += Vector<double>.Count)
            {
                Vector<double> top = new(double.NegativeInfinity);
                Vector<double> sum = Vector<double>.Zero;
                Vector<double> weightedSum = Vector<double>.Zero;
                for (var i = 0; i < starts.Length; i++)
                {
                    top = Vector.MaxNative(top, new Vector<double>(factors[i].Exponent) + Vector.Load(e + starts[i] + j));
                }

                for (var i = 0; i < starts.Length; i++)
                {
                    var at = starts[i] + j;
                    var below = new Vector<double>(factors[i].Exponent) + Vector.Load(e + at) - top;
                    var scale = ExtendedNumber.Scale(below) & Vector.GreaterThan<double>(below, new Vector<double>(Vanishing));
                    var term = scale * Vector.Load(m + at);
                    sum += factors[i].Mantissa * term;
                    if (w is not null)
                    {
                        weightedSum += (factors[i].Weighted * term) + (factors[i].Mantissa * scale * Vector.Load(w + at));
                    }
                }

                sum.Store(m + target + j);
                top.Store(e + target + j);
                if (w is not null)
                {
                    weightedSum.Store(w + target + j);
                }
            }
        }

        for (var j = whole; j < length; j++)
        {
            var sum = factors[0] * this[starts[0] + j];
            for (var i = 1; i < starts.Length; i++)
            {
                sum += factors[i] * this[starts[i] + j];
            }

            this[target + j] = sum;
        }
    }

    public void Dispose() => Array.ForEach([mantissas, exponents, weighted ?? []], MatrixMemory.Return);

    public void Normalize(int first, int end)
    {
        for (var at = first; at < end; at++)
        {
            this[at] = this[at].Normalized;
        }
    }
}
