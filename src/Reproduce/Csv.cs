using GraphDistances.Formats.Text;

namespace Reproduce;

/// <summary>CSV in which text stays text: what a spreadsheet would run as a formula gets a leading apostrophe.</summary>
internal static class Csv
{
    public static string Line(IEnumerable<string> fields) => string.Join(',', fields.Select(Field)) + "\n";

    public static string Text(IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows) =>
        string.Concat(rows.Prepend(header).Select(Line));

    /// <summary>Undoes <see cref="Line"/>. Empty fields at the end are left out.</summary>
    public static string[] Fields(string line) =>
        [.. (DelimitedText.Split(line, ',') ?? []).Select(text => text.StartsWith('\'') && IsFormula(text) ? text[1..] : text)];

    private static bool IsFormula(string text)
    {
        var bare = text.TrimStart('\'');
        return bare is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && NumberReader.Parse(bare) is null;
    }

    public static string Field(string text)
    {
        text = IsFormula(text) ? "'" + text : text;
        return text.AsSpan().ContainsAny(",\"\n\r{") || text != text.Trim() ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
