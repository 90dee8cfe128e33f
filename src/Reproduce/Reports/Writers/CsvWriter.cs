namespace Reproduce.Reports.Writers;

internal static class CsvWriter
{
    /// <summary>By their names without the extension. Scripts may rely on the first, so plain numbers get a second.</summary>
    public static IEnumerable<(string Name, string Text)> Files(Table table, string name)
    {
        if (table.HasCsv)
        {
            yield return (name, Text(table, cell => cell.Parts));
        }

        if (table.Rows.Any(row => row.Any(cell => cell.PlainParts is not null)))
        {
            yield return ($"{name}-numbers", Text(table, cell => cell.PlainParts ?? cell.Parts));
        }
    }

    /// <summary>A cell of several parts becomes a column for each, and a warning a column of its own.</summary>
    private static string Text(Table table, Func<Cell, IReadOnlyList<(string Name, string Value)>?> partsOf)
    {
        var header = new List<string>();
        var rows = table.Rows.Select(_ => new List<string>()).ToList();
        foreach (var (column, name) in table.Header.Index())
        {
            var parts = table.Rows.Select(row => partsOf(row[column])).FirstOrDefault(found => found is not null);
            header.AddRange(parts?.Select(part => $"{name} {part.Name}".TrimEnd()) ?? [name]);
            foreach (var (fields, row) in rows.Zip(table.Rows))
            {
                // A refused cell is empty, which is how programs expect a missing number.
                var text = row[column] == Cell.Refused ? "" : row[column].Text;
                fields.AddRange(partsOf(row[column])?.Select(part => part.Value) ?? Enumerable.Repeat(text, parts?.Count ?? 1));
            }
        }

        return table.Warning is null
            ? Csv.Text([header, .. rows])
            : Csv.Text([[.. header, "Warning"], .. rows.Select(row => row.Append(table.Warning))]);
    }
}
