using GraphDistances.LinearAlgebra;

namespace Reproduce.Tests;

/// <summary>A planted fault: the entries of every inverse are wrong by a factor.</summary>
internal sealed class SkewedBackend(Func<int, int, double> factor) : Backend
{
    public override string Name => "skewed";

    public override string Description => "";

    internal override bool Invert(SquareMatrix matrix)
    {
        var isDefinite = Managed.Invert(matrix);
        for (var row = 0; row < matrix.Size; row++)
        {
            for (var column = 0; column < matrix.Size; column++)
            {
                matrix[row, column] *= factor(row, column);
            }
        }

        return isDefinite;
    }

    internal override SquareMatrix MultiplyLower(SquareMatrix left, SquareMatrix right) => Managed.MultiplyLower(left, right);
}
