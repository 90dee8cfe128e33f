using Spectre.Console;

namespace Reproduce.Reports.Writers;

internal static class TerminalWriter
{
    public static void Write(IAnsiConsole console, IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            switch (block)
            {
                case Heading heading:
                    WriteHeading(console, heading.Text);
                    break;
                case Paragraph paragraph:
                    WriteLine(console, paragraph.Text, paragraph.Tone);
                    break;
                case CommandLine command:
                    // Wrapped, it could not be pasted.
                    console.Profile.Out.Writer.WriteLine($"    {command.Text}");
                    break;
                case Table { Prominence: Prominence.Main } table:
                    WriteTable(console, table);
                    break;
            }
        }
    }

    private static bool HasStyles(IAnsiConsole console) => console.Profile.Capabilities.Ansi;

    private static void WriteLine(IAnsiConsole console, string text, Tone tone) =>
        console.WriteLine(text, new Spectre.Console.Style(Colour(tone)));

    private static void WriteHeading(IAnsiConsole console, string text)
    {
        var style = new Spectre.Console.Style(decoration: Decoration.Bold | Decoration.Underline);
        console.WriteLine();
        console.WriteLine(HasStyles(console) ? text : $"== {text}", style);
    }

    private static void WriteTable(IAnsiConsole console, Table table)
    {
        var hasStyles = HasStyles(console);
        double WidthOf(Cell cell) => TextOf(cell, hasStyles).GetCellWidth();
        var layout = new TableLayout(console.Profile.Width - 1, Gap: 3, LongestUnwrapped: 28, WidthOf);
        WriteLine(console, table.FullCaption, Tone.Plain);
        foreach (var (part, widths) in layout.SplitOrTurn(table))
        {
            var grid = new Spectre.Console.Table { Border = TableBorder.Simple };
            foreach (var (column, name) in part.Header.Index())
            {
                var side = column < part.TextColumns ? Justify.Left : Justify.Right;
                grid.AddColumn(new TableColumn(new Text(name)) { Alignment = side, Width = Math.Max(1, (int)widths[column]) });
            }

            foreach (var row in part.Rows)
            {
                grid.AddRow(row.Select(cell => Styled(cell, hasStyles)));
            }

            console.Write(grid);
        }

        if (table.Warning is not null)
        {
            WriteLine(console, table.Warning, Tone.Bad);
        }
    }

    /// <summary>Where there is no bold type, a star stands for it.</summary>
    private static string TextOf(Cell cell, bool hasStyles) => cell.IsBold && !hasStyles ? "*" + cell.Text : cell.Text;

    private static Text Styled(Cell cell, bool hasStyles)
    {
        var style = new Spectre.Console.Style(Colour(cell.Tone), decoration: cell.IsBold ? Decoration.Bold : Decoration.None);
        return new Text(TextOf(cell, hasStyles), style);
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
