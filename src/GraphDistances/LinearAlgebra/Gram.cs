using System.Numerics;
using System.Numerics.Tensors;

namespace GraphDistances.LinearAlgebra;

/// <summary>The two classical ways between similarities and distances. Both work in place.</summary>
internal static class Gram
{
    /// <summary>Δ_st = scale·(k_ss + k_tt − 2k_st), from the lower triangle of K.</summary>
    public static SquareMatrix ToDistances(this SquareMatrix kernel, double scale)
    {
        var diagonal = kernel.Diagonal();
        Computation.For(kernel.Size, s =>
        {
            var row = kernel.Lower(s);
            var t = 0;
            for (; t + Vector<double>.Count <= s; t += Vector<double>.Count)
            {
                var both = new Vector<double>(diagonal[s]) + new Vector<double>(diagonal, t);
                ((both - (2 * new Vector<double>(row[t..]))) * scale).CopyTo(row[t..]);
            }

            for (; t < s; t++)
            {
                row[t] = (diagonal[s] + diagonal[t] - (2 * row[t])) * scale;
            }

            row[s] = 0;
        });
        return kernel.MirrorLower();
    }

    /// <summary>
    /// Centring mixes the largest distances into every entry, which would wipe out far smaller ones. k-means gives the
    /// same clusters without it, so such distances become just −½·Δ.
    /// </summary>
    public static SquareMatrix ToKernelForClustering(this SquareMatrix distances)
    {
        var least = double.PositiveInfinity;
        var most = 0.0;
        for (var s = 1; s < distances.Size; s++)
        {
            least = Math.Min(least, TensorPrimitives.Min<double>(distances.Row(s)[..s]));
            most = Math.Max(most, TensorPrimitives.Max<double>(distances.Row(s)[..s]));
        }

        if (Math.Abs(least) >= 1e-8 * most)
        {
            return distances.ToKernel();
        }

        TensorPrimitives.Multiply(distances.Values, -0.5, distances.Values);
        return distances;
    }

    /// <summary>K = −½·H·Δ·H, with H the centring matrix.</summary>
    public static SquareMatrix ToKernel(this SquareMatrix distances)
    {
        var n = distances.Size;
        var means = new double[n];
        Computation.For(n, i => means[i] = TensorPrimitives.Sum<double>(distances.Row(i)) / n);
        var halfOverall = means.Average() / 2;
        TensorPrimitives.Subtract(means, halfOverall, means);
        Computation.For(n, s =>
        {
            var row = distances.Row(s);
            for (var t = 0; t < n; t++)
            {
                row[t] = (means[s] + means[t] - row[t]) / 2;
            }
        });
        return distances;
    }
}
