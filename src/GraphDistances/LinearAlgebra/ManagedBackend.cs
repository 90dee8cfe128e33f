using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GraphDistances.LinearAlgebra;

/// <summary>Cholesky and inverse by recursive halving, so that nearly all of the n³ operations are products.</summary>
/// <param name="wide">Whether to use the 512-bit kernel. Without AVX-512 the runtime emulates it, which lets any machine test it.</param>
internal sealed unsafe class ManagedBackend(bool wide) : Backend
{
    /// <summary>A whole number of the product's tiles each way.</summary>
    private const int SmallestBlock = 24;

    public ManagedBackend()
        : this(WideLanes.IsSupported) { }

    public override string Name => "managed";

    public override string Description =>
        $"{(wide ? 512 : PortableBits)}-bit vectors on {RuntimeInformation.ProcessArchitecture}";

    private static int PortableBits => Vector.IsHardwareAccelerated ? 8 * Vector<byte>.Count : 64;

    internal override bool Invert(SquareMatrix matrix)
    {
        using var progress = Progress.Begin("inverting", Math.Pow(matrix.Size, 3) / 2);
        using var scratch = new SquareMatrix(matrix.Size);
        fixed (double* matrixStart = matrix.Values)
        fixed (double* scratchStart = scratch.Values)
        {
            var a = MatrixView.Square(matrixStart, matrix.Size);
            var x = MatrixView.Square(scratchStart, matrix.Size);
            if (!InvertFactor(a, x, progress))
            {
                return false;
            }

            Computation.For(matrix.Size, i => matrix.Lower(i).Clear());
            Add(a.Lower, 1, x.Lower.Transposed, x.Lower, progress);
        }

        matrix.MirrorLower();
        return true;
    }

    internal override SquareMatrix MultiplyLower(SquareMatrix left, SquareMatrix right)
    {
        var n = left.Size;
        var product = SquareMatrix.Filled(n, 0);
        using var progress = Progress.Begin("multiplying", Math.Pow(n, 3) / 2);
        fixed (double* a = left.Values)
        fixed (double* b = right.Values)
        fixed (double* c = product.Values)
        {
            Add(MatrixView.Square(c, n).Lower, 1, MatrixView.Square(a, n), MatrixView.Square(b, n), progress);
        }

        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool InvertSmallFactor(MatrixView a, MatrixView x)
    {
        x.Clear();
        for (var i = 0; i < a.Rows; i++)
        {
            double* row = a.At(i, 0);
            double* inverse = x.At(i, 0);
            for (var j = 0; j <= i; j++)
            {
                var sum = row[j];
                var above = a.At(j, 0);
                for (var k = 0; k < j; k++)
                {
                    sum -= row[k] * above[k];
                }

                if (j == i && !(sum > 0))
                {
                    return false;
                }

                row[j] = j < i ? Underflow.Flushed(sum * x[j, j]) : Math.Sqrt(sum);
            }

            inverse[i] = 1 / row[i];
            for (var k = 0; k < i; k++)
            {
                var factor = row[k] * inverse[i];
                var above = x.At(k, 0);
                for (var j = 0; j <= k; j++)
                {
                    inverse[j] = Underflow.Flushed(inverse[j] - (factor * above[j]));
                }
            }
        }

        return true;
    }

    /// <summary>Sets X = L⁻¹ where A = L·Lᵀ, using up A.</summary>
    private bool InvertFactor(MatrixView a, MatrixView x, ProgressStep progress)
    {
        if (a.Rows <= SmallestBlock)
        {
            return InvertSmallFactor(a, x);
        }

        var half = (a.Rows + SmallestBlock) / (2 * SmallestBlock) * SmallestBlock;
        var (a11, _, a21, a22) = a.Split(half);
        var (x11, x12, x21, x22) = x.Split(half);
        if (!InvertFactor(a11, x11, progress))
        {
            return false;
        }

        // Tiles that lie across the diagonal read this far into the zero block.
        var overhang = Math.Min(SmallestBlock, x12.Columns);
        x12.Slice(half - SmallestBlock, 0, SmallestBlock, overhang).Clear();

        var l21 = x21;
        Set(l21, 1, a21, x11.Lower.Transposed, progress);
        Add(a22.Lower, -1, l21, l21.Transposed, progress);
        if (!InvertFactor(a22, x22, progress))
        {
            return false;
        }

        // X₂₁ = −X₂₂·L₂₁·X₁₁
        Set(a21, 1, l21, x11.Lower, progress);
        Set(x21, -1, x22.Lower, a21, progress);
        return true;
    }

    private void Set(MatrixView c, double sign, MatrixView a, MatrixView b, ProgressStep progress)
    {
        c.Clear();
        Add(c, sign, a, b, progress);
    }

    private void Add(MatrixView c, double sign, MatrixView a, MatrixView b, ProgressStep progress)
    {
        if (wide)
        {
            DenseProduct<WideLanes, Vector512<double>>.Add(c, sign, a, b, progress);
        }
        else
        {
            DenseProduct<PortableLanes, Vector<double>>.Add(c, sign, a, b, progress);
        }
    }
}
