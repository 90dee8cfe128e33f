using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Matrices;

/// <summary>Finds a matrix as a square of values, with names on neither side, on one, or on both but not alike.</summary>
/// <param name="rows">The table's rows.</param>
/// <param name="width">Its number of columns.</param>
/// <param name="options">What the user has said of it.</param>
internal sealed class MatrixByShape(List<Row> rows, int width, ReadOptions options)
{
    private readonly int firstData = rows.FindIndex(Cells.AreData);

    /// <summary>Every square that takes in all the rows of values.</summary>
    public IEnumerable<TextMatrix> Candidates()
    {
        int?[] nameColumns = [null, 0, width - 1];
        foreach (var nameColumn in nameColumns)
        {
            var size = nameColumn is null ? width : width - 1;
            for (var start = 0; size >= 2 && start <= Table.Preamble && start + size <= rows.Count; start++)
            {
                var firstColumn = nameColumn == 0 ? 1 : 0;
                var header = HeaderAbove(start, size, nameColumn);
                var matrix = new TextMatrix(
                    [.. rows[start..(start + size)]],
                    [.. Enumerable.Range(firstColumn, size)],
                    header,
                    nameColumn
                );
                if (TakesAllData(matrix, start) && HoldsValues(matrix) && HasFittingNames(matrix) && !TakesInCounters(matrix))
                {
                    yield return matrix;
                }
            }
        }
    }

    private static bool HoldsValues(TextMatrix matrix)
    {
        var isNameOnly = (Row row) => row.Fields.Length <= (matrix.NameColumn == 0 ? 1 : 0);
        var hasValuesFirst = 2 * matrix.Nodes.Count(node => Cells.IsValue(matrix[node, 0])) > matrix.Size;
        var hasValuesLast = 2 * matrix.Nodes.Count(node => Cells.IsValue(matrix[node, matrix.Size - 1])) > matrix.Size;

        // A corner that is unlike the rest of the diagonal is that of a header.
        var hasOddCorner =
            !NumberReader.IsNumber(matrix[0, 0])
            && Cells.CouldBeIds([.. matrix.Nodes.Skip(1).Select(node => matrix[0, node])])
            && matrix.Nodes.Skip(1).All(node => !Cells.IsAbsent(matrix[node, node]));
        return hasValuesFirst && hasValuesLast && !hasOddCorner && matrix.Rows.All(row => Cells.AreData(row) || isNameOnly(row));
    }

    /// <summary>1, 2, 3… down the side or along the top number the rows or the columns, unless the whole says otherwise.</summary>
    private bool TakesInCounters(TextMatrix matrix)
    {
        var hasCounter =
            Words.Count(matrix.Nodes.Select(node => matrix[node, 0]))
            || Words.Count(matrix.Nodes.Select(node => matrix[0, node]));
        var isEvident = matrix.IsSymmetric || (matrix.HasUsualDiagonal && (matrix.IsHalf || matrix.NameOf(0) is not null));
        return hasCounter && matrix.Size > 3 && !isEvident && options.Format != GraphFormat.Matrix;
    }

    private Row? HeaderAbove(int start, int size, int? nameColumn)
    {
        if (start == 0 || options.Header == false)
        {
            return null;
        }

        var row = rows[start - 1];
        if (row.Fields.Length == size && nameColumn == 0 && row[0] != "")
        {
            row = row with { Fields = ["", .. row.Fields] };
        }

        var names = row.Fields.Skip(nameColumn == 0 ? 1 : 0).Take(size).ToList();
        var isWhole = row.Fields.Length <= width && names.Count == size && !names.Contains("");
        return isWhole && (!Cells.AreData(row) || Cells.CouldBeIds(names)) ? row : null;
    }

    private bool TakesAllData(TextMatrix matrix, int start)
    {
        var above = rows.Take(matrix.Header is null ? start : start - 1);
        var below = rows.Skip(start + matrix.Size);
        return firstData >= 0 && above.Concat(below).All(row => MatrixRest.IsText(row, matrix.Size));
    }

    /// <summary>Words can only be names. Numbers are names only where the rest then looks like a graph.</summary>
    private bool HasFittingNames(TextMatrix matrix)
    {
        List<string>? above = matrix.Header is { } header ? [.. matrix.Columns.Select(column => header[column])] : null;
        List<string>? beside = matrix.NameColumn is { } names ? [.. matrix.Rows.Select(row => row[names])] : null;
        if (beside is not null && (beside.Contains("") || (beside.TrueForAll(Cells.IsValue) && !Cells.CouldBeIds(beside))))
        {
            return false;
        }

        if (above is not null && beside is not null)
        {
            return options.Format == GraphFormat.Matrix || NameTheSameNodes(above, beside, matrix);
        }

        if (above is not null && above.TrueForAll(Cells.IsValue))
        {
            // Three ids above three rows are as good as four edges.
            return options.Header == true
                || (matrix.Size > 3 && matrix.LooksLikeAGraph)
                || (matrix.Size > 2 && Words.Count(above));
        }

        if (beside is not null && beside.TrueForAll(Cells.IsValue))
        {
            return matrix.NameColumn == 0 && matrix.Size > 3 && matrix.LooksLikeAGraph;
        }

        return beside is null || matrix.Size > 2;
    }

    /// <summary>A two-mode table may be square too, but its rows and columns are different things.</summary>
    private static bool NameTheSameNodes(List<string> above, List<string> beside, TextMatrix matrix)
    {
        var isAbbreviated = above.Zip(beside).All(pair => pair.Second.StartsWith(pair.First, StringComparison.Ordinal));
        var isCounted = Words.AreAutomatic(above) || Words.AreAutomatic(beside);
        var isSymmetric = matrix.Size > 2 && matrix.IsSymmetric && (matrix.Size > 4 || matrix.HasUsualDiagonal);
        var isFromR = matrix.Size > 3 && above[0] == "V1" && Words.AreAutomatic(above) && Words.Count(beside);
        return isAbbreviated || isSymmetric || isFromR || (isCounted && matrix.HasZeroDiagonal);
    }
}
