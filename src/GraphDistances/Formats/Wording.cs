namespace GraphDistances.Formats;

/// <summary>Pieces of a file, made short enough for a one-line message.</summary>
internal static class Wording
{
    private const int LongestQuote = 40;
    private const int LongestList = 8;

    public static string Quote(string text) => text.Length > LongestQuote ? $"'{text[..LongestQuote]}…'" : $"'{text}'";

    public static string List<T>(IEnumerable<T> items)
    {
        List<T> all = [.. items];
        var shown = string.Join(", ", all.Take(LongestList));
        return all.Count > LongestList ? $"{shown} and {all.Count - LongestList:N0} more" : shown;
    }
}
