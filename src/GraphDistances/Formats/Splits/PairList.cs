using GraphDistances.Formats.Arrays;
using GraphDistances.Formats.EdgeLists;
using GraphDistances.Formats.Matrices;
using GraphDistances.Formats.Text;
using GraphDistances.Formats.Workbooks;

namespace GraphDistances.Formats.Splits;

/// <summary>One row of a list of pairs, with the names as they are written.</summary>
internal sealed record ListedPair(string First, string Second, bool IsEdge, int Line);

/// <summary>Reads a list of pairs of nodes, in which a column of ones and zeros may mark the edges and the non-edges.</summary>
/// <param name="raw">The graph, for its options and its summary.</param>
/// <param name="file">The list.</param>
/// <param name="isNode">Knowing the nodes makes titles and headers far easier to tell than in a graph's file.</param>
internal sealed class PairList(RawGraph raw, SourceFile file, Predicate<string> isNode)
{
    public List<ListedPair> Read()
    {
        var table = ReadTable();
        var above = table.Rows.Take(Table.Preamble).TakeWhile(row => !IsPair(row, table)).ToList();
        var header = above.LastOrDefault(row => row.Fields.Length >= Math.Max(2, table.UsualWidth - 1));
        var body = table.Rows[above.Count..];
        body.RemoveAll(row => header is not null && row.Fields.SequenceEqual(header.Fields) && !Words.AreAutomatic(row.Fields));
        if (body is [] || table.UsualWidth < 2)
        {
            throw file.Error("it has no pair of the graph's nodes. Give two names in each row, as the graph's file has them.");
        }

        // R gives its row names no title.
        header = header?.Fields.Length < table.UsualWidth ? header with { Fields = ["", .. header.Fields] } : header;
        header ??= table.HeaderInComment(body[0], EdgeListHeader.HasKnownNames);
        raw.NoteSkipped($"{Path.GetFileName(file.Name)}: title", [.. above.SkipLast(1).Select(row => row.Line)]);

        var columns = Column.All(table, header, body);
        var (first, second) = Ends(columns, header, body[0].Line);
        var marks = Marks(columns.FindAll(column => column != first && column != second));
        bool IsEdge(Row row) => marks.TrueForAll(column => Cells.Roughly(row[column.Index]) == 1);
        return body.ConvertAll(row => new ListedPair(row[first.Index], row[second.Index], IsEdge(row), row.Line));
    }

    private static bool IsMark(string cell) => !Cells.IsAbsent(cell) && Cells.Roughly(cell) is 1 or 0 or -1;

    private static bool IsMarks(Column column) => column.Cells.All(IsMark);

    private static bool IsRowNumbers(Column column)
    {
        var isTitledSo = column.Title is { } title && (Words.NamesRowNumbers(title) || Words.Plain(title) is "id" or "edgeid");
        var isCount = column.Title is null or "" || (isTitledSo && column.IsDistinct) || column.CountsRows;
        return column is { Index: 0, IsWholeNumbers: true } && isCount;
    }

    /// <summary>Row numbers, weights and times do not say that a pair is no edge.</summary>
    private static bool SaysNothing(Column column) =>
        IsRowNumbers(column) || EndColumns.IsSign(column) || column.Cells.All(cell => Cells.Roughly(cell) > 0);

    /// <summary>Those with only ones and zeros. Another is refused if it too might say which rows are test edges.</summary>
    private List<Column> Marks(List<Column> others)
    {
        var marks = others.FindAll(IsMarks);
        var hasNonEdges = marks.Exists(column => column.Values.Count > 1);
        foreach (var column in others.Except(marks))
        {
            if (column.Values.Select(RawSplit.SetNamed).OfType<NodeSet>().Distinct().Count() > 1)
            {
                throw file.Error(column.Rows[0].Line, $"{column.Shown} names several sets. Save each set in a file of its own.");
            }

            if (!hasNonEdges && !SaysNothing(column))
            {
                var odd = column.Rows.First(row => !IsMark(row[column.Index]));
                throw file.Error(
                    odd.Line,
                    $"{column.Shown} may say which pairs are edges, but has {Wording.Quote(odd[column.Index])}. "
                        + "Write 1 for an edge and 0 for a non-edge, or remove the column."
                );
            }
        }

        raw.Note(others.Except(marks).Select(column => column.Shown), list => $"{Path.GetFileName(file.Name)}: ignored {list}");
        return marks;
    }

