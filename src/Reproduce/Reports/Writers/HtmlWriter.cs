using System.Net;
using System.Text;
using Reproduce.Machine;

namespace Reproduce.Reports.Writers;

/// <summary>One page that needs nothing else: no script, no font, no request.</summary>
internal static class HtmlWriter
{
    public static string Page(string title, IReadOnlyList<Block> blocks)
    {
        var links = new List<string>();
        foreach (var (index, block) in blocks.Index())
        {
            if (block is Heading { Level: 2 } heading)
            {
                links.Add($"<a href=\"#part-{index}\">{Escape(heading.Text)}</a>");
            }
        }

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

    private static string Class(params string?[] names)
    {
        var all = string.Join(' ', names.OfType<string>());
        return all == "" ? "" : $" class=\"{all}\"";
    }

    private static string? Name(Tone tone) => tone == Tone.Plain ? null : tone.ToString().ToLowerInvariant();

    private static string Write(Block block, int index) =>
        block switch
        {
            Heading heading => $"<h{heading.Level} id=\"part-{index}\">{Escape(heading.Text)}</h{heading.Level}>",
            Paragraph paragraph => $"<p{Class(Name(paragraph.Tone))}>{Escape(paragraph.Text)}</p>",
            Citation { Url: null } citation => $"<p>{Escape(citation.Text)}</p>",
            Citation citation => $"<p>{Escape(citation.Text)} <a href=\"{Escape(citation.Url)}\">{Escape(citation.Url)}</a></p>",
            CommandLine command => $"<pre>{Escape(command.Text)}</pre>",
            Tally tally => $"<ul class=\"tally\">{string.Concat(tally.Counts.Select(Count))}</ul>",
            Pictures pictures => $"<div class=\"pictures\">{string.Concat(pictures.Items.Select(Picture))}</div>",
            Table { Prominence: >= Prominence.Detail } table => $"<details><summary>{Escape(table.FullCaption)}</summary>{Grid(table)}</details>",
            Table table => $"<figure><figcaption>{Escape(table.FullCaption)}</figcaption>{Grid(table)}</figure>",
            _ => "",
        };

    private static string Count((int Count, string Label, Tone Tone) count) =>
        $"<li{Class(Name(count.Tone))}><b>{count.Count}</b> {Escape(count.Label)}</li>";

    private static string Picture((string Caption, string Svg) picture)
    {
        var caption = Escape(picture.Caption);
        var source = $"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(picture.Svg))}";
        return $"<figure><img alt=\"{caption}\" src=\"{source}\"><figcaption>{caption}</figcaption></figure>";
    }

    private static string Grid(Table table)
    {
        string? Side(int column) => column < table.TextColumns ? null : "number";
        string Head(string text, int column) => $"<th{Class(Side(column))}>{Escape(text)}</th>";
        string Data(Cell cell, int column)
        {
            var text = cell.IsBold ? $"<b>{Escape(cell.Text)}</b>" : Escape(cell.Text);
            return $"<td{Class(Side(column), Name(cell.Tone))}>{text}</td>";
        }

        var html = new StringBuilder("<div class=\"scroll\" tabindex=\"0\"><table>");
        html.Append($"<thead><tr>{string.Concat(table.Header.Select(Head))}</tr></thead><tbody>\n");
        foreach (var row in table.Rows)
        {
            html.Append($"<tr>{string.Concat(row.Select(Data))}</tr>\n");
        }

        html.Append("</tbody></table></div>");
        if (table.Warning is not null)
        {
            html.Append($"<p class=\"bad\">{Escape(table.Warning)}</p>");
        }

        return html.ToString();
    }
}
