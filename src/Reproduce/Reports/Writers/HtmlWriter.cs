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
        var headings = blocks.Index().Where(block => block.Item is Heading { Level: 2 });
        var toParts = headings.Select(heading => Link($"#part-{heading.Index}", ((Heading)heading.Item).Text));
        var exhibits = blocks.SelectMany(ExhibitsIn).Where(exhibit => exhibit.TopName is not null);
        var toNumbered = exhibits
            .DistinctBy(one => (one.Experiment, one.Number))
            .Select(one => Link($"#{one.TopName}", one.Number!));
        var numbered = toNumbered.Any() ? $"<p class=\"numbered\">{string.Join(' ', toNumbered)}</p>" : "";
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
            <nav>{numbered}<p>{string.Join(' ', toParts)}</p></nav>
            <main>
            {string.Join('\n', blocks.Select(Write))}
            </main>
            </body>
            </html>

            """;
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(text);

    private static string Link(string target, string text) => $"<a href=\"{Escape(target)}\">{Escape(text)}</a>";

    private static IEnumerable<Exhibit> ExhibitsIn(Block block) =>
        block switch
        {
            Exhibit exhibit => [exhibit],
            Pictures pictures => pictures.Items.Select(picture => picture.Figure),
            _ => [],
        };

    private static string Id(Exhibit exhibit) => exhibit.TopName is null ? "" : $" id=\"{exhibit.TopName}\"";

    private static string Caption(Exhibit exhibit) =>
        (exhibit.Number is null ? "" : $"<b>{Escape(exhibit.Number)}.</b> ") + Escape(exhibit.Caption);

    /// <summary>One link for each format.</summary>
    private static string Files(Exhibit exhibit)
    {
        var files = exhibit.Extensions.SelectMany(extension => exhibit.FilesOf(extension).Take(1));
        var links = string.Join(' ', files.Select(file => Link(file, Path.GetFileName(file))));
        return links == "" ? "" : $"<p class=\"files\">{links}</p>";
    }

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
                $"<details{Id(table)}><summary>{Caption(table)}</summary>{Grid(table)}</details>",
            Table table => $"<figure{Id(table)}><figcaption>{Caption(table)}</figcaption>{Grid(table)}</figure>",
            _ => "",
        };

    private static string Count((int Count, string Label, Tone Tone) count) =>
        $"<li{Class(Name(count.Tone))}><b>{count.Count}</b> {Escape(count.Label)}</li>";

    private static string Picture((Figure Figure, string Svg) picture)
    {
        var figure = picture.Figure;
        var source = $"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(picture.Svg))}";
        var image = $"<img alt=\"{Escape(figure.FullCaption)}\" src=\"{source}\">";
        return $"<figure{Id(figure)}>{image}<figcaption>{Caption(figure)}{Files(figure)}</figcaption></figure>";
    }

    private static string Grid(Table table)
    {
        var warning = table.Warning is null ? "" : $"<p class=\"bad\">{Escape(table.Warning)}</p>";
        return string.Concat(Layout.SplitOrTurn(table).Select(Grid)) + warning + Files(table);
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
