namespace GraphDistances.Formats.Arrays;

/// <summary>A real matrix in a binary file. Its size is known before any entry is touched.</summary>
internal abstract record StoredMatrix(string Name, int Rows, int Columns)
{
    public string Shown => $"{Name} ({Rows}×{Columns})";

    public bool IsVector => Math.Min(Rows, Columns) == 1;

    public int Length => Math.Max(Rows, Columns);

    /// <summary>The entries along its longer side, one line after the other. For vectors and arrays of edges.</summary>
    public double[] ToArray(SourceFile file)
    {
        var most = this is DenseMatrix dense ? dense.Values.Count : Limits.Nodes;
        var values = new double[(long)Rows * Columns <= most ? Rows * Columns : throw file.Damaged()];
        int Place(int row, int column) => Rows > Columns ? (column * Rows) + row : (row * Columns) + column;
        ForEachEntry(file, (row, column, value) => values[Place(row, column)] = value);
        return values;
    }

    /// <summary>Visits the row, column and value of each entry; perhaps not of the zeros.</summary>
    public abstract void ForEachEntry(SourceFile file, Action<int, int, double> visit);
}

internal sealed record DenseMatrix(string Name, int Rows, int Columns, BinaryNumbers Values, bool IsByColumns)
    : StoredMatrix(Name, Rows, Columns)
{
    public override void ForEachEntry(SourceFile file, Action<int, int, double> visit)
    {
        var values = Values;
        if (values.Count != (long)Rows * Columns)
        {
            throw file.Damaged();
        }

        var length = IsByColumns ? Rows : Columns;
        for (var i = 0; i < values.Count; i++)
        {
            var (line, place) = Math.DivRem(i, length);
            visit(IsByColumns ? place : line, IsByColumns ? line : place, values[i]);
        }
    }
}

/// <summary>Compressed sparse columns or rows: the place of each value in its line, and where each line starts.</summary>
internal sealed record CompressedMatrix(
    string Name,
    int Rows,
    int Columns,
    BinaryNumbers Values,
    BinaryNumbers Places,
    BinaryNumbers Starts,
    bool IsByColumns
) : StoredMatrix(Name, Rows, Columns)
{
    public override void ForEachEntry(SourceFile file, Action<int, int, double> visit)
    {
        var lines = IsByColumns ? Columns : Rows;
        var length = IsByColumns ? Rows : Columns;
        for (var line = 0; line < lines; line++)
        {
            var isIntact =
                Starts.Count > lines
                && Starts[line] >= 0
                && Starts[line] <= Starts[line + 1]
                && Starts[line + 1] <= Math.Min(Places.Count, Values.Count);
            if (!isIntact)
            {
                throw file.Damaged();
            }

            for (var i = (int)Starts[line]; i < (int)Starts[line + 1]; i++)
            {
                var place = Places[i] >= 0 && Places[i] < length ? (int)Places[i] : throw file.Damaged();
                visit(IsByColumns ? place : line, IsByColumns ? line : place, Values[i]);
            }
        }
    }
}
