using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace GraphDistances.LinearAlgebra;

/// <param name="Pairs">Each eigenvalue with its vector, the largest first.</param>
/// <param name="Next">The eigenvalue after those, or 0 if there is none. It is exact enough to tell it from the last.</param>
/// <param name="Scale">About the largest size of any eigenvalue.</param>
internal sealed record LeadingEigenpairs(List<(double Value, double[] Vector)> Pairs, double Next, double Scale)
{
    /// <summary>
    /// Those with positive values. Any that tie with the next are left out too, as only chance could choose among them.
    /// </summary>
    public List<(double Value, double[] Vector)> Distinct =>
        Pairs.FindAll(pair => pair.Value > Math.Max(0, Next) + (1e-9 * Scale));
}

/// <summary>
/// The leading eigenvectors of a dense symmetric matrix. They are improved as one block, so one pass over the matrix serves
/// them all, and eigenvalues that lie close together, as a kernel's do, cost little more.
/// </summary>
internal sealed class Lanczos
{
    private const int MostRestarts = 500;

    /// <summary>The residual that is accepted, as a share of the largest eigenvalue.</summary>
    private const double Tolerance = 1e-11;

    private readonly SquareMatrix matrix;

    /// <summary>Orthonormal vectors, the matrix times each of them, and the inner products of the two.</summary>
    private List<double[]> basis = [];
    private List<double[]> images = [];
    private readonly double[,] projected;

    private Lanczos(SquareMatrix matrix, int mostVectors)
    {
        this.matrix = matrix;
        projected = new double[mostVectors, mostVectors];
    }

    public static LeadingEigenpairs Leading(SquareMatrix matrix, int count)
    {
        var block = Math.Min(count + 1, matrix.Size);

        // A larger basis converges in fewer steps, but its own eigenvectors take longer.
        var mostVectors = Math.Clamp(14 * block, 60, Math.Max(500, 4 * block));
        var search = new Lanczos(matrix, Math.Min(mostVectors, matrix.Size));
        var random = new SeededRandom(0);
        double[] RandomVector(int _) => [.. Enumerable.Range(0, matrix.Size).Select(_ => random.NextDouble() - 0.5)];
        var directions = Enumerable.Range(0, block).Select(RandomVector).ToList();
        for (var restart = 0; restart < MostRestarts; restart++)
        {
            while (directions.Count > 0 && search.basis.Count + directions.Count <= mostVectors)
            {
                directions = search.Extend(directions);
            }

            var (values, mixtures) = search.Approximations();
            var largest = Math.Max(values[0], -values[^1]);
            var vectors = Mix(search.basis, mixtures[..block]);
            var residuals = Mix(search.images, mixtures[..block]);
            directions = [];
            for (var k = 0; k < block; k++)
            {
                TensorPrimitives.MultiplyAdd<double>(vectors[k], -values[k], residuals[k], residuals[k]);

                // The one beyond the count need only be told apart from the last.
                var allowed = Math.Max(Tolerance * largest, k == count ? (values[k - 1] - values[k]) / 100 : 0);
                if (TensorPrimitives.Norm<double>(residuals[k]) > allowed)
                {
                    directions.Add(residuals[k]);
                }
            }

            if (directions.Count == 0 || search.basis.Count == matrix.Size)
            {
                return new([.. values.Zip(vectors).Take(count)], Next: values.ElementAtOrDefault(count), Scale: largest);
            }

            search.Restart(values, mixtures[..Math.Min(mixtures.Length, 2 * block)]);
        }

        throw new BadInputException("The leading eigenvalues are too nearly equal to be told apart. Use another value.");
    }

    private static List<double[]> Mix(List<double[]> vectors, double[][] mixtures)
    {
        var mixed = new List<double[]>();
        foreach (var weights in mixtures)
        {
            var sum = new double[vectors[0].Length];
            for (var i = 0; i < vectors.Count; i++)
            {
                TensorPrimitives.MultiplyAdd<double>(vectors[i], weights[i], sum, sum);
            }

            mixed.Add(sum);
        }

        return mixed;
    }

    /// <summary>Adds what is new in these directions to the basis, and returns the matrix times that.</summary>
    private List<double[]> Extend(List<double[]> directions)
    {
        var first = basis.Count;
        foreach (var direction in directions)
        {
            var length = TensorPrimitives.Norm<double>(direction);
            if (Orthonormalize(direction) > 1e-8 * length && basis.Count < matrix.Size)
            {
                basis.Add(direction);
                images.Add(new double[matrix.Size]);
            }
        }

        Computation.For(matrix.Size, row =>
        {
            for (var k = first; k < basis.Count; k++)
            {
                images[k][row] = TensorPrimitives.Dot<double>(matrix.Row(row), basis[k]);
            }
        });
        for (var k = first; k < basis.Count; k++)
        {
            for (var other = 0; other <= k; other++)
            {
                projected[k, other] = TensorPrimitives.Dot<double>(images[k], basis[other]);
            }
        }

        return images[first..].ConvertAll(image => image.ToArray());
    }

    /// <summary>Returns the length that was left. The second pass removes what rounding left of the first.</summary>
    private double Orthonormalize(double[] vector)
    {
        foreach (var other in basis.Concat(basis))
        {
            TensorPrimitives.MultiplyAdd<double>(other, -TensorPrimitives.Dot<double>(vector, other), vector, vector);
        }

        var length = TensorPrimitives.Norm<double>(vector);
        TensorPrimitives.Divide(vector, length, vector);
        return length;
    }

    /// <summary>The best that the basis allows, the largest value first. Each vector is a mixture of the basis.</summary>
    private (double[] Values, double[][] Mixtures) Approximations()
    {
        var small = Matrix<double>.Build.Dense(basis.Count, basis.Count, (i, j) => projected[Math.Max(i, j), Math.Min(i, j)]);
        var eigen = small.Evd(Symmetricity.Symmetric);
        return ([.. eigen.EigenValues.Select(value => value.Real).Reverse()], [.. eigen.EigenVectors.ToColumnArrays().Reverse()]);
    }

    private void Restart(double[] values, double[][] kept)
    {
        basis = Mix(basis, kept);
        images = Mix(images, kept);
        Array.Clear(projected);
        for (var k = 0; k < kept.Length; k++)
        {
            projected[k, k] = values[k];
        }
    }
}
