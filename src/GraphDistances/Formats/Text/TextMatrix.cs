namespace GraphDistances.Formats.Text;

/// <summary>A dense matrix in delimited text, with or without names above and beside it. An empty cell is no edge.</summary>
internal sealed record TextMatrix(List<Row> Body, string[]? ColumnNames, bool HasRowNames)
{
    public int Size => Body.Count;

    public bool CouldBeEdges => Size + (HasRowNames ? 1 : 0) <= 3 && !(HasRowNames && ColumnNames is not null);

    /// <summary>Symmetric or with a zero diagonal, which a list of edges is only by chance.</summary>
    public bool LooksLikeAffinities =>
        Enumerable.Range(0, Size).All(i => NumberReader.Parse(Cell(i, i).Replace(',', '.')) == 0)
        || (Size > 2 && Enumerable.Range(0, Size).All(i => Enumerable.Range(0, i).All(j => Cell(i, j) == Cell(j, i))));

    /// <summary>Null unless the last rows form a square of numbers.</summary>
    public static TextMatrix? Find(List<Row> rows)
    {
        var start = rows.FindLastIndex(row => !row.Fields.Skip(1).All(text => text == "" || NumberReader.IsNumber(text))) + 1;
        while (start < rows.Count && rows[start].Fields is [var title] && !NumberReader.IsNumber(title))
        {
            start++;
        }

        // The names above the columns may be numbers themselves.
        return WithNames(rows, start)
            ?? WithNames(rows, start + 1)
            ?? WithoutRowNames(rows, start)
            ?? WithoutRowNames(rows, start + 1);
    }

    public void AddTo(RawGraph raw)
    {
        raw.Notes.Add("matrix");
        if (!HasRowNames && ColumnNames is null)
        {
            raw.AddNumberedNodes(Size, Size, Body[0].Line);
        }

        for (var i = raw.Names.Count; i < Size; i++)
        {
            raw.NewNode(HasRowNames ? Body[i][0] : ColumnNames![i], Body[i].Line);
        }

        var numbers = new NumberReader(raw);
        int[] columns = [.. Enumerable.Range(0, Size).Select(j => ColumnNames is null ? j : raw.Find(ColumnNames[j]) ?? j)];
        for (var i = 0; i < Size; i++)
        {
            for (var j = 0; j < Size; j++)
            {
                raw.AddEntry(i, columns[j], Cell(i, j) == "" ? 0 : numbers.Read(Cell(i, j), Body[i].Line), Body[i].Line);
            }
        }

        numbers.Finish();
    }

    /// <summary>
    /// The same names above the columns and beside the rows, in any order; the corner may be filled, empty or left out.
    /// </summary>
    private static TextMatrix? WithNames(List<Row> rows, int start)
    {
        var size = rows.Count - start;
        if (
            start < 1
            || size < 2
            || rows[start - 1].Fields.Length - size is not (0 or 1)
            || rows.Skip(start).Any(row => row.Fields.Length > size + 1)
        )
        {
            return null;
        }

        var names = rows[start - 1].Fields[^size..];
        var body = rows[start..];
        var hasRoomForNames = rows[start - 1].Fields.Length > size || body.Any(row => row.Fields.Length > size);
        var areSame = names.Distinct().Count() == size && names.ToHashSet().SetEquals(body.Select(row => row[0]));
        var isAllNumbers = body.Prepend(rows[start - 1]).All(row => row.Fields.All(NumberReader.IsNumber));
        if (hasRoomForNames && areSame && !(isAllNumbers && IsSymmetric(rows[(start - 1)..], names)))
        {
            return new(body, names, HasRowNames: true);
        }

        var hasEmptyCorner = rows[start - 1][0] == "";
        return hasEmptyCorner && body.All(row => row.Fields.Length == size + 1) ? new(body, null, HasRowNames: true) : null;
    }

    /// <summary>
    /// A plain symmetric matrix whose first row has no value twice also has the same "names" above and beside it.
    /// </summary>
    private static bool IsSymmetric(List<Row> rows, string[] names) =>
        rows[0].Fields.Length == rows.Count && rows.Skip(1).Select(row => row[0]).SequenceEqual(names);

    private static TextMatrix? WithoutRowNames(List<Row> rows, int start)
    {
        var size = rows.Count - start;
        if (size < 2)
        {
            return null;
        }

        var body = rows[start..];
        var width = body.Max(row => row.Fields.Length);
        if (width != size && width != size + 1)
        {
            return null;
        }

        if (width > size)
        {
            return size > 2 && !body.Any(row => NumberReader.IsNumber(row[0])) ? new(body, null, HasRowNames: true) : null;
        }

        var above = start > 0 && rows[start - 1].Fields.Length == size ? rows[start - 1].Fields : null;

        // A row of numbers is a header only if it counts the columns, as pandas does.
        var countsColumns = above?.Select((name, column) => NumberReader.Parse(name) - column).Distinct().ToArray() is [0] or [1];
        var dropsNumbers = start > 0 && rows[start - 1].Fields.All(NumberReader.IsNumber) && !(countsColumns && size > 2);
        return !dropsNumbers && body.All(row => row[0] == "" || NumberReader.IsNumber(row[0]))
            ? new(body, above, HasRowNames: false)
            : null;
    }

    private string Cell(int row, int column) => Body[row][column + (HasRowNames ? 1 : 0)];
}
