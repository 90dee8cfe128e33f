namespace Reproduce.Reports.Writers;

internal static class CsvWriter
{
    /// <summary>A cell of several parts becomes a column for each, and a warning a column of its own.</summary>
    public static string Text(Table table)
    {
        var header = new List<string>();
        var rows = table.Rows.Select(_ => new List<string>()).ToList();
        foreach (var (column, name) in table.Header.Index())
        {
            var parts = table.Rows.Select(row => row[column].Parts).FirstOrDefault(found => found is not null);
            header.AddRange(parts?.Select(part => $"{name} {part.Name}".TrimEnd()) ?? [name]);
            foreach (var (fields, row) in rows.Zip(table.Rows))
            {
                // A refused cell is empty, which is how programs expect a missing number.
                var text = row[column] == Cell.Refused ? "" : row[column].Text;
                fields.AddRange(row[column].Parts?.Select(part => part.Value) ?? Enumerable.Repeat(text, parts?.Count ?? 1));
            }
        }

        return table.Warning is null
            ? Csv.Text([header, .. rows])
            : Csv.Text([[.. header, "Warning"], .. rows.Select(row => row.Append(table.Warning))]);
    }
}
