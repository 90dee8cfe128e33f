using Reproduce.Formatting;

namespace Reproduce.Documents.Writers;

internal static class CsvWriter
{
    /// <summary>A cell of several parts becomes a column for each, and a warning a column of its own.</summary>
    public static string Text(Table table)
    {
        var header = new List<string>();
        foreach (var (column, name) in table.Header.Index())
        {
            var parts = table.Rows.Count > 0 ? table.Rows[0][column].Parts : null;
            header.AddRange(parts?.Select(part => $"{name} {part.Name}") ?? [name]);
        }

        var rows = table.Rows.Select(row => row.SelectMany(Fields));
        return table.Warning is null
            ? Csv.Text(header, rows)
            : Csv.Text([.. header, "Warning"], rows.Select(row => row.Append(table.Warning)));
    }

    private static IEnumerable<string> Fields(Cell cell) => cell.Parts?.Select(part => part.Value) ?? [cell.Text];
}
