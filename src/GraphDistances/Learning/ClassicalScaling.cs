using System.Numerics.Tensors;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>One axis of an embedding: its eigenvalue, and each node's coordinate.</summary>
internal sealed record PrincipalAxis(double Eigenvalue, double[] Coordinates);

/// <summary>Classical multidimensional scaling, which squares the distances.</summary>
internal static class ClassicalScaling
{
    /// <summary>The leading axes. One whose eigenvalue is not positive has all coordinates zero.</summary>
    public static PrincipalAxis[] Embed(SquareMatrix distances, int dimensions)
    {
        // A power of two rescales exactly, and keeps the squares from overflowing.
        var unit = Math.ScaleB(1, Math.ILogB(Math.Max(TensorPrimitives.Max<double>(distances.Values), 1e-300)));
        using var gram = SquareMatrix
            .Symmetric(distances.Size, (s, t) => distances[s, t] / unit * (distances[s, t] / unit))
            .ToKernel();
        return
        [
            .. Lanczos
                .Largest(dimensions, gram.Size, gram.Times)
                .Select(pair =>
                {
                    // An eigenvector's sign is arbitrary: fix it by the first clearly non-zero entry.
                    var sign = Math.Sign(pair.Vector.First(entry => Math.Abs(entry) > 0.5 / Math.Sqrt(gram.Size)));
                    var length = sign * unit * Math.Sqrt(Math.Max(0, pair.Value));
                    return new PrincipalAxis(pair.Value * unit * unit, [.. pair.Vector.Select(entry => entry * length)]);
                }),
        ];
    }
}
