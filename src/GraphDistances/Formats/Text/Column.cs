namespace GraphDistances.Formats.Text;

/// <summary>One column of a table's body, and what its cells say of it.</summary>
/// <param name="rows">The body.</param>
/// <param name="index">Its place in each row.</param>
/// <param name="number">Its place in the file, from 1.</param>
/// <param name="title">What the header calls it; null if there is none.</param>
internal sealed class Column(List<Row> rows, int index, int number, string? title)
{
    /// <summary>What kind of cells a column has is told from this many rows.</summary>
    private const int SampleRows = 1000;

    public int Index => index;

    public string? Title => title;

    /// <summary>As an option names it.</summary>
    public string Name => string.IsNullOrEmpty(title) ? $"{number}" : title;

    /// <summary>As a message names it.</summary>
    public string Shown => string.IsNullOrEmpty(title) ? $"column {number}" : Wording.Quote(title);

    public IReadOnlyList<Row> Rows => rows;

    public IEnumerable<string> Cells => rows.Select(row => row[index]);

    public HashSet<string> Values => field ??= Cells.ToHashSet(NameComparer.Instance);

    /// <summary>The values, with each number spelt one way.</summary>
    public HashSet<string> Names =>
        field ??= Values.All(value => Spelling.PlainNumber(value) == value) ? Values : [.. Values.Select(Spelling.PlainNumber)];

    public bool IsDistinct => Values.Count == rows.Count;

    public bool CountsRows => Words.Count(Cells);

    public bool HasBlanks => Sample.Contains("");

    public bool HasNumbers => Sample.Any(NumberReader.IsNumber);

    public bool IsNumbers => Sample.All(NumberReader.IsNumber);

    public bool IsWholeNumbers => Sample.All(cell => Spelling.WholeNumber(cell) is not null);

    public bool HasFractions => IsNumbers && !IsWholeNumbers;

    private IEnumerable<string> Sample => Cells.Take(SampleRows);

    public static List<Column> All(Table table, Row? header, List<Row> body)
    {
        var width = Math.Max(header?.Fields.Length ?? 0, body.Max(row => row.Fields.Length));
        return
        [
            .. Enumerable
                .Range(0, width)
                .Select(at => new Column(body, at, table.ColumnNumbers.ElementAtOrDefault(at), header?[at])),
        ];
    }

    /// <summary>By its title, or else by its number.</summary>
    public static Column? Find(IReadOnlyList<Column> columns, string name) =>
        columns.FirstOrDefault(column => column.Title == name)
        ?? columns.FirstOrDefault(column =>
            column.Title is { } text && Words.Plain(name) != "" && Words.Plain(text) == Words.Plain(name)
        )
        ?? columns.FirstOrDefault(column => column.HasNumber(name));

    private bool HasNumber(string text) => text == $"{number}";
}
