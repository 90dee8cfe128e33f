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

/// <summary>Figures side by side, each with its drawing.</summary>
internal sealed record Pictures(IReadOnlyList<(Figure Figure, string Svg)> Items) : Block;

/// <summary>A table or figure. Its name is that of its files.</summary>
internal abstract record Exhibit(string Name, string Caption) : Block
{
    /// <summary>Its number in the paper, such as "Table 2".</summary>
    public string? Number { get; init; }

    /// <summary>The name of its copies at the top of the results folder, such as "table-2". Null without a number.</summary>
    public string? TopName { get; init; }

    /// <summary>What must travel with it into every format, such as that its data is synthetic.</summary>
    public string? Warning { get; init; }

    /// <summary>The folder of its files. Null if it has none, as for a table that only the page has.</summary>
    public string? Experiment { get; init; }

    public string FullCaption => Number is null ? Caption : $"{Number}. {Caption}";

    /// <summary>All its files, by their names in the results folder.</summary>
    public IEnumerable<string> Files => Extensions.SelectMany(FilesOf);

    public abstract string[] Extensions { get; }

    /// <summary>Its file of one format, after any copy at the top. Only what goes into a paper is copied there.</summary>
    public string[] FilesOf(string extension)
    {
        string[] copy = TopName is not null && extension is "tex" or "pdf" or "png" ? [$"{TopName}.{extension}"] : [];
        return Experiment is null ? [] : [.. copy, $"{Experiment}/{Name}.{extension}"];
    }
}
