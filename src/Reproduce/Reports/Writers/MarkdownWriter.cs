namespace Reproduce.Reports.Writers;

internal static class MarkdownWriter
{
    public static string Page(string title, IEnumerable<Block> blocks) =>
        string.Join("\n\n", blocks.Prepend(new Heading(title, 1)).Select(Write).OfType<string>()) + "\n";

    private static string Escape(string text) =>
        string.Concat(text.Select(c => @"\`*_[]<>|#&~$!".Contains(c) ? $@"\{c}" : c.ToString()));

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string? Write(Block block) =>
        block switch
        {
            Heading heading => $"{new string('#', heading.Level)} {Escape(heading.Text)}",
            Paragraph paragraph => Escape(paragraph.Text),
            CommandLine command => "    " + command.Text.ReplaceLineEndings("\n    "),
            Table table => Grid(table),
            _ => null,
        };

    private static string Grid(Table table)
    {
        static string Set(Cell cell) => cell.IsBold ? $"**{Escape(cell.Text)}**" : Escape(cell.Text);
        var header = Row(table.Header.Select(Escape));
        var alignment = Row(table.Header.Select((_, column) => column < table.TextColumns ? "---" : "---:"));
        var rows = table.Rows.Select(row => Row(row.Select(Set)));
        return string.Join('\n', [Escape(table.FullCaption) + "\n", header, alignment, .. rows]);
    }
}
