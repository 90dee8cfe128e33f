namespace GraphDistances.Formats;

/// <summary>The parts that messages about files share: short quotes, lists, and the options that help.</summary>
internal static class Wording
{
    private const int LongestQuote = 40;
    private const int LongestList = 8;
    private const int MostChoices = 50;

    public static string AskIfHeader => Ask("header", "first-row", "none");

    /// <summary>A hint as a user would type it, on the command line and in a manifest.</summary>
    public static string Option(string name, string? value = null) =>
        value is null ? $"--{name} (`{name}: true` in a manifest)" : $"--{name} {value} (`{name}: {value}` in a manifest)";

    /// <summary>The question that ends the message about a doubt.</summary>
    public static string Ask(string option, string one, string other) =>
        $"Say which with {Option(option, one)}, or --{option} {other}.";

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
