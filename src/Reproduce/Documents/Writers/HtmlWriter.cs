using System.Net;
using System.Text;
using Reproduce.Machine;

namespace Reproduce.Documents.Writers;

/// <summary>One page that needs nothing else: no script, no font, no request.</summary>
internal static class HtmlWriter
{
    public static string Page(string title, IReadOnlyList<Block> blocks)
    {
        var links = blocks
            .Index()
            .Where(part => part.Item is Heading { Level: 2 })
            .Select(part => $"<a href=\"#part-{part.Index}\">{Escape(((Heading)part.Item).Text)}</a>");
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            <style>
            {Installation.Resource("page.css")}</style>
            </head>
            <body>
            <h1>{Escape(title)}</h1>
            <nav>{string.Join(' ', links)}</nav>
            <main>
            {string.Join('\n', blocks.Select(Write))}
            </main>
            </body>
            </html>

            """;
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(text);

    private static string Class(params string?[] names) =>
        string.Join(' ', names.OfType<string>()) is { Length: > 0 } all ? $" class=\"{all}\"" : "";

    private static string? Name(Tone tone) => tone == Tone.Plain ? null : tone.ToString().ToLowerInvariant();

    private static string Write(Block block, int index) =>
        block switch
        {
            Heading heading => $"<h{heading.Level} id=\"part-{index}\">{Escape(heading.Text)}</h{heading.Level}>",
            Paragraph paragraph => $"<p{Class(Name(paragraph.Tone))}>{Escape(paragraph.Text)}</p>",
            Citation { Url: null } citation => $"<p>{Escape(citation.Text)}</p>",
            Citation citation => $"<p>{Escape(citation.Text)} <a href=\"{Escape(citation.Url)}\">{Escape(citation.Url)}</a></p>",
            CommandLine command => $"<pre>{Escape(command.Text)}</pre>",
            Tally tally =>
                $"<ul class=\"tally\">{string.Concat(tally.Counts.Select(count => $"<li{Class(Name(count.Tone))}><b>{count.Count}</b> {Escape(count.Label)}</li>"))}</ul>",
            Pictures pictures =>
                $"<div class=\"pictures\">{string.Concat(pictures.Items.Select(item => Picture(item.Caption, item.Svg)))}</div>",
            Table { IsDetail: true } table => $"<details><summary>{Escape(table.FullCaption)}</summary>{Grid(table)}</details>",
            Table table => $"<figure><figcaption>{Escape(table.FullCaption)}</figcaption>{Grid(table)}</figure>",
            _ => "",
        };

    private static string Picture(string caption, string svg) =>
        $"<figure><img alt=\"{Escape(caption)}\" src=\"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))}\"><figcaption>{Escape(caption)}</figcaption></figure>";

    private static string Grid(Table table)
    {
        string? Side(int column) => column < table.TextColumns ? null : "number";
        var header = table.Header.Select((text, column) => $"<th{Class(Side(column))}>{Escape(text)}</th>");
        var rows = table.Rows.Select(row =>
            "<tr>"
            + string.Concat(
                row.Select(
                    (cell, column) =>
                        $"<td{Class(Side(column), Name(cell.Tone))}>{(cell.IsBold ? $"<b>{Escape(cell.Text)}</b>" : Escape(cell.Text))}</td>"
                )
            )
            + "</tr>\n"
        );
        return $"<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>{string.Concat(header)}</tr></thead><tbody>\n{string.Concat(rows)}</tbody></table></div>"
            + (table.Warning is null ? "" : $"<p class=\"bad\">{Escape(table.Warning)}</p>");
    }
}
