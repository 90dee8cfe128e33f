using Spectre.Console;

namespace Reproduce.Documents.Writers;

internal static class TerminalWriter
{
    public static void Write(IAnsiConsole console, IEnumerable<Block> blocks)
    {
        // Where there is no bold type, a star stands for it.
        var hasStyles = console.Profile.Capabilities.Ansi;
        Text Styled(Cell cell) =>
            new(
                cell.IsBold && !hasStyles ? "*" + cell.Text : cell.Text,
                new Spectre.Console.Style(Colour(cell.Tone), decoration: cell.IsBold ? Decoration.Bold : Decoration.None)
            );
        void Line(string text, Tone tone = Tone.Plain) => console.WriteLine(text, new Spectre.Console.Style(Colour(tone)));

        foreach (var block in blocks)
        {
            switch (block)
            {
                case Heading heading:
                    console.WriteLine();
                    console.WriteLine(
                        hasStyles ? heading.Text : $"== {heading.Text}",
                        new Spectre.Console.Style(decoration: Decoration.Bold | Decoration.Underline)
                    );
                    break;
                case Paragraph paragraph:
                    Line(paragraph.Text, paragraph.Tone);
                    break;
                case CommandLine command:
                    // Wrapped, it could not be pasted.
                    console.Profile.Out.Writer.WriteLine($"    {command.Text}");
                    break;
                case Table { IsDetail: false } table:
                    var grid = new Spectre.Console.Table { Border = TableBorder.Simple };
                    grid.AddColumns([
                        .. table.Header.Select(
                            (text, column) =>
                                new TableColumn(new Text(text))
                                {
                                    Alignment = column < table.TextColumns ? Justify.Left : Justify.Right,
                                }
                        ),
                    ]);
                    table.Rows.ToList().ForEach(row => grid.AddRow(row.Select(Styled)));
                    Line(table.FullCaption);
                    console.Write(grid);
                    if (table.Warning is not null)
                    {
                        Line(table.Warning, Tone.Bad);
                    }

                    break;
            }
        }
    }

    private static Color Colour(Tone tone) =>
        tone switch
        {
            Tone.Good => Color.Green,
            Tone.Unsure => Color.SteelBlue,
            Tone.Bad => Color.DarkOrange,
            Tone.Muted => Color.Grey,
            _ => Color.Default,
        };
}