    private Table ReadTable()
    {
        var format = FormatDetection.Detect(file);
        if (format == GraphFormat.Excel)
        {
            return Workbook.Sheets(file) is [var sheet]
                ? sheet.Checked(file)
                : throw file.Error("it is not clear which sheet holds the pairs. Save that sheet alone.");
        }

        if (format is not (GraphFormat.Npy or GraphFormat.Npz or GraphFormat.Mat))
        {
            return DelimitedText.Read(file, isNode);
        }

        if (Variables.Read(file, format.Value).Matrices is not [var array] || Math.Min(array.Rows, array.Columns) is not (2 or 3))
        {
            throw file.Error("it is no single array of pairs. Save one with two columns, or with a third of ones and zeros.");
        }

        // Its longer side has the pairs, as in an edge index.
        var width = Math.Min(array.Rows, array.Columns);
        var lines = array.ToArray(file).Chunk(array.Length).ToList();
        var isByRows = array.Rows == array.Columns;
        string[] Pair(int i) => [.. (isByRows ? lines[i] : lines.Select(line => line[i])).Select(Variables.Text)];
        return new Table([.. Enumerable.Range(0, array.Length).Select(i => new Row(i + 1, Pair(i)))], width);
    }

    /// <summary>A row with one unknown name is a faulty pair, and no title.</summary>
    private bool IsPair(Row row, Table table)
    {
        var isPandas = row.Fields is ["", ..] or ["0", "1", "2"] || (row.Fields is ["0", "1"] && !(isNode("0") && isNode("1")));
        if (EdgeListHeader.Ends(row) is not null || (isPandas && row == table.Rows[0]))
        {
            return false;
        }

        var nodes = row.Fields.Count(name => isNode(name));
        return row.Fields.Length == table.UsualWidth ? nodes > 0 || row.Fields.All(NumberReader.IsNumber) : nodes > 1;
    }

    private ColumnPair Ends(List<Column> columns, Row? header, int line)
    {
        Column? Titled(string? name) => name is null || NumberReader.IsNumber(name) ? null : Column.Find(columns, name);
        if (Titled(raw.Options.SourceColumn) is { } source && Titled(raw.Options.TargetColumn) is { } target)
        {
            return new(source, target);
        }

        if (header is not null && EdgeListHeader.Ends(header) is var (from, to))
        {
            return new(columns[from], columns[to]);
        }

        // Ones and zeros may name nodes too, so the marks are set aside only while two columns are left.
        List<Column> rest = [.. columns];
        static bool IsNoEnd(Column column) => IsMarks(column) || EndColumns.IsSign(column) || EdgeFields.IsKnown(column.Name);
        while (rest.Count > 2 && rest.FindLast(IsNoEnd) is { } other)
        {
            rest.Remove(other);
        }

        bool NamesNodes(Column column) => 2 * column.Cells.Count(name => isNode(name)) > column.Rows.Count;
        if (rest.Count > 2 && header is null && rest.Take(3).All(NamesNodes))
        {
            throw file.Error(line, "more than two columns could name the nodes. Add a header with source and target.");
        }

        var mayBeEnd = header is null && rest[0].Cells.Any(name => isNode(name));
        var hasRowNumbers = rest.Count > 2 && IsRowNumbers(rest[0]) && !mayBeEnd;
        return hasRowNumbers ? new(rest[1], rest[2]) : new(rest[0], rest[1]);
    }
}
