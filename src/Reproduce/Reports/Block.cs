namespace Reproduce.Reports;

/// <summary>A part of a document. Blocks know no file format; each format has one writer.</summary>
internal abstract record Block;

internal enum Tone
{
    Plain,
    Good,
    Unsure,
    Bad,
    Muted,
}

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

internal sealed record Heading(string Text, int Level = 2) : Block;

internal sealed record Paragraph(string Text, Tone Tone = Tone.Plain) : Block;

/// <summary>A sentence that names a source, and the web address where it lies.</summary>
internal sealed record Citation(string Text, string? Url) : Block;

internal sealed record CommandLine(string Text) : Block;

/// <summary>A few counts, to be taken in at a glance on a page.</summary>
internal sealed record Tally(IReadOnlyList<(int Count, string Label, Tone Tone)> Counts) : Block;

/// <summary>Drawn figures side by side, each as SVG with a caption.</summary>
internal sealed record Pictures(IReadOnlyList<(string Caption, string Svg)> Items) : Block;

/// <summary>A table or figure. Its name is that of its files.</summary>
internal abstract record Exhibit(string Name, string Caption) : Block
{
    /// <summary>Its number in the paper, such as "Table 2".</summary>
    public string? Number { get; init; }

    /// <summary>What must travel with it into every format, such as that its data is synthetic.</summary>
    public string? Warning { get; init; }

    public string FullCaption => Number is null ? Caption : $"{Number}. {Caption}";
}

internal sealed record Table(string Name, string Caption, IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<Cell>> Rows)
    : Exhibit(Name, Caption)
{
    /// <summary>The leading columns that hold words, and so are aligned left.</summary>
    public int TextColumns { get; init; } = 1;

    public Prominence Prominence { get; init; }

    /// <summary>False where a file of the results has that name, and the numbers.</summary>
    public bool HasCsv { get; init; } = true;

    /// <summary>Whether the last column holds sentences, which LaTeX must be told to wrap.</summary>
    public bool EndsInSentences { get; init; }

    public static Cell[] Row(params Cell[] cells) => cells;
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
