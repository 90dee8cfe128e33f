using System.Numerics;

namespace GraphDistances.Tests.Distances.Hard;

/// <summary>Mantissa·2^Exponent, with 190 digits and no limit on the exponent: exp(−1e30) is an ordinary number.</summary>
internal readonly record struct Big(BigInteger Mantissa, BigInteger Exponent)
{
    private const int Bits = 640;

    public int Sign => Mantissa.Sign;

    public Big Abs => this with { Mantissa = BigInteger.Abs(Mantissa) };

    public double Value =>
        Math.ScaleB((double)(Mantissa >> (Bits - 62)), (int)BigInteger.Clamp(Exponent + Bits - 62, -5000, 5000));

    /// <summary>The natural logarithm, with the digits of a double also next to 1.</summary>
    public double Log
    {
        get
        {
            var x = (this - 1).Value;
            if (Math.Abs(x) < 1e-4)
            {
                return x - (x * x / 2) + (x * x * x / 3) - (x * x * x * x / 4);
            }

            return Math.Log(new Big(Mantissa, -Bits).Value) + ((double)(Exponent + Bits) * Math.Log(2));
        }
    }

    public static implicit operator Big(double value)
    {
        var exponent = value == 0 ? 0 : Math.ILogB(value) - 60;
        return Rounded(new BigInteger(Math.ScaleB(value, -exponent)), exponent);
    }

    public static Big operator -(Big a) => a with { Mantissa = -a.Mantissa };

    public static Big operator -(Big a, Big b) => a + -b;

    public static Big operator *(Big a, Big b) => Rounded(a.Mantissa * b.Mantissa, a.Exponent + b.Exponent);

    public static Big operator /(Big a, Big b) => Rounded((a.Mantissa << Bits) / b.Mantissa, a.Exponent - b.Exponent - Bits);

    public static Big operator +(Big a, Big b)
    {
        if (a.Sign == 0 || b.Sign == 0)
        {
            return a.Sign == 0 ? b : a;
        }

        var (large, small) = a.Exponent > b.Exponent ? (a, b) : (b, a);
        var gap = large.Exponent - small.Exponent;
        return gap > Bits ? large : Rounded((large.Mantissa << (int)gap) + small.Mantissa, small.Exponent);
    }

    public static Big Sum(int count, Func<int, Big> term) =>
        Enumerable.Range(0, count).Aggregate((Big)0, (sum, i) => sum + term(i));

    public Big Power(int power) => power == 0 ? 1 : this * Power(power - 1);

    public Big Exp()
    {
        var halvings = (int)BigInteger.Max(0, Exponent + Bits + 32);
        var small = this with { Exponent = Exponent - halvings };
        Big sum = 1;
        for (var term = 20; term > 0; term--)
        {
            sum = 1 + (sum * small / term);
        }

        for (var i = 0; i < halvings; i++)
        {
            sum *= sum;
        }

        return sum;
    }

    private static Big Rounded(BigInteger mantissa, BigInteger exponent)
    {
        var extra = (int)BigInteger.Abs(mantissa).GetBitLength() - Bits;
        return mantissa.IsZero ? default : new Big(mantissa >> extra, exponent + extra);
    }
}
