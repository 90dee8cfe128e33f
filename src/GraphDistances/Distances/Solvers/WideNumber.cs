using System.Runtime.CompilerServices;

namespace GraphDistances.Distances.Solvers;

/// <summary>A sum of path weights that cannot underflow.</summary>
/// <param name="Mantissa">The sum is this times 2^Exponent.</param>
/// <param name="Exponent">A whole number; −∞ for an empty sum.</param>
/// <param name="Weighted">The mantissa of the same sum with each path weighted by its β·cost.</param>
internal readonly record struct WideNumber(double Mantissa, double Exponent, double Weighted)
{
    public double Logarithm => Math.Log(Mantissa) + (Exponent * Math.Log(2));

    public double Mean => Weighted / Mantissa;

    public double Value => Mantissa * Scale(Exponent);

    public double WeightedValue => Weighted * Scale(Exponent);

    /// <summary>The same positive number with its mantissa in [1, 2).</summary>
    public WideNumber Normalized
    {
        get
        {
            var shift = (BitConverter.DoubleToInt64Bits(Mantissa) >> 52) - 1023;
            return new(Mantissa * Scale(-shift), Exponent + shift, Weighted * Scale(-shift));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber operator *(WideNumber a, WideNumber b) =>
        new(a.Mantissa * b.Mantissa, a.Exponent + b.Exponent, (a.Weighted * b.Mantissa) + (a.Mantissa * b.Weighted));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber operator +(WideNumber a, WideNumber b)
    {
        var top = double.MaxNative(a.Exponent, b.Exponent);
        var first = Scale(a.Exponent - top);
        var second = Scale(b.Exponent - top);
        return new((a.Mantissa * first) + (b.Mantissa * second), top, (a.Weighted * first) + (b.Weighted * second));
    }

    public static WideNumber Of(double value, double mean) => new WideNumber(value, 0, value * mean).Normalized;

    public static WideNumber PowerOfTwo(double power, double mean)
    {
        var whole = Math.Floor(power);
        var fraction = double.Exp2(power - whole);
        return new(fraction, whole, fraction * mean);
    }

    /// <summary>2^power, straight from the bits; zero below the normal range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Scale(double power) =>
        BitConverter.Int64BitsToDouble(double.ConvertToIntegerNative<long>(double.MaxNative(power + 1023, 0)) << 52);
}
