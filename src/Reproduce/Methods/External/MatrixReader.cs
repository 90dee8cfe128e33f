using GraphDistances.Formats;
using GraphDistances.Formats.Text;
using GraphDistances.LinearAlgebra;

namespace Reproduce.Methods.External;

/// <summary>Reads an external method's distances or kernel, from an array or from delimited text.</summary>
internal static class MatrixReader
{
    public static SquareMatrix Read(SourceFile file, NodeOrder order) =>
        ResultArray.In(file) is { } array ? FromArray(array, file, order) : FromText(file, order);

    /// <summary>It also takes what pandas and R write for a result that is not a number.</summary>
    public static double Number(string text, char separator, SourceFile file, int line) =>
        text.ToLowerInvariant() is "" or "na"
            ? double.NaN
            : NumberReader.Parse(separator == ',' ? text : text.Replace(',', '.'))
                ?? throw file.Error(line, $"'{text}' is not a number. Only the first column may hold labels.");

    private static SquareMatrix FromArray(ResultArray array, SourceFile file, NodeOrder order)
    {
        var n = order.Count;
        if (array.Shape is not [var rows, var columns] || rows != n || columns != n)
        {
            throw WrongSize(file, 0, array.ShownShape, n);
        }

        var entry = array.Open();
        var nodes = order.OfArray(file);
        var matrix = new SquareMatrix(n);
        Computation.For(n, i =>
        {
            for (var j = 0; j < n; j++)
            {
                matrix[nodes[i], nodes[j]] = entry(i, j);
            }
        });
        return matrix;
    }

    /// <summary>The last n rows hold the numbers. Titles and a header may be above them, and labels before them.</summary>
    private static SquareMatrix FromText(SourceFile file, NodeOrder order)
    {
        var n = order.Count;
        var table = DelimitedText.Read(file);
        var above = table.Rows.SkipLast(n).ToList();
        var rows = table.Rows.TakeLast(n).ToList();
        var header = above.LastOrDefault(row => row.Fields.Length >= n);
        var hasNumberInCorner = header?.Fields.Length > n && NumberReader.IsNumber(header[0]);
        var hasMoreNumbers = above.Exists(row => row != header && row.Fields.All(NumberReader.IsNumber));
        var lead = table.UsualWidth - n;
        if (rows.Count < n || lead is not (0 or 1) || hasNumberInCorner || hasMoreNumbers)
        {
            throw WrongSize(file, 0, $"{table.Rows.Count:N0} rows of {table.UsualWidth:N0} fields", n);
        }

        var ofColumns = header is null ? null : order.Of(header.Fields[^n..], file, header.Line);
        var ofRows = lead == 0 ? null : order.Of(rows.ConvertAll(row => row[0]), file, rows[0].Line);
        var columnNodes = ofColumns ?? ofRows ?? order.AsListed;
        var matrix = new SquareMatrix(n);
        foreach (var (node, row) in (ofRows ?? columnNodes).Zip(rows))
        {
            if (row.Fields.Length != n + lead)
            {
                throw WrongSize(file, row.Line, $"{row.Fields.Length - lead:N0} numbers in this row", n);
            }

            for (var j = 0; j < n; j++)
            {
                matrix[node, columnNodes[j]] = Number(row[lead + j], table.Separator, file, row.Line);
            }
        }

        return matrix;
    }

    private static BadInputException WrongSize(SourceFile file, int line, string found, int n) =>
        file.Error(line, $"it has {found}, but the graph has {n:N0} nodes, so {n:N0} × {n:N0} numbers are needed.");
}
