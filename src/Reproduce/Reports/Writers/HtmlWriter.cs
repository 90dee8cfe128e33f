using System.Net;
using System.Text;
using Reproduce.Machine;

namespace Reproduce.Reports.Writers;

/// <summary>One page that needs nothing else: no script, no font, no request.</summary>
internal static class HtmlWriter
{
    /// <summary>For a window of 1280 pixels, even in DejaVu Sans, which is three tenths wider than the estimate.</summary>
    private static readonly TableLayout Layout = new(
        Room: 66,
        Gap: 1.15,
        LongestUnwrapped: 14,
        cell => TextWidth.InEms(cell.Text, cell.IsBold)
    );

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
            Table { Prominence: >= Prominence.Detail } table =>
                $"<details><summary>{Escape(table.FullCaption)}</summary>{Grid(table)}</details>",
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
        var warning = table.Warning is null ? "" : $"<p class=\"bad\">{Escape(table.Warning)}</p>";
        return string.Concat(Layout.SplitOrTurn(table).Select(Grid)) + warning;
    }

    private static string Grid(TablePart part)
    {
        var table = part.Table;
        string Set(string tag, Cell cell, int column)
        {
            var width = part.Widths[column];
            var side = column < table.TextColumns ? null : "number";
            var text = cell.IsBold ? $"<b>{Escape(cell.Text)}</b>" : Escape(cell.Text);
            if (Layout.WidthOf(cell) <= width)
            {
                return $"<{tag}{Class(side, Name(cell.Tone))}>{text}</{tag}>";
            }

            var wrap = cell.Text.Split(' ').Any(word => Layout.WidthOf(word) > width) ? "breaks" : "wraps";
            var least = Math.Min(width, Layout.LongestUnwrapped);
            return $"<{tag}{Class(side, Name(cell.Tone), wrap)} style=\"min-width: {least:0}em\">{text}</{tag}>";
        }

        var html = new StringBuilder("<div class=\"scroll\" tabindex=\"0\"><table>");
        html.Append($"<thead><tr>{string.Concat(table.Header.Select((name, i) => Set("th", name, i)))}</tr></thead><tbody>\n");
        foreach (var row in table.Rows)
        {
            html.Append($"<tr>{string.Concat(row.Select((cell, i) => Set("td", cell, i)))}</tr>\n");
        }

        return html.Append("</tbody></table></div>").ToString();
    }
}
