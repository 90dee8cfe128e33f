using System.Globalization;
using System.Runtime.Loader;
using Reproduce.Machine;
using ScottPlot;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>The font of all figures: the one that <c>REPRODUCE_FONT</c> names, or the best that is found.</summary>
internal sealed class FigureFont(SKTypeface typeface) : IFontResolver
{
    public const string Name = "reproduce-figures";

    /// <summary>Of all text, in hundredths of an inch. That is 7.6 points, and journals ask for 7.</summary>
    public const float Size = 10.5f;

    public const float LineHeight = 13;

    public static FigureFont Chosen { get; } = Choose();

    /// <summary>Null unless the font that the user named is not this one.</summary>
    public string? Warning { get; private init; }

    public string Family => typeface.FamilyName;

    /// <summary>With no other letters than those of the text.</summary>
    public FigureFont CutDownTo(string text) => FontSubset.Of(typeface, text) is { } subset ? new(subset) : this;

    public float WidthOf(string text)
    {
        using var type = NewType();
        return type.MeasureText(text);
    }

    /// <summary>Lines that fit the room. Nothing is cut off, as two labels may differ only in their last letter.</summary>
    public List<string> Wrap(string text, float room)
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

        return text == "" ? lines : [.. lines, text];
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
        var named = file is null ? null : FontSearch.InFile(file);
        var found = named ?? FontSearch.Best();
        var fault = $"REPRODUCE_FONT names {file}, which is no font with Greek letters. The figures are in {found.FamilyName}.";
        var font = new FigureFont(found) { Warning = file is not null && named is null ? fault : null };
        Fonts.FontResolvers.Insert(0, font);
        Fonts.Default = Name;
        return font;
    }

    private SKFont NewType() =>
        new(typeface, Size)
        {
            Subpixel = true,
            Hinting = SKFontHinting.None,
            LinearMetrics = true,
        };
}

/// <summary>Inter, by Rasmus Andersson under the SIL Open Font License, as the package Avalonia.Fonts.Inter holds it.</summary>
internal static class CarriedFont
{
    public static SKTypeface Load()
    {
        using var package = typeof(CarriedFont).Assembly.GetManifestResourceStream("fonts.dll")!;
        var archive = new AssemblyLoadContext("fonts").LoadFromStream(package).GetManifestResourceStream("!AvaloniaResources")!;

        // The archive is the length of an index; the index, with a version and then each file's name and place; and the files.
        using var reader = new BinaryReader(archive);
        var start = sizeof(int) + reader.ReadInt32();
        reader.ReadInt32();
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var name = reader.ReadString();
            var offset = reader.ReadInt32();
            var length = reader.ReadInt32();
            if (name == "/Assets/Inter-Regular.ttf")
            {
                archive.Position = start + offset;
                return SKTypeface.FromData(SKData.CreateCopy(reader.ReadBytes(length)));
            }
        }

        throw new InvalidOperationException("The font package has no Inter Regular.");
    }
}

/// <summary>Finds a sans-serif font that has Greek.</summary>
internal static class FontSearch
{
    private static readonly string[] Families = ["DejaVu Sans", "Arial", "Liberation Sans", "Helvetica", "Noto Sans", "Segoe UI"];

    private static readonly EnumerationOptions AnyDepth = new() { RecurseSubdirectories = true, MaxRecursionDepth = 4 };

    /// <summary>Null unless the file has such a font.</summary>
    public static SKTypeface? InFile(string path) => SKTypeface.FromFile(path) is { } found && HasGreek(found) ? found : null;

    /// <summary>A usual family, in the system's folders or the user's; or else the one that the tool carries.</summary>
    public static SKTypeface Best() =>
        Families.Select(SKFontManager.Default.MatchFamily).FirstOrDefault(HasGreek) ?? InUsersFolders() ?? CarriedFont.Load();

    private static bool HasGreek(SKTypeface? typeface) => typeface?.ContainsGlyphs("aZ0βλαΔ±−") == true;

    /// <summary>On Linux, Skia looks only in /usr/share/fonts, to which a cluster's user cannot add.</summary>
    private static SKTypeface? InUsersFolders()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string[] folders =
        [
            Path.Combine(Installation.Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "fonts"),
            Path.Combine(home, ".fonts"),
            Path.Combine(Installation.Variable("CONDA_PREFIX") ?? home, "fonts"),
            "/usr/local/share/fonts",
        ];
        var files = folders.Where(Directory.Exists).SelectMany(folder => Directory.GetFiles(folder, "*", AnyDepth)).ToList();
        foreach (var stem in Families.Select(family => family.Replace(" ", "")))
        {
            string[] upright = [stem, $"{stem}-Regular"];
            bool IsUpright(string file) =>
                upright.Contains(Path.GetFileNameWithoutExtension(file), StringComparer.OrdinalIgnoreCase);
            if (files.Where(IsUpright).Select(InFile).FirstOrDefault(font => font is not null) is { } found)
            {
                return found;
            }
        }

        return null;
    }
}
