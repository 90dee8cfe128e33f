namespace Reproduce.Reports;

internal sealed record Table(string Name, string Caption, IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<Cell>> Rows)
    : Exhibit(Name, Caption)
{
    /// <summary>The leading columns that hold words, and so are aligned left.</summary>
    public int TextColumns { get; init; } = 1;

    /// <summary>Supporting evidence: folded away in the page, in the appendix of the PDF, and left out of the terminal.</summary>
    public bool IsDetail { get; init; }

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
