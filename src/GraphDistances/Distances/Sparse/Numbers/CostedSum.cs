using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace GraphDistances.Distances.Sparse.Numbers;

/// <summary>A <see cref="PlainSum"/>, and the same sum with each path weighted by β·cost, which is its −β·∂/∂β.</summary>
internal readonly unsafe record struct CostedSum(double Weight, double Costed) : IPathSum<CostedSum>
{
    public static int Parts => 2;

    public static CostedSum Zero => new(0, 0);

    public static CostedSum One => new(1, 0);

    public bool IsZero => Weight == 0;

    public double Mean => Costed / Weight;

    public static CostedSum operator +(CostedSum a, CostedSum b) => new(a.Weight + b.Weight, a.Costed + b.Costed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CostedSum operator *(CostedSum a, CostedSum b) =>
        new(Underflow.Flushed(a.Weight * b.Weight), Underflow.Flushed((a.Costed * b.Weight) + (a.Weight * b.Costed)));

    public static CostedSum Returns(CostedSum leaving, CostedSum loops)
    {
        var reciprocal = leaving.Weight > 0 ? 1 / leaving.Weight : double.NaN;
        return new(reciprocal, reciprocal * loops.Costed * reciprocal);
    }

    public static CostedSum Load(double* lane) => new(lane[0], lane[Blocks.Lanes]);

    public static void Combine(double* result, double* start, double* blocks, int* rows, CostedSum* factors, int count)
    {
        CombineHalf((Lanes*)result, (Lanes*)start, (Lanes*)blocks, rows, factors, count);
        CombineHalf((Lanes*)result + 4, (Lanes*)start + 4, (Lanes*)blocks + 4, rows, factors, count);
    }

    public void Store(double* lane)
    {
        lane[0] = Weight;
        lane[Blocks.Lanes] = Costed;
    }

    /// <summary>The sums of a whole block would not fit in the registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CombineHalf(Lanes* result, Lanes* start, Lanes* blocks, int* rows, CostedSum* factors, int count)
    {
        var seed = new Lanes(Underflow.Seed);
        Lanes w0 = seed + start[0];
        Lanes w1 = seed + start[1];
        Lanes w2 = seed + start[2];
        Lanes w3 = seed + start[3];
        Lanes c0 = seed + start[8];
        Lanes c1 = seed + start[9];
        Lanes c2 = seed + start[10];
        Lanes c3 = seed + start[11];
        for (nint i = 0; i < count; i++)
        {
            var weight = new Lanes(factors[i].Weight);
            var costed = new Lanes(factors[i].Costed);
            var row = blocks + ((nint)rows[i] * 16);
            w0 = Vector.MultiplyAddEstimate(weight, row[0], w0);
            w1 = Vector.MultiplyAddEstimate(weight, row[1], w1);
            w2 = Vector.MultiplyAddEstimate(weight, row[2], w2);
            w3 = Vector.MultiplyAddEstimate(weight, row[3], w3);
            c0 = Vector.MultiplyAddEstimate(costed, row[0], Vector.MultiplyAddEstimate(weight, row[8], c0));
            c1 = Vector.MultiplyAddEstimate(costed, row[1], Vector.MultiplyAddEstimate(weight, row[9], c1));
            c2 = Vector.MultiplyAddEstimate(costed, row[2], Vector.MultiplyAddEstimate(weight, row[10], c2));
            c3 = Vector.MultiplyAddEstimate(costed, row[3], Vector.MultiplyAddEstimate(weight, row[11], c3));
        }

        result[0] = PortableLanes.Flush(w0);
        result[1] = PortableLanes.Flush(w1);
        result[2] = PortableLanes.Flush(w2);
        result[3] = PortableLanes.Flush(w3);
        result[8] = PortableLanes.Flush(c0);
        result[9] = PortableLanes.Flush(c1);
        result[10] = PortableLanes.Flush(c2);
        result[11] = PortableLanes.Flush(c3);
    }
}
