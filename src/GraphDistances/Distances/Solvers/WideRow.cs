using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphDistances.Distances.Solvers;

/// <summary>A row of <see cref="WideNumber"/>s, at first all zero, with each part stored apart so that it fills vectors.</summary>
internal sealed class WideRow
{
    private readonly double[] mantissas;
    private readonly double[] exponents;
    private readonly double[]? weighted;

    public WideRow(int length, bool withMeans)
    {
        mantissas = new double[length];
        exponents = new double[length];
        weighted = withMeans ? new double[length] : null;
        Array.Fill(exponents, WideNumber.Zero.Exponent);
    }

    public WideNumber this[int at]
    {
        get => new(mantissas[at], exponents[at], weighted?[at] ?? 0);
        set
        {
            mantissas[at] = value.Mantissa;
            exponents[at] = value.Exponent;
            weighted?[at] = value.Weighted;
        }
    }

    /// <summary>Adds a multiple of another row, from the first place up to the end, which is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(WideNumber factor, WideRow other, int first, int end)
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
            var ownScale = WideNumber.Scale(ownExponent - top);
            var addedScale = WideNumber.Scale(addedExponent - top);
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

    public void Normalize(int first, int end)
    {
        for (var at = first; at < end; at++)
        {
            this[at] = this[at].Normalized;
        }
    }
}
