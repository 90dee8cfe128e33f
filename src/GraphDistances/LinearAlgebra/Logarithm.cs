using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphDistances.LinearAlgebra;

/// <summary>
/// The natural logarithm of positive, normal numbers, and NaN for all others. It is several times as fast as the
/// runtime's, which would take longer than a sparse inverse, and within two units of the last place.
/// </summary>
internal static class Logarithm
{
    /// <summary>Added to a whole number below it, this leaves that number in the lowest bits.</summary>
    private const double WholeBits = 1L << 52;

    private const double LeastNormal = 2.2250738585072014e-308;
    private const double OfTwo = 0.6931471805599453;
    private const long BitsOfOne = 0x3FF0_0000_0000_0000;
    private const long BitsOfRootOfHalf = 0x3FE6_A09E_667F_3BCD;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Of(ReadOnlySpan<double> numbers, Span<double> logs)
    {
        var at = 0;
        for (; at + Vector<double>.Count <= numbers.Length; at += Vector<double>.Count)
        {
            Of(new Vector<double>(numbers[at..])).CopyTo(logs[at..]);
        }

        for (; at < numbers.Length; at++)
        {
            logs[at] = Of(new Vector<double>(numbers[at]))[0];
        }
    }

    /// <summary>In place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfOnePlus(Span<double> numbers)
    {
        var at = 0;
        for (; at + Vector<double>.Count <= numbers.Length; at += Vector<double>.Count)
        {
            OfOnePlus(new Vector<double>(numbers[at..])).CopyTo(numbers[at..]);
        }

        for (; at < numbers.Length; at++)
        {
            numbers[at] = OfOnePlus(new Vector<double>(numbers[at]))[0];
        }
    }

    /// <summary>
    /// With x = 2ᵉ·m and m between √½ and √2, ln m = 2·artanh s = 2·(s + s³/3 + s⁵/5…), where s = (m − 1)/(m + 1).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Of(Vector<double> x)
    {
        var bits = Vector.AsVectorInt64(x);
        var biased = (bits + new Vector<long>(BitsOfOne - BitsOfRootOfHalf)) >>> 52;
        var e = (Vector.AsVectorDouble(biased) | new Vector<double>(WholeBits)) - new Vector<double>(WholeBits + 1023);
        var f = Vector.AsVectorDouble(bits - (biased << 52) + new Vector<long>(BitsOfOne)) - Vector<double>.One;
        var s = f / (f + new Vector<double>(2));
        var square = s * s;
        var fourth = square * square;
        var odd = Horner(fourth, 2.0 / 3, 2.0 / 7, 2.0 / 11, 2.0 / 15, 2.0 / 19);
        var even = Horner(fourth, 2.0 / 5, 2.0 / 9, 2.0 / 13, 2.0 / 17, 2.0 / 21);

        // 2s = f − s·f, which keeps the rounding of s out of the leading term.
        var rest = square * Vector.MultiplyAddEstimate(square, even, odd);
        var log = Vector.MultiplyAddEstimate(e, new(OfTwo), Vector.MultiplyAddEstimate(s, rest - f, f));
        var isLargeEnough = Vector.GreaterThanOrEqual<double>(x, new(LeastNormal));
        return log | ~(isLargeEnough & Vector.LessThan<double>(x, new(double.PositiveInfinity)));
    }

    /// <summary>ln(1 + x). Dividing by what was really added undoes the rounding of the sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> OfOnePlus(Vector<double> x)
    {
        var sum = Vector<double>.One + x;
        var added = sum - Vector<double>.One;
        return Vector.ConditionalSelect(Vector.Equals(added, Vector<double>.Zero), x, Of(sum) * (x / added));
    }

    /// <summary>a + b·x + c·x² + d·x³ + e·x⁴</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Horner(Vector<double> x, double a, double b, double c, double d, double e)
    {
        var sum = Vector.MultiplyAddEstimate(x, new(e), new(d));
        sum = Vector.MultiplyAddEstimate(x, sum, new(c));
        sum = Vector.MultiplyAddEstimate(x, sum, new(b));
        return Vector.MultiplyAddEstimate(x, sum, new(a));
    }
}
