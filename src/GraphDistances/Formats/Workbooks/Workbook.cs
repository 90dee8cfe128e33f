using System.Globalization;
using System.Text;
using ExcelDataReader;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Workbooks;

/// <summary>An Excel workbook, .xlsx or .xls, as a table for each sheet that is not empty. Lines are the sheet's rows.</summary>
internal static class Workbook
{
    /// <summary>One stray cell in the far corner would make billions.</summary>
    private const long MostCells = 100_000_000;

    private const int SectorSizeOffset = 30;

    // The old format stores text in Windows' code pages.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsWorkbook(SourceFile file) =>
        file.Bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] || (ZipParts.IsZip(file) && ZipParts.Names(file).Contains("xl/workbook.xml"));

    public static string ErrorIn(string? cell, string error) => $"the cell {cell} holds the error {error}. Correct or empty it.";

    /// <summary>The one sheet that shows what is wanted. A hidden one may be an old copy of what the user sees.</summary>
    public static Sheet? Only(List<Sheet> sheets, List<Sheet> found) =>
        found is [var only] && (!only.IsHidden || sheets.Count == 1) ? only : null;

    public static List<Sheet> Sheets(SourceFile file)
    {
        try
        {
            var faults = ZipParts.IsZip(file) ? SheetXml.Faults(file) : null;
            if (faults is null && file.Bytes.AsSpan(SectorSizeOffset) is not [9 or 12, 0, 6, 0, ..])
            {
                // The old format's sectors have 2⁹ or 2¹² bytes, and small ones 2⁶. The reader would allocate any size.
                throw new InvalidDataException();
            }

            using var reader = ExcelReaderFactory.CreateReader(new BoundedReads(file.Bytes));
            var sheets = new List<Sheet>();
            do
            {
                var fault = faults?.GetValueOrDefault(reader.Name);
                sheets.Add(reader.RowCount <= SheetXml.MostRows ? ReadSheet(file, reader, fault) : throw file.Damaged());
            } while (reader.NextResult());

            return sheets.FindAll(sheet => sheet.Table.Rows.Count > 0 || sheet.Fault is not null);
        }
        catch (Exception error) when (error is not BadInputException)
        {
            // ExcelDataReader lets through whatever a damaged file causes.
            throw file.Error(
                "this is no Excel workbook, or it is truncated, damaged or locked with a password. "
                    + "Save the sheet again, or as CSV."
            );
        }
    }

    private static Sheet ReadSheet(SourceFile file, IExcelDataReader reader, string? fault)
    {
        if ((long)reader.RowCount * reader.FieldCount > MostCells)
        {
            throw file.Error(
                $"the sheet '{reader.Name}' spans {reader.RowCount:N0} rows and {reader.FieldCount:N0} columns, "
                    + $"more than the limit of {MostCells:N0} cells. "
                    + "Delete stray cells, or save it as CSV."
            );
        }

        var rows = new List<Row>();
        var comments = new List<(int, string)>();
        var cells = new List<string>(reader.FieldCount);
        for (var number = 1; reader.Read(); number++)
        {
            cells.Clear();
            for (var column = 0; column < reader.FieldCount; column++)
            {
                cells.Add(Text(reader.GetValue(column)));
                if (reader.GetCellError(column) is { } error and not CellError.NA)
                {
                    fault ??= ErrorIn(column < 26 ? $"{(char)('A' + column)}{number}" : $"R{number}C{column + 1}", $"#{error}!");
                }
            }

            var row = new Row(number, DelimitedText.WithoutEmptyEnd(cells));
            if (row.Fields is [['#' or '%', ' ', ..] comment])
            {
                comments.Add((number, comment));
            }
            else
            {
                rows.Add(row);
            }
        }

        // A sheet has no blank row at its end, which the upper half of a matrix may need.
        rows.Add(new Row(reader.RowCount + 1, []));
        var table = new Table(rows, reader.FieldCount) { Comments = comments };
        return new(reader.Name, table, IsHidden: reader.VisibleState is "hidden" or "veryhidden", fault);
    }

    private static string Text(object? cell) =>
        cell switch
        {
            DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };
}
