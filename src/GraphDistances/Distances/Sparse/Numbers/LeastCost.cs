using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace GraphDistances.Distances.Sparse.Numbers;

/// <summary>The cost of the cheapest of the paths. With these numbers, the inverse is the matrix of shortest paths.</summary>
internal readonly unsafe record struct LeastCost(double Cost) : IPathSum<LeastCost>
{
    public static int Parts => 1;

    public static LeastCost Zero => new(double.PositiveInfinity);

    public static LeastCost One => new(0);

    public bool IsZero => double.IsPositiveInfinity(Cost);

    public static LeastCost operator +(LeastCost a, LeastCost b) => new(double.MinNative(a.Cost, b.Cost));

    public static LeastCost operator *(LeastCost a, LeastCost b) => new(a.Cost + b.Cost);

    public static LeastCost Returns(LeastCost leaving, LeastCost loops) => One;

    public static LeastCost Load(double* lane) => new(*lane);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Combine(double* result, double* start, double* blocks, int* rows, LeastCost* factors, int count)
    {
        for (var half = 0; half < 8; half += 4)
        {
            var from = (Lanes*)start + half;
            Lanes s0 = from[0];
            Lanes s1 = from[1];
            Lanes s2 = from[2];
            Lanes s3 = from[3];
            for (nint i = 0; i < count; i++)
            {
                var cost = new Lanes(factors[i].Cost);
                var row = (Lanes*)blocks + ((nint)rows[i] * 8) + half;
                s0 = Vector.MinNative(s0, cost + row[0]);
                s1 = Vector.MinNative(s1, cost + row[1]);
                s2 = Vector.MinNative(s2, cost + row[2]);
                s3 = Vector.MinNative(s3, cost + row[3]);
            }

            var to = (Lanes*)result + half;
            to[0] = s0;
            to[1] = s1;
            to[2] = s2;
            to[3] = s3;
        }
    }

    public void Store(double* lane) => *lane = Cost;
}
