using System.Globalization;

namespace GraphDistances.Formats.Text;

/// <summary>The ways in which one name comes to be written differently.</summary>
internal static class Spelling
{
    /// <summary>A name with its accents composed, any kind of space as a plain one, and nothing invisible.</summary>
    public static string AsSeen(string name)
    {
        if (!name.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return name;
        }

        var visible = Accents.Compose(name).Where(c => c is not ('\u200B' or '\u2060' or '\uFEFF'));
        return string.Concat(visible.Select(c => c is '\u00A0' or '\u2007' or '\u2009' or '\u202F' ? ' ' : c));
    }

    /// <summary>With the full-width letters of East Asian keyboards as plain ones.</summary>
    public static string Narrow(string name) =>
        name.AsSpan().ContainsAnyInRange('\uFF01', '\uFF5E')
            ? string.Concat(name.Select(c => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - 0xFEE0) : c))
            : name;

    /// <summary>2 for 2.0, and 300000 for 3e+05. Any other text, 007 too, stays as it is.</summary>
    public static string PlainNumber(string name)
    {
        if (!name.AsSpan().ContainsAny(".,eE"))
        {
            return name;
        }

        // 1,000 may be a thousand.
        var text = name.EndsWith(",0", StringComparison.Ordinal) ? name[..^2] : name;
        var isNumber = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && decimal.IsInteger(value) ? decimal.Truncate(value).ToString(CultureInfo.InvariantCulture) : name;
    }

    public static long? WholeNumber(string name) =>
        long.TryParse(PlainNumber(name), CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>Two names that spell one number, if all are whole numbers: pandas and R do that to a column of floats.</summary>
    public static (string One, string Other)? OfOneNumber(IReadOnlyCollection<string> distinctNames)
    {
        if (distinctNames.Any(name => WholeNumber(name) is null))
        {
            return null;
        }

        var same = distinctNames.GroupBy(PlainNumber).FirstOrDefault(spellings => spellings.Count() > 1);
        return same is null ? null : (same.First(), same.Last());
    }
}
