namespace GraphDistances.Formats.Text;

/// <summary>The cells of delimited text or of a sheet, before anything is known of what they mean.</summary>
internal sealed class Table
{
    /// <summary>Titles and a header are looked for in this many rows.</summary>
    public const int Preamble = 20;

    private const int SampleRows = 500;

    /// <param name="written">The rows as they stand in the file, with those that hold only separators.</param>
    /// <param name="writtenWidth">The most cells in a row, empty ones included.</param>
    public Table(List<Row> written, int writtenWidth)
    {
        Written = written;
        WrittenWidth = writtenWidth;
        var isUsed = new bool[writtenWidth];
        foreach (var row in written)
        {
            for (var column = 0; column < row.Fields.Length; column++)
            {
                isUsed[column] |= row.Fields[column] != "";
            }
        }

        ColumnNumbers = [.. Enumerable.Range(1, writtenWidth).Where(number => isUsed[number - 1])];
        Rows = written.FindAll(row => row.Fields.Length > 0);

        // A spreadsheet's table need not start in column A, and may have spacers.
        if (ColumnNumbers.Length > 0 && ColumnNumbers[^1] != ColumnNumbers.Length)
        {
            Rows = Rows.ConvertAll(row => row with { Fields = [.. row.Fields.Where((_, column) => isUsed[column])] });
        }

        // The end of a file is free of titles.
        var widths = Rows.TakeLast(SampleRows).Reverse().CountBy(row => row.Fields.Length);
        UsualWidth = Rows.Count == 0 ? 0 : widths.MaxBy(width => width.Value).Key;
    }

    /// <summary>Without blank rows and columns.</summary>
    public List<Row> Rows { get; }

    public List<Row> Written { get; }

    public int WrittenWidth { get; }

    /// <summary>For each column of <see cref="Rows"/>, its place in the file, from 1.</summary>
    public int[] ColumnNumbers { get; }

    /// <summary>The number of fields that most rows have.</summary>
    public int UsualWidth { get; }

    public List<(int Line, string Text)> Comments { get; init; } = [];

    /// <summary>The lines of a text that have nothing in them, not even a separator.</summary>
    public IEnumerable<int> BlankLines { get; init; } = [];

    public char Separator { get; init; } = '\t';

    /// <summary>What the summary should say of how the cells were found.</summary>
    public string? Note { get; init; }

    /// <summary>The comments that could be rows whose first name starts with the mark, as #tag does.</summary>
    public List<Row> MarkedRows() =>
        Comments
            .ConvertAll(comment => AsRow(comment.Line, comment.Text))
            .FindAll(row => row.Fields is [[_, not (' ' or '#' or '%' or '-'), ..], _, ..]);

    /// <summary>The table with these of its comments as rows.</summary>
    public Table With(List<Row> rows) =>
        rows.Count == 0
            ? this
            : new([.. Written.Concat(rows).OrderBy(row => row.Line)], Math.Max(WrittenWidth, rows.Max(row => row.Fields.Length)))
            {
                Comments = [.. Comments.ExceptBy(rows.Select(row => row.Line), comment => comment.Line)],
                Separator = Separator,
            };

    /// <summary>The comments as rows, without their marks.</summary>
    public IEnumerable<Row> CommentRows() =>
        Comments.Select(comment => AsRow(comment.Line, comment.Text.TrimStart('#', '%', ' ')));

    /// <summary>SNAP, NumPy and graph-tool put the header in a comment above the first row.</summary>
    public Row? HeaderInComment(Row first, Predicate<Row> isHeader) =>
        CommentRows().LastOrDefault(row => row.Line < first.Line && row.Fields.Length == UsualWidth && isHeader(row));

    private Row AsRow(int line, string text) => new(line, DelimitedText.Split(text, Separator) ?? []);
}
