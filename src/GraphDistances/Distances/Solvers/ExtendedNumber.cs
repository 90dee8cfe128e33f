using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphDistances.Distances.Solvers;

/// <summary>A sum of path weights that cannot underflow.</summary>
/// <param name="Mantissa">The sum is this times 2^Exponent.</param>
/// <param name="Exponent">A whole number; lower than any other for an empty sum.</param>
/// <param name="Weighted">The mantissa of the same sum with each path weighted by its cost, or β times that.</param>
internal readonly record struct ExtendedNumber(double Mantissa, double Exponent, double Weighted)
{
    /// <summary>Added to a whole number below it, this leaves that number in the lowest bits.</summary>
    private const double WholeBits = 1L << 52;

    /// <summary>Its exponent is finite, so that the difference of two is a number.</summary>
    public static ExtendedNumber Zero => new(0, -1e307, 0);

    public bool IsZero => Mantissa == 0;

    /// <summary>Without a mean.</summary>
    public ExtendedNumber Reciprocal => new ExtendedNumber(1 / Mantissa, -Exponent, 0).Normalized;

    public double Logarithm => Math.Log(Mantissa) + (Exponent * Math.Log(2));

    public double Mean => Weighted / Mantissa;

    public double Value => Math.ScaleB(Mantissa, WholeExponent);

    public double WeightedValue => Math.ScaleB(Weighted, WholeExponent);

    private int WholeExponent => (int)Math.Clamp(Exponent, -4000, 4000);

    /// <summary>The same number with its mantissa in [1, 2), unless it is zero.</summary>
    public ExtendedNumber Normalized
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var shift = ((BitConverter.DoubleToInt64Bits(Mantissa) >> 52) & 0x7FF) - 1023;
            return IsZero ? Zero : new(Mantissa * Scale(-shift), Exponent + shift, Weighted * Scale(-shift));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ExtendedNumber operator *(ExtendedNumber a, ExtendedNumber b) =>
        new(a.Mantissa * b.Mantissa, a.Exponent + b.Exponent, (a.Weighted * b.Mantissa) + (a.Mantissa * b.Weighted));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ExtendedNumber operator +(ExtendedNumber a, ExtendedNumber b)
    {
        var top = double.MaxNative(a.Exponent, b.Exponent);
        var first = Scale(a.Exponent - top);
        var second = Scale(b.Exponent - top);
        return new((a.Mantissa * first) + (b.Mantissa * second), top, (a.Weighted * first) + (b.Weighted * second));
    }

    public static ExtendedNumber Of(double value) =>
        value == 0 ? Zero : new(Math.ScaleB(value, -Math.ILogB(value)), Math.ILogB(value), 0);

    public static ExtendedNumber Of(double value, double mean) => new ExtendedNumber(value, 0, value * mean).Normalized;

    public static ExtendedNumber PowerOfTwo(double power, double mean)
    {
        var whole = Math.Floor(power);
        var fraction = double.Exp2(power - whole);
        return new(fraction, whole, fraction * mean);
    }

    /// <summary>The sum over any number of rounds from a node back to it, whose costs count towards the means.</summary>
    public static ExtendedNumber Returns(ExtendedNumber pivot, ExtendedNumber loops)
    {
        var reciprocal = pivot.Reciprocal;
        return reciprocal with { Weighted = reciprocal.Mantissa * (loops * reciprocal).WeightedValue };
    }

    /// <summary>The whole part of log₂ |x|, straight from the bits; −1023 for zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> ExponentOf(Vector<double> x)
    {
        var biased = Vector.AsVectorDouble(Vector.AsVectorUInt64(Vector.Abs(x)) >> 52);
        return (biased | new Vector<double>(WholeBits)) - new Vector<double>(WholeBits + 1023);
    }

    /// <summary>2^power for whole powers up to 1023, straight from the bits; zero below the normal range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Scale(Vector<double> power)
    {
        var biased = Vector.MaxNative(power, new Vector<double>(-1023)) + new Vector<double>(1023 + WholeBits);
        return Vector.AsVectorDouble(Vector.AsVectorUInt64(biased) << 52);
    }

    /// <summary>2^power, straight from the bits; zero below the normal range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Scale(double power) =>
        BitConverter.Int64BitsToDouble(double.ConvertToIntegerNative<long>(double.MaxNative(power + 1023, 0)) << 52);
}
