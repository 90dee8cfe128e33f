namespace GraphDistances.LinearAlgebra;

/// <summary>Which part of a block holds anything: the rest is zero in a factor, and not wanted in a result.</summary>
internal enum Triangle
{
    Both,
    Lower,
    Upper,
}

/// <summary>A rectangular part of a pinned matrix.</summary>
internal readonly unsafe struct MatrixView(
    double* origin,
    int rows,
    int columns,
    nint rowStep,
    nint columnStep,
    Triangle part = Triangle.Both
)
{
    public int Rows => rows;

    public int Columns => columns;

    public nint RowStep => rowStep;

    public nint ColumnStep => columnStep;

    public Triangle Part => part;

    public MatrixView Lower => new(origin, rows, columns, rowStep, columnStep, Triangle.Lower);

    public MatrixView Transposed =>
        new(
            origin,
            columns,
            rows,
            columnStep,
            rowStep,
            part switch
            {
                Triangle.Lower => Triangle.Upper,
                Triangle.Upper => Triangle.Lower,
                _ => Triangle.Both,
            }
        );

    public ref double this[int row, int column] => ref *At(row, column);

    public static MatrixView Square(double* origin, int size) => new(origin, size, size, size, 1);

    public double* At(int row, int column) => origin + (row * rowStep) + (column * columnStep);

    public MatrixView Slice(int row, int column, int height, int width) =>
        new(At(row, column), height, width, rowStep, columnStep);

    /// <summary>The four blocks made by cutting a square after its first rows and columns.</summary>
    public (MatrixView TopLeft, MatrixView TopRight, MatrixView BottomLeft, MatrixView BottomRight) Split(int first)
    {
        var rest = rows - first;
        return (
            Slice(0, 0, first, first),
            Slice(0, first, first, rest),
            Slice(first, 0, rest, first),
            Slice(first, first, rest, rest)
        );
    }

    /// <summary>The columns outside which these rows are zero.</summary>
    public (int First, int End) Support(int firstRow, int endRow) =>
        (part == Triangle.Upper ? firstRow : 0, part == Triangle.Lower ? Math.Min(endRow, columns) : columns);

    /// <summary>Zeroes a block that is stored by rows.</summary>
    public void Clear()
    {
        for (var i = 0; i < rows; i++)
        {
            new Span<double>(At(i, 0), columns).Clear();
        }
    }
}
