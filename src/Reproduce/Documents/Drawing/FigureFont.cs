using Reproduce.Machine;
using ScottPlot;
using SkiaSharp;

namespace Reproduce.Documents.Drawing;

/// <summary>A sans-serif font that has Greek, from the system or from <c>REPRODUCE_FONT</c>.</summary>
internal sealed class FigureFont(SKTypeface typeface) : IFontResolver
{
    public const string Name = "reproduce-figures";

    public const string Advice =
        "No font with Greek letters was found, so no figures were drawn. Install DejaVu Sans (the package fonts-dejavu-core on Debian and Ubuntu), "
        + "or set REPRODUCE_FONT to such a font's file; then `reproduce report` draws them.";

    private static readonly string[] Families = ["DejaVu Sans", "Arial", "Liberation Sans", "Helvetica", "Noto Sans", "Segoe UI"];

    /// <summary>Null on a machine that has none.</summary>
    public static FigureFont? Installed { get; } = Find();

    public string Family => typeface.FamilyName;

    /// <summary>The text, cut short if it is wider than the room.</summary>
    public static string Fit(string text, SKFont font, float room) =>
        font.MeasureText(text) <= room ? text : text[..Math.Max(0, font.BreakText(text, room - font.Size))] + "…";

    public SKFont OfSize(float size) =>
        new(typeface, size)
        {
            Subpixel = true,
            Hinting = SKFontHinting.None,
            LinearMetrics = true,
        };

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        fontName == Name ? typeface : null;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => fontName == Name ? typeface : null;

    private static FigureFont? Find()
    {
        var candidates = Installation.Variable("REPRODUCE_FONT") is { } file
            ? [SKTypeface.FromFile(file)]
            : Families.Concat(SKFontManager.Default.FontFamilies.Order()).Select(SKFontManager.Default.MatchFamily);
        if (candidates.FirstOrDefault(typeface => typeface?.ContainsGlyphs("aZ0βλαΔ±−") == true) is not { } found)
        {
            return null;
        }

        var font = new FigureFont(found);
        Fonts.FontResolvers.Insert(0, font);
        Fonts.Default = Name;
        return font;
    }
}
