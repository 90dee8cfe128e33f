using Reproduce.Manifests;

namespace Reproduce.Reports;

/// <summary>Where a table is shown. Each has its files.</summary>
internal enum Prominence
{
    /// <summary>Everywhere.</summary>
    Main,

    /// <summary>On the page and in the PDF, but not in the terminal.</summary>
    Secondary,

    /// <summary>Folded away on the page, and in the appendix of the PDF.</summary>
    Detail,

    /// <summary>Folded away on the page, and not in the PDF, where it would fill pages.</summary>
    Bulk,
}

internal sealed record Table(string Name, string Caption, IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<Cell>> Rows)
    : Exhibit(Name, Caption)
{
    /// <summary>The leading columns that hold words, and so are aligned left.</summary>
    public int TextColumns { get; init; } = 1;

    public Prominence Prominence { get; init; }

    /// <summary>False where a file of the results has that name, and the numbers.</summary>
    public bool HasCsv { get; init; } = true;

    /// <summary>Whether its columns are methods, which may as well be its rows.</summary>
    public bool CanTurn { get; init; }

    public override string[] Extensions => ["tex", "csv"];

    public static Cell[] Row(params Cell[] cells) => cells;

    public Table Styled(StyleSettings style)
    {
        Cell Restyled(Cell cell) => cell.Score is { } score ? cell with { Text = score.Text(style) } : cell;
        var styled = this with
        {
            Caption = style.Deviations ? Caption : Caption.Replace(Score.Wording, "mean"),
            Rows = [.. Rows.Select(row => Row([.. row.Select(Restyled)]))],
            CanTurn = CanTurn && style.Transpose is null,
        };
        return CanTurn && style.Transpose == true ? styled.Turned() : styled;
    }

    /// <summary>With a row for each method. The leading cells of each row become a column's header.</summary>
    public Table Turned()
    {
        var names = Rows.Select(row => string.Join(", ", row.Take(TextColumns).Select(cell => cell.Text)));
        var methods = Header.Index().Skip(TextColumns);
        return this with
        {
            Header = ["Method", .. names],
            Rows = [.. methods.Select(method => Row([method.Item, .. Rows.Select(row => row[method.Index])]))],
            TextColumns = 1,
            CanTurn = false,
        };
    }
}
