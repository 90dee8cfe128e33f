using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.Distances.Solvers;
using Lanes = System.Numerics.Vector<double>;

namespace GraphDistances.Distances.Sparse.Numbers;

/// <summary>Says whether a <see cref="ExtendedSum{TMeans}"/> keeps its mean cost. As a type, the choice costs no time.</summary>
internal interface IMeans
{
    static abstract bool AreKept { get; }
}

internal readonly struct WithMeans : IMeans
{
    public static bool AreKept => true;
}

internal readonly struct WithoutMeans : IMeans
{
    public static bool AreKept => false;
}

/// <summary>The paths' total weight as a <see cref="ExtendedNumber"/>, which cannot underflow.</summary>
internal readonly unsafe record struct ExtendedSum<TMeans>(ExtendedNumber Number) : IPathSum<ExtendedSum<TMeans>>
    where TMeans : struct, IMeans
{
    public static int Parts => TMeans.AreKept ? 3 : 2;

    public static ExtendedSum<TMeans> Zero => new(ExtendedNumber.Zero);

    public static ExtendedSum<TMeans> One => new(new ExtendedNumber(1, 0, 0));

    public bool IsZero => Number.IsZero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ExtendedSum<TMeans> operator +(ExtendedSum<TMeans> a, ExtendedSum<TMeans> b) => new(a.Number + b.Number);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ExtendedSum<TMeans> operator *(ExtendedSum<TMeans> a, ExtendedSum<TMeans> b) =>
        new((a.Number * b.Number).Normalized);

    public static ExtendedSum<TMeans> Returns(ExtendedSum<TMeans> leaving, ExtendedSum<TMeans> loops) =>
        new(leaving.Number.Mantissa > 0 ? ExtendedNumber.Returns(leaving.Number, loops.Number) : new(double.NaN, 0, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ExtendedSum<TMeans> Load(double* lane) =>
        new(new ExtendedNumber(lane[0], lane[Blocks.Lanes], TMeans.AreKept ? lane[2 * Blocks.Lanes] : 0));

    public static void Combine(double* result, double* start, double* blocks, int* rows, ExtendedSum<TMeans>* factors, int count)
    {
        for (var first = 0; first < 8; first += 2)
        {
            var numbers = (ExtendedNumber*)factors;
            CombineTwo((Lanes*)result + first, (Lanes*)start + first, (Lanes*)blocks + first, rows, numbers, count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(double* lane)
    {
        lane[0] = Number.Mantissa;
        lane[Blocks.Lanes] = Number.Exponent;
        if (TMeans.AreKept)
        {
            lane[2 * Blocks.Lanes] = Number.Weighted;
        }
    }

    /// <summary>For two vectors: finds each lane's largest exponent, and then adds up the terms at that scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CombineTwo(Lanes* result, Lanes* start, Lanes* blocks, int* rows, ExtendedNumber* factors, int count)
    {
        const int Exponents = 8;
        const int Weighted = 16;
        Lanes top0 = start[Exponents];
        Lanes top1 = start[Exponents + 1];
        for (nint i = 0; i < count; i++)
        {
            var exponent = new Lanes(factors[i].Exponent);
            var row = blocks + ((nint)rows[i] * 8 * Parts);
            top0 = Vector.MaxNative(top0, exponent + row[Exponents]);
            top1 = Vector.MaxNative(top1, exponent + row[Exponents + 1]);
        }

        Lanes scale0 = ExtendedNumber.Scale(start[Exponents] - top0);
        Lanes scale1 = ExtendedNumber.Scale(start[Exponents + 1] - top1);
        Lanes sum0 = scale0 * start[0];
        Lanes sum1 = scale1 * start[1];
        Lanes weighted0 = TMeans.AreKept ? scale0 * start[Weighted] : Lanes.Zero;
        Lanes weighted1 = TMeans.AreKept ? scale1 * start[Weighted + 1] : Lanes.Zero;
        for (nint i = 0; i < count; i++)
        {
            var exponent = new Lanes(factors[i].Exponent);
            var mantissa = new Lanes(factors[i].Mantissa);
            var row = blocks + ((nint)rows[i] * 8 * Parts);
            scale0 = ExtendedNumber.Scale(exponent + row[Exponents] - top0);
            scale1 = ExtendedNumber.Scale(exponent + row[Exponents + 1] - top1);
            sum0 = Vector.MultiplyAddEstimate(scale0, mantissa * row[0], sum0);
            sum1 = Vector.MultiplyAddEstimate(scale1, mantissa * row[1], sum1);
            if (TMeans.AreKept)
            {
                var cost = new Lanes(factors[i].Weighted);
                var term0 = Vector.MultiplyAddEstimate(cost, row[0], mantissa * row[Weighted]);
                var term1 = Vector.MultiplyAddEstimate(cost, row[1], mantissa * row[Weighted + 1]);
                weighted0 = Vector.MultiplyAddEstimate(scale0, term0, weighted0);
                weighted1 = Vector.MultiplyAddEstimate(scale1, term1, weighted1);
            }
        }

        Lanes shift0 = ExtendedNumber.ExponentOf(sum0);
        Lanes shift1 = ExtendedNumber.ExponentOf(sum1);
        result[0] = sum0 * ExtendedNumber.Scale(-shift0);
        result[1] = sum1 * ExtendedNumber.Scale(-shift1);
        result[Exponents] = top0 + shift0;
        result[Exponents + 1] = top1 + shift1;
        if (TMeans.AreKept)
        {
            result[Weighted] = weighted0 * ExtendedNumber.Scale(-shift0);
            result[Weighted + 1] = weighted1 * ExtendedNumber.Scale(-shift1);
        }
    }
}
