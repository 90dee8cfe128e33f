namespace Reproduce.Reports.Writers;

/// <summary>Some of a table's columns. A cell that is wider than its column must wrap.</summary>
internal sealed record TablePart(Table Table, double[] Widths);

/// <summary>
/// Fits a table into a width without making its type smaller. Long text wraps. If the columns still do not fit, they are
/// split into parts that stand under each other, and each part repeats the leading columns.
/// </summary>
/// <param name="Room">The width, in the unit of the others.</param>
/// <param name="Gap">What each column needs beside its text.</param>
/// <param name="LongestUnwrapped">Longer text wraps before a table is split.</param>
/// <param name="WidthOf">A cell on one line.</param>
internal sealed record TableLayout(double Room, double Gap, double LongestUnwrapped, Func<Cell, double> WidthOf)
{
    private const int MostLinesOfHeader = 4;

    public List<TablePart> Split(Table table)
    {
        var columns = Measure(table);
        var leading = columns[..table.TextColumns];
        var groups = Groups(leading, columns[table.TextColumns..], most: columns.Count);

        // Five and three columns look worse than four and four.
        var evenShare = (int)Math.Ceiling((double)(columns.Count - leading.Count) / groups.Count);
        var even = Groups(leading, columns[table.TextColumns..], evenShare);
        return (even.Count == groups.Count ? even : groups).ConvertAll(group => Part(table, group));
    }

    /// <summary>The same, but with the methods as rows if that takes fewer parts.</summary>
    public List<TablePart> SplitOrTurn(Table table)
    {
        var parts = Split(table);
        var turned = parts.Count > 1 && table.CanTurn ? Split(table.Turned()) : parts;
        return turned.Count < parts.Count ? turned : parts;
    }

    /// <summary>Roughly, without the header.</summary>
    public int LinesOf(TablePart part)
    {
        int Lines(Cell cell, int column) => (int)Math.Ceiling(WidthOf(cell) / Math.Max(1, part.Widths[column]));
        return part.Table.Rows.Sum(row => row.Select(Lines).Max());
    }

    private List<Column> Measure(Table table)
    {
        // Any one column must fit beside the leading ones.
        var longest = Math.Clamp((Room / Math.Min(table.TextColumns + 1, table.Header.Count)) - Gap, 1, LongestUnwrapped);
        var columns = new List<Column>();
        foreach (var (index, name) in table.Header.Index())
        {
            var cells = table.Rows.Select(row => WidthOf(row[index])).DefaultIfEmpty().Max();
            var header = Math.Max(name.Split(' ').Max(word => WidthOf(word)), WidthOf(name) / MostLinesOfHeader);
            columns.Add(new Column(index, Math.Min(longest, Math.Max(cells, header)), Math.Max(cells, WidthOf(name))));
        }

        return columns;
    }

    private List<List<Column>> Groups(List<Column> leading, List<Column> others, int most)
    {
        List<List<Column>> groups = [[.. leading]];
        foreach (var column in others)
        {
            var count = groups[^1].Count - leading.Count;
            if (count > 0 && (count == most || groups[^1].Append(column).Sum(one => one.Least + Gap) > Room))
            {
                groups.Add([.. leading]);
            }

            groups[^1].Add(column);
        }

        return groups;
    }

    /// <summary>Spare room goes to the narrowest of the columns that wrap, so that as few as possible do.</summary>
    private TablePart Part(Table table, List<Column> columns)
    {
        double[] WidthsUpTo(double limit) => [.. columns.Select(column => Math.Clamp(limit, column.Least, column.Whole))];
        var limit = Math.Floor(Math.Min(Room, columns.Max(column => column.Whole) + 1));
        while (limit > 0 && WidthsUpTo(limit).Sum(width => width + Gap) > Room)
        {
            limit--;
        }

        var part = table with
        {
            Header = columns.ConvertAll(column => table.Header[column.Index]),
            Rows = [.. table.Rows.Select(row => columns.ConvertAll(column => row[column.Index]))],
        };
        return new TablePart(part, WidthsUpTo(limit));
    }

    /// <summary>Its least width, with its text wrapped; and its width if nothing wraps.</summary>
    private sealed record Column(int Index, double Least, double Whole);
}
