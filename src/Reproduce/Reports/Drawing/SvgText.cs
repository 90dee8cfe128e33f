using System.Net;
using System.Text.RegularExpressions;

namespace Reproduce.Reports.Drawing;

/// <summary>Makes Skia's SVG scalable, small, and the same from run to run and on every machine.</summary>
internal static partial class SvgText
{
    public static string Tidy(string svg, int width, int height, FigureFont font)
    {
        // Skia numbers its clips through the whole process.
        var clips = new Dictionary<string, int>();
        string Renumbered(Match clip)
        {
            clips.TryAdd(clip.Value, clips.Count);
            return $"clip-{clips[clip.Value]}";
        }

        svg = ClipName().Replace(svg, Renumbered);
        svg = Geometry().Replace(svg, attribute => LongDecimal().Replace(attribute.Value, "$1$2"));

        // An editor may ignore the embedded font, and then another font's letters must not sit at this one's positions.
        svg = GlyphPositions().Replace(svg, " $1=\"$2\"");

        var name = string.Concat(font.Family.Where(letter => char.IsLetterOrDigit(letter) || letter == ' '));
        svg = FontFamily().Replace(svg, _ => $"font-family=\"'{name}', Arial, sans-serif\"");
        var letters = WebUtility.HtmlDecode(Tag().Replace(svg, ""));
        var face = $"font-family:'{name}';src:url(data:font/ttf;base64,{Convert.ToBase64String(font.FileFor(letters))})";
        var size = $"width=\"{width / 100.0}in\" height=\"{height / 100.0}in\" viewBox=\"0 0 {width} {height}\"";
        return svg.Replace($"width=\"{width}\" height=\"{height}\">", $"{size}>\n<style>@font-face{{{face}}}</style>")
            .Replace("\t", "")
            .Replace(" stroke-miterlimit=\"4\"", "");
    }

    [GeneratedRegex("""(?<= id="|url\(#)cl_[0-9a-f]+""")]
    private static partial Regex ClipName();

    [GeneratedRegex("""(?<= (d|x|y|cx|cy|rx|ry|width|height)=")[^"]*""")]
    private static partial Regex Geometry();

    [GeneratedRegex(@"(?:(\.[0-9])0|(\.[0-9]{2}))[0-9]+(?![0-9e])")]
    private static partial Regex LongDecimal();

    [GeneratedRegex(" (x|y)=\"([^\",]+),[^\"]*\"")]
    private static partial Regex GlyphPositions();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("font-family=\"[^\"]*\"")]
    private static partial Regex FontFamily();
}
