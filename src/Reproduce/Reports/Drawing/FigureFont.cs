using Reproduce.Machine;
using ScottPlot;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>The font of all figures: the one that <c>REPRODUCE_FONT</c> names, or the best that is found.</summary>
internal sealed class FigureFont(SKTypeface typeface) : IFontResolver
{
    public const string Name = "reproduce-figures";

    public static FigureFont Chosen { get; } = Choose();

    /// <summary>Null unless the font that the user named is not this one.</summary>
    public string? Warning { get; private init; }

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

    private static FigureFont Choose()
    {
        var file = Installation.Variable("REPRODUCE_FONT");
        var named = file is null ? null : FontSearch.InFile(file);
        var found = named ?? FontSearch.Best();
        var fault = $"REPRODUCE_FONT names {file}, which is no font with Greek letters. The figures are in {found.FamilyName}.";
        var font = new FigureFont(found) { Warning = file is not null && named is null ? fault : null };
        Fonts.FontResolvers.Insert(0, font);
        Fonts.Default = Name;
        return font;
    }
}
