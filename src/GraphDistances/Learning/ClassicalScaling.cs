using System.Numerics.Tensors;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>One axis of an embedding.</summary>
/// <param name="Eigenvalue">How much of the spread lies along it.</param>
/// <param name="Coordinates">Each node's place on it.</param>
public sealed record PrincipalAxis(double Eigenvalue, IReadOnlyList<double> Coordinates);

/// <summary>Classical multidimensional scaling, which squares the distances.</summary>
public static class ClassicalScaling
{
    /// <summary>The leading axes, the widest first. One whose eigenvalue is not positive has all coordinates zero.</summary>
    /// <exception cref="BadInputException">The matrix is not symmetric and finite, or has fewer nodes than dimensions.</exception>
    public static IReadOnlyList<PrincipalAxis> Embed(SquareMatrix distances, int dimensions)
    {
        BadInputException.ThrowUnless(
            dimensions >= 1 && dimensions <= distances.Size,
            $"Ask for 1 to {distances.Size} dimensions."
        );
        var d = distances.ExactlySymmetric();

        // A power of two rescales exactly, and keeps the squares from overflowing.
        var unit = Math.ScaleB(1, Math.ILogB(Math.Max(TensorPrimitives.Max<double>(d.Values), 1e-300)));
        using var gram = SquareMatrix.Symmetric(d.Size, (s, t) => d[s, t] / unit * (d[s, t] / unit)).ToKernel();
        var axes = new List<PrincipalAxis>();
        foreach (var (eigenvalue, vector) in Lanczos.Leading(gram, dimensions).Pairs)
        {
            // An eigenvector's sign is arbitrary: fix it by the first clearly non-zero entry.
            var sign = Math.Sign(vector.First(entry => Math.Abs(entry) > 0.5 / Math.Sqrt(gram.Size)));
            var length = sign * unit * Math.Sqrt(Math.Max(0, eigenvalue));
            axes.Add(new PrincipalAxis(eigenvalue * unit * unit, Array.ConvertAll(vector, entry => entry * length)));
        }

        return axes;
    }
}
