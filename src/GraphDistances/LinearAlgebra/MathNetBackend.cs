using MathNet.Numerics;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace GraphDistances.LinearAlgebra;

/// <summary>Whichever provider MathNet has active. It wants whole arrays by columns, so every call works on copies.</summary>
internal sealed class MathNetBackend : Backend
{
    private static readonly Lock Gate = new();

    public override string Name => "mathnet";

    public override string Description => $"provider {Version}";

    internal override string Version => LinearAlgebraControl.Provider.ToString()!;

    internal override bool Invert(SquareMatrix matrix)
    {
        var n = matrix.Size;
        var provider = Provider();
        using var progress = Progress.Begin("inverting", 7);
        var factor = matrix.MirrorLower().Values.ToArray();
        try
        {
            provider.CholeskyFactor(factor, n);
        }
        catch (ArgumentException)
        {
            return false;
        }

        // The factor takes n³/3 operations, and solving for the unit matrix 2n³.
        progress.Advance(1);
        var inverse = new double[n * n];
        for (var i = 0; i < n; i++)
        {
            inverse[(i * n) + i] = 1;
        }

        provider.CholeskySolveFactored(factor, n, inverse, n);
        inverse.CopyTo(matrix.Values);
        matrix.MirrorLower();
        return true;
    }

    internal override SquareMatrix MultiplyLower(SquareMatrix left, SquareMatrix right)
    {
        var n = left.Size;
        var provider = Provider();
        var product = new SquareMatrix(n);
        using var progress = Progress.Begin("multiplying", n);

        // By columns, each matrix is its own transpose, and (L·R)ᵀ = Rᵀ·Lᵀ.
        var rightByColumns = right.Values.ToArray();
        for (var row = 0; row < n; row += StripRows)
        {
            var rows = Math.Min(StripRows, n - row);
            var strip = new double[rows * n];
            provider.MatrixMultiply(rightByColumns, n, n, left.Values.Slice(row * n, rows * n).ToArray(), n, rows, strip);
            strip.CopyTo(product.Values[(row * n)..]);
            progress.Advance(rows);
        }

        return product;
    }

    /// <summary>MathNet has one number of threads for the whole process.</summary>
    private static ILinearAlgebraProvider Provider()
    {
        lock (Gate)
        {
            if (Control.MaxDegreeOfParallelism != Computation.Threads)
            {
                Control.MaxDegreeOfParallelism = Computation.Threads;
            }

            return LinearAlgebraControl.Provider;
        }
    }
}
