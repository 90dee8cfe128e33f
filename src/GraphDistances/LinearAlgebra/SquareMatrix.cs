using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace GraphDistances.LinearAlgebra;

/// <summary>
/// A dense n×n matrix of distances or similarities. Disposing of it is optional, and frees its memory for the next one.
/// </summary>
public sealed class SquareMatrix : IDisposable
{
    /// <summary>The library's own results are symmetric and finite. A matrix that a user gave must be checked.</summary>
    private readonly bool isGiven;

    private double[] values;

    /// <summary>Copies a square array.</summary>
    public SquareMatrix(double[,] entries)
        : this(entries.GetLength(0))
    {
        BadInputException.ThrowUnless(entries.GetLength(1) == Size, "The array is not square.");
        isGiven = true;
        for (var i = 0; i < Size; i++)
        {
            MemoryMarshal.CreateSpan(ref entries[i, 0], Size).CopyTo(Row(i));
        }
    }

    /// <summary>A matrix whose entries are yet to be set.</summary>
    internal SquareMatrix(int size)
    {
        Size = size;
        values = MatrixMemory.Take(size * size);
    }

    /// <summary>The number of rows, and of columns.</summary>
    public int Size { get; }

    /// <summary>The largest certified relative error of an entry, if the matrix comes from an iterative solver.</summary>
    public double? CertifiedGap { get; internal set; }

    internal Span<double> Values => values.AsSpan(0, Size * Size);

    /// <summary>The entry for two nodes, numbered from 0.</summary>
    public double this[int row, int column]
    {
        get => Row(row)[column];
        internal set => Row(row)[column] = value;
    }

    /// <summary>Copies a square matrix of MathNet's.</summary>
    public static SquareMatrix FromMathNet(Matrix<double> matrix) => new(matrix.ToArray());

    /// <summary>A copy, as a dense matrix of MathNet's.</summary>
    public Matrix<double> ToMathNet() => Matrix<double>.Build.Dense(Size, Size, (row, column) => this[row, column]);

    /// <summary>A copy of the entries.</summary>
    public double[,] ToArray()
    {
        var copy = new double[Size, Size];
        for (var i = 0; i < Size; i++)
        {
            Row(i).CopyTo(MemoryMarshal.CreateSpan(ref copy[i, 0], Size));
        }

        return copy;
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        MatrixMemory.Return(values);
        values = [];
    }

    internal static SquareMatrix Filled(int size, double value)
    {
        var matrix = new SquareMatrix(size);
        Computation.For(size, i => matrix.Row(i).Fill(value));
        return matrix;
    }

    /// <summary>A symmetric matrix from a formula for the entries with column ≤ row.</summary>
    internal static SquareMatrix Symmetric(int size, Func<int, int, double> entry)
    {
        var matrix = new SquareMatrix(size);
        Computation.For(size, i =>
        {
            var row = matrix.Lower(i);
            for (var j = 0; j <= i; j++)
            {
                row[j] = entry(i, j);
            }
        });
        return matrix.MirrorLower();
    }

    internal Span<double> Row(int row) => Values.Slice(row * Size, Size);

    /// <summary>A row up to the diagonal, included.</summary>
    internal Span<double> Lower(int row) => Values.Slice(row * Size, row + 1);

    internal double[] Diagonal() => [.. Enumerable.Range(0, Size).Select(i => this[i, i])];

    /// <summary>The row and column of an entry that is NaN or infinite, if there is one.</summary>
    internal (int Row, int Column)? FirstNotFinite()
    {
        var at = TensorPrimitives.IndexOfMaxMagnitude<double>(Values);
        return double.IsFinite(Values[at]) ? null : (at / Size, at % Size);
    }

    internal double[] Times(double[] vector)
    {
        var product = new double[Size];
        Computation.For(Size, i => product[i] = TensorPrimitives.Dot<double>(Row(i), vector));
        return product;
    }

    /// <summary>This matrix if it is the library's own, and otherwise a copy that is symmetric to the last bit.</summary>
    /// <exception cref="BadInputException">It is not finite, or not symmetric but for rounding.</exception>
    internal SquareMatrix ExactlySymmetric()
    {
        if (!isGiven)
        {
            return this;
        }

        BadInputException.ThrowUnless(
            Size > 0 && TensorPrimitives.IsFiniteAll<double>(Values),
            "The matrix must have entries, and all must be finite."
        );
        var rounding = 1e-9 * Math.Abs(TensorPrimitives.MaxMagnitude<double>(Values));
        for (var i = 0; i < Size; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (Math.Abs(this[i, j] - this[j, i]) > rounding)
                {
                    throw new BadInputException($"The matrix is not symmetric at [{i}, {j}]. Use (M + Mᵀ) / 2.");
                }
            }
        }

        return Copy().MirrorLower();
    }

    internal SquareMatrix Copy()
    {
        var copy = new SquareMatrix(Size);
        Computation.For(Size, i => Row(i).CopyTo(copy.Row(i)));
        return copy;
    }
}
