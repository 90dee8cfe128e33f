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

    public static Cell[] Row(params Cell[] cells) => cells;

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

internal sealed record Cell(string Text, bool IsBold = false, Tone Tone = Tone.Plain)
{
    /// <summary>Stands where a method gave no number.</summary>
    public static Cell Refused { get; } = new("–");

    /// <summary>What the text stands for, as the columns that it becomes in CSV.</summary>
    public IReadOnlyList<(string Name, string Value)>? Parts { get; init; }

    public static implicit operator Cell(string text) => new(text);

    /// <summary>In CSV it has the columns of a <see cref="Spread"/>, as it may share a table with those.</summary>
    public static Cell WithoutSpread(double mean) =>
        new(Numbers.Fixed(mean, "0.0")) { Parts = [("mean", Numbers.Fixed(mean, "0.####")), ("sd", ""), ("bold", "false")] };

    public static Cell Spread(double mean, double deviation, bool isBold) =>
        new(Numbers.Spread(mean, deviation), isBold)
        {
            Parts =
            [
                ("mean", Numbers.Fixed(mean, "0.####")),
                ("sd", deviation.ToString("0.####")),
                ("bold", isBold ? "true" : "false"),
            ],
        };
}
