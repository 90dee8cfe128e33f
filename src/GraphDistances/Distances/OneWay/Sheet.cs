using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.OneWay;

/// <summary>A number for each node and target. Targets lie side by side, in strips that are one block wide.</summary>
internal sealed unsafe class Sheet<T> : IDisposable
    where T : unmanaged, IPathSum<T>
{
    private readonly Blocks<T> blocks;

    /// <summary>All zero.</summary>
    public Sheet(int rows, int columns)
    {
        Rows = rows;
        Columns = columns;
        blocks = new Blocks<T>((rows + 1L) * Strips);
        Computation.For(Strips, strip =>
        {
            for (var row = 0; row <= rows; row++)
            {
                blocks.Clear((strip * (rows + 1L)) + row);
            }
        });
    }

    /// <summary>One more row follows these. It is one where tolls are paid, and zero elsewhere.</summary>
    public int Rows { get; }

    public int Columns { get; }

    public int Strips => Blocks.For(Columns);

    public double* Zeros => blocks.Zeros;

    public T this[int row, int column]
    {
        get => T.Load(Block(column / Blocks.Lanes, row) + (column % Blocks.Lanes));
        set => value.Store(Block(column / Blocks.Lanes, row) + (column % Blocks.Lanes));
    }

    public double* Block(int strip, int row) => blocks[(strip * (Rows + 1L)) + row];

    /// <summary>Copies a row from a sheet that has the same columns.</summary>
    public void SetRow(int row, Sheet<T> other, int otherRow)
    {
        for (var strip = 0; strip < Strips; strip++)
        {
            var size = Blocks<T>.Doubles;
            new Span<double>(other.Block(strip, otherRow), size).CopyTo(new Span<double>(Block(strip, row), size));
        }
    }

    /// <summary>Copies so many columns from a sheet that has the same rows.</summary>
    public void SetColumns(int first, Sheet<T> other, int otherFirst, int count)
    {
        for (var row = 0; row < Rows; row++)
        {
            for (var i = 0; i < count; i++)
            {
                this[row, first + i] = other[row, otherFirst + i];
            }
        }
    }

    public void Dispose() => blocks.Dispose();
}
