using System.Globalization;
using System.Text;
using Reproduce.Machine;
using ScottPlot;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>The font of all figures: the one that <c>REPRODUCE_FONT</c> names, or else the one that the tool carries.</summary>
internal sealed class FigureFont(SKTypeface typeface) : IFontResolver
{
    public const string Name = "reproduce-figures";

    /// <summary>Of all text, in hundredths of an inch. That is 7.6 points, and journals ask for 7.</summary>
    public const float Size = 10.5f;

    public const float LineHeight = 13;

    public static FigureFont Chosen { get; } = Choose();

    /// <summary>Null unless the font that the user named is not this one.</summary>
    private string? WhyNotNamed { get; init; }

    public string Family => typeface.FamilyName;

    /// <summary>What a user should know who has figures with this text.</summary>
    public IEnumerable<string> Warnings(string text)
    {
        if (WhyNotNamed is not null)
        {
            yield return $"{WhyNotNamed} The figures are in {Family}.";
        }

        var lacking = text.EnumerateRunes().Distinct().Where(letter => !Rune.IsWhiteSpace(letter) && !Has(letter)).Take(5);
        if (lacking.Any())
        {
            yield return $"The figures show boxes for letters that the font {Family} lacks, such as {string.Join(' ', lacking)}. "
                + "Set REPRODUCE_FONT to a .ttf file that has them.";
        }
    }

    /// <summary>As a font file, with no other letters than those of the text.</summary>
    public byte[] FileFor(string text) => FontSubset.Of(typeface, text);

    public float WidthOf(string text)
    {
        using var type = NewType();
        return type.MeasureText(text);
    }

    /// <summary>
    /// Lines that fit the room. Of too many, the last stays, as two labels may differ only in their last letter.
    /// </summary>
    public List<string> Wrap(string text, float room, int mostLines = 10)
    {
        using var type = NewType();
        var lines = new List<string>();
        while (type.MeasureText(text) > room)
        {
            var fitting = Math.Max(StringInfo.GetNextTextElementLength(text), type.BreakText(text, room));
            var end = text.AsSpan(0, fitting).LastIndexOfAny(" -_/") + 1;
            end = end > 0 && !text.AsSpan(fitting).StartsWith(' ') ? end : fitting;
            lines.Add(text[..end].TrimEnd());
            text = text[end..].TrimStart();
        }

        lines = text == "" ? lines : [.. lines, text];
        return lines.Count <= mostLines ? lines : [.. lines[..(mostLines - 2)], "…", lines[^1]];
    }

    /// <summary>Lines under each other, with y at the middle of the first. They are black unless a colour is given.</summary>
    public void Write(SKCanvas canvas, IEnumerable<string> lines, float x, float y, SKTextAlign align, SKColor? colour = null)
    {
        using var type = NewType();
        using var ink = new SKPaint { IsAntialias = true, Color = colour ?? SKColors.Black };
        foreach (var (number, line) in lines.Index())
        {
            canvas.DrawText(line, x, y + (0.36f * Size) + (number * LineHeight), align, type, ink);
        }
    }

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        fontName == Name ? typeface : null;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => fontName == Name ? typeface : null;

    private static FigureFont Choose()
    {
        var file = Installation.Variable("REPRODUCE_FONT");
        var named = file is null ? null : SKTypeface.FromFile(file);
        var fault = file is null ? null : FaultOf(named);
        var font = fault is null
            ? new FigureFont(named ?? CarriedFont.Load())
            : new FigureFont(CarriedFont.Load()) { WhyNotNamed = $"REPRODUCE_FONT names {file}, which {fault}" };
        Fonts.FontResolvers.Insert(0, font);
        Fonts.Default = Name;
        return font;
    }

    private static string? FaultOf(SKTypeface? named)
    {
        if (named?.ContainsGlyphs("aZ0βλαΔ±−") != true)
        {
            return "is no font with Greek letters.";
        }

        // Skia makes Type 3 of PostScript outlines, of variable fonts, and of those whose licence forbids embedding.
        using var pdf = new MemoryStream();
        using (var document = SKDocument.CreatePdf(pdf))
        {
            new FigureFont(named).Write(document.BeginPage(20, 20), ["a"], 5, 10, SKTextAlign.Left);
        }

        var isType3 = pdf.ToArray().AsSpan().IndexOf("/Type3"u8) >= 0;
        return isType3 ? "a PDF would hold as a Type 3 font, and some venues reject those. Name a static .ttf file." : null;
    }

    private bool Has(Rune letter) => typeface.ContainsGlyph(letter.Value);

    private SKFont NewType() =>
        new(typeface, Size)
        {
            Subpixel = true,
            Hinting = SKFontHinting.None,
            LinearMetrics = true,
        };
}
