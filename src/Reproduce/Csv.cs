using CsvHelper;
using GraphDistances.Formats.Text;

namespace Reproduce;

/// <summary>The tool's own CSV, in which text stays text: what a spreadsheet would run gets a leading apostrophe.</summary>
internal static class Csv
{
    private static readonly CsvWriterOptions Writing = new() { NewLine = "\n", Quoting = CsvQuoting.WhenNeededOrWhitespace };
    private static readonly CsvReaderOptions Reading = new() { Separator = ',', HasHeader = false, TrackLineNumbers = true };

    public static void Write(TextWriter writer, IEnumerable<IEnumerable<string>> rows)
    {
        using var csv = CsvWriter.Create(writer, Writing, leaveOpen: true);
        foreach (var row in rows)
        {
            foreach (var text in row)
            {
                csv.WriteField(IsFormula(text) ? "'" + text : text);
            }

            csv.EndRecord();
        }
    }

    public static string Text(params IEnumerable<IEnumerable<string>> rows)
    {
        using var text = new StringWriter();
        Write(text, rows);
        return text.ToString();
    }

    public static IEnumerable<(int Line, string[] Fields)> Rows(string text)
    {
        using var csv = CsvReader.FromText(text, Reading);
        while (csv.Read())
        {
            yield return ((int)csv.LineNumber, Array.ConvertAll(csv.Current.ToArray(), Unguarded));
        }
    }

    private static string Unguarded(string text) => text is ['\'', ..] && IsFormula(text) ? text[1..] : text;

    /// <summary>CsvHelper's own guard would put an apostrophe before every negative number too.</summary>
    private static bool IsFormula(string text)
    {
        var bare = text.TrimStart('\'');
        return bare is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && NumberReader.Parse(bare) is null;
    }
}
