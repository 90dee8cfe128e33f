namespace GraphDistances.Formats;

/// <summary>Pieces of a file, made short enough for a one-line message.</summary>
internal static class Wording
{
    private const int LongestQuote = 40;
    private const int LongestList = 8;
    private const int MostChoices = 50;

    public static string Quote(string text) => text.Length > LongestQuote ? $"'{text[..LongestQuote]}…'" : $"'{text}'";

    /// <summary>As the value of an option.</summary>
    public static string Typed(string name) =>
        name.All(c => char.IsLetterOrDigit(c) || c is '_' or '.' || (c == '-' && name.Length > 1)) ? name : $"'{name}'";

    /// <summary>What the user must choose from. The one that matters may be the last.</summary>
    public static string Choices(IEnumerable<string> names) => List(names, MostChoices);

    public static string List<T>(IEnumerable<T> items, int most = LongestList)
    {
        List<T> all = [.. items];
        var shown = string.Join(", ", all.Take(most));
        return all.Count > most ? $"{shown} and {all.Count - most:N0} more" : shown;
    }
}
