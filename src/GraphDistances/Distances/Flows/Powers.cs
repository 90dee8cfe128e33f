using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphDistances.Distances.Flows;

/// <summary>x ↦ xᵉ for x ≥ 0, as a type, so that each loop is compiled with the cheapest form of its power.</summary>
internal interface IPower
{
    Vector<double> Of(Vector<double> x);
}

internal readonly struct FirstPower : IPower
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Of(Vector<double> x) => x;
}

internal readonly struct ThirdPower : IPower
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Of(Vector<double> x) => x * x * x;
}

/// <summary>An exponent that is a multiple of ¼ needs only products and square roots.</summary>
internal readonly struct QuarterPower(double exponent) : IPower
{
    private readonly int quarters = (int)Math.Round(4 * exponent);

    public static bool Fits(double exponent) => exponent < 1000 && Math.Abs((4 * exponent) - Math.Round(4 * exponent)) < 1e-12;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Of(Vector<double> x)
    {
        var power = (quarters & 4) != 0 ? x : Vector<double>.One;
        if ((quarters & 3) != 0)
        {
            var root = Vector.SquareRoot(x);
            power = (quarters & 2) != 0 ? power * root : power;
            power = (quarters & 1) != 0 ? power * Vector.SquareRoot(root) : power;
        }

        for (var bits = quarters >> 3; bits != 0; bits >>= 1)
        {
            x *= x;
            power = (bits & 1) != 0 ? power * x : power;
        }

        return power;
    }
}

internal readonly struct AnyPower(double exponent) : IPower
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Of(Vector<double> x) =>
        Vector.Exp(Vector.MaxNative(exponent * Vector.Log(Vector.MaxNative(x, new(1e-300))), new(-600)));
}
