using System.Runtime.CompilerServices;

namespace GraphDistances.Distances.Solvers;

/// <summary>A sum of path weights, mantissa·2^exponent, that cannot underflow. It carries the same sum weighted by each path's β·cost.</summary>
internal struct WideNumber(double mantissa, double exponent, double weighted)
{
    private const double SignificantBits = 60;

    public static WideNumber Zero => new(0, double.NegativeInfinity, 0);

    /// <summary>A whole number.</summary>
    public readonly double Exponent => exponent;

    public readonly double Logarithm => Math.Log(mantissa) + (exponent * Math.Log(2));

    public readonly double Mean => weighted / mantissa;

    public readonly double Value => mantissa * Scale(exponent);

    public readonly double WeightedValue => weighted * Scale(exponent);

    /// <summary>The same positive number with its mantissa in [1, 2).</summary>
    public readonly WideNumber Normalized
    {
        get
        {
            var shift = (BitConverter.DoubleToInt64Bits(mantissa) >> 52) - 1023;
            return new(mantissa * Scale(-shift), exponent + shift, weighted * Scale(-shift));
        }
    }

    private readonly double Mantissa => mantissa;

    private readonly double Weighted => weighted;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber operator *(in WideNumber a, in WideNumber b) =>
        new(a.Mantissa * b.Mantissa, a.Exponent + b.Exponent, (a.Weighted * b.Mantissa) + (a.Mantissa * b.Weighted));

    public static WideNumber Of(double value, double mean) => new WideNumber(value, 0, value * mean).Normalized;

    public static WideNumber PowerOfTwo(double power, double mean)
    {
        var whole = Math.Floor(power);
        var fraction = double.Exp2(power - whole);
        return new(fraction, whole, fraction * mean);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(in WideNumber a, in WideNumber b)
    {
        var power = a.Exponent + b.Exponent;
        if (power >= exponent - SignificantBits)
        {
            var term = a * b;
            var top = double.MaxNative(power, exponent);
            var (own, added) = (Scale(exponent - top), Scale(power - top));
            (mantissa, exponent, weighted) = ((mantissa * own) + (term.Mantissa * added), top, (weighted * own) + (term.Weighted * added));
        }
    }

    /// <summary>2^power, straight from the bits; zero below the normal range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Scale(double power) =>
        BitConverter.Int64BitsToDouble(double.ConvertToIntegerNative<long>(double.MaxNative(power + 1023, 0)) << 52);
}
