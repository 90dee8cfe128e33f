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

internal sealed record Heading(string Text, int Level = 2) : Block;

internal sealed record Paragraph(string Text, Tone Tone = Tone.Plain) : Block
{
    /// <summary>Whether the terminal leaves it out.</summary>
    public bool IsDetail { get; init; }
}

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
