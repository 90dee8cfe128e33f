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

    public static List<(string Name, Table Table)> Sheets(SourceFile file)
    {
        try
        {
            if (ZipParts.IsZip(file))
            {
                SheetXml.Check(file);
            }
            else if (file.Bytes.AsSpan(SectorSizeOffset) is not [9 or 12, 0, 6, 0, ..])
            {
                // The old format's sectors have 2⁹ or 2¹² bytes, and small ones 2⁶. The reader would allocate any size.
                throw new InvalidDataException();
            }

            using var reader = ExcelReaderFactory.CreateReader(new BoundedReads(file.Bytes));
            var sheets = new List<(string Name, Table Table)>();
            do
            {
                sheets.Add((reader.Name, ReadSheet(file, reader)));
            } while (reader.NextResult());

            return sheets.FindAll(sheet => sheet.Table.Rows.Count > 0);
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

    private static Table ReadSheet(SourceFile file, IExcelDataReader reader)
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
        return new Table(rows, reader.FieldCount) { Comments = comments };
    }

    private static string Text(object? cell) =>
        cell switch
        {
            DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };
}
