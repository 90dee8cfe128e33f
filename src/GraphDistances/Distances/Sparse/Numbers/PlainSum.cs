using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace GraphDistances.Distances.Sparse.Numbers;

/// <summary>The paths' total weight, as a double. See <see cref="Underflow"/> for what becomes of tiny ones.</summary>
internal readonly unsafe record struct PlainSum(double Weight) : IPathSum<PlainSum>
{
    public static int Parts => 1;

    public static PlainSum Zero => new(0);

    public static PlainSum One => new(1);

    public bool IsZero => Weight == 0;

    public static PlainSum operator +(PlainSum a, PlainSum b) => new(a.Weight + b.Weight);

    public static PlainSum operator *(PlainSum a, PlainSum b) => new(Underflow.Flushed(a.Weight * b.Weight));

    public static PlainSum Returns(PlainSum leaving, PlainSum loops) => new(leaving.Weight > 0 ? 1 / leaving.Weight : double.NaN);

    public static PlainSum Load(double* lane) => new(*lane);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Combine(double* result, double* start, double* blocks, int* rows, PlainSum* factors, int count)
    {
        var seed = new Lanes(Underflow.Seed);
        var from = (Lanes*)start;
        Lanes s0 = seed + from[0];
        Lanes s1 = seed + from[1];
        Lanes s2 = seed + from[2];
        Lanes s3 = seed + from[3];
        Lanes s4 = seed + from[4];
        Lanes s5 = seed + from[5];
        Lanes s6 = seed + from[6];
        Lanes s7 = seed + from[7];
        for (nint i = 0; i < count; i++)
        {
            var factor = new Lanes(factors[i].Weight);
            var row = (Lanes*)blocks + ((nint)rows[i] * 8);
            s0 = Vector.MultiplyAddEstimate(factor, row[0], s0);
            s1 = Vector.MultiplyAddEstimate(factor, row[1], s1);
            s2 = Vector.MultiplyAddEstimate(factor, row[2], s2);
            s3 = Vector.MultiplyAddEstimate(factor, row[3], s3);
            s4 = Vector.MultiplyAddEstimate(factor, row[4], s4);
            s5 = Vector.MultiplyAddEstimate(factor, row[5], s5);
            s6 = Vector.MultiplyAddEstimate(factor, row[6], s6);
            s7 = Vector.MultiplyAddEstimate(factor, row[7], s7);
        }

        var to = (Lanes*)result;
        to[0] = PortableLanes.Flush(s0);
        to[1] = PortableLanes.Flush(s1);
        to[2] = PortableLanes.Flush(s2);
        to[3] = PortableLanes.Flush(s3);
        to[4] = PortableLanes.Flush(s4);
        to[5] = PortableLanes.Flush(s5);
        to[6] = PortableLanes.Flush(s6);
        to[7] = PortableLanes.Flush(s7);
    }

    public void Store(double* lane) => *lane = Weight;
}
