namespace Reproduce.Documents.Writers;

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
            Table table => string.Join(
                '\n',
                [
                    Escape(table.FullCaption) + "\n",
                    Row(table.Header.Select(Escape)),
                    Row(table.Header.Select((_, column) => column < table.TextColumns ? "---" : "---:")),
                    .. table.Rows.Select(row =>
                        Row(row.Select(cell => cell.IsBold ? $"**{Escape(cell.Text)}**" : Escape(cell.Text)))
                    ),
                ]
            ),
            _ => null,
        };
}
