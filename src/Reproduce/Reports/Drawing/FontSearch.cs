using Reproduce.Machine;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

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
