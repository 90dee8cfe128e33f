using Reproduce.Formatting;

namespace Reproduce.Documents.Writers;

internal static class CsvWriter
{
    public static string Text(Table table)
    {
        string[] warning = table.Warning is null ? [] : [table.Warning];
        var header = table.Header.SelectMany(
            (name, column) =>
                table.Rows is [var first, ..] && first[column].Parts is { } parts
                    ? parts.Select(part => $"{name} {part.Name}")
                    : [name]
        );
        return Csv.Text(
            header.Concat(warning.Select(_ => "Warning")),
            table.Rows.Select(row =>
                row.SelectMany(cell => cell.Parts?.Select(part => part.Value) ?? [cell.Text]).Concat(warning)
            )
        );
    }
}
