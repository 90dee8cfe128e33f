using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Matrices;

/// <summary>Reads the matrix that was found in a table.</summary>
internal static class MatrixFormat
{
    public static void Read(RawGraph raw, Table table, TextMatrix matrix)
    {
        raw.Notes.Add("matrix");
        matrix = raw.Options.SkipTotals == false ? matrix : WithoutTotals(raw, matrix);
        var rest = new MatrixRest(raw, table, matrix);
        rest.AccountForRows();
        CheckPlaces(raw, table, matrix);
        AddNodes(raw, matrix);
        rest.AccountForColumns();
        AddEntries(raw, matrix);
    }

    /// <summary>
    /// Sums show themselves. Rounded ones, means and the like have only their names, at the end or at the start.
    /// </summary>
    private static TextMatrix WithoutTotals(RawGraph raw, TextMatrix matrix)
    {
        matrix = matrix.EndsInTotals ? matrix.Only(..^1) : matrix;
        bool IsTotal(int node) => Words.IsTotal(matrix.NameOf(node) ?? "");
        var first = matrix.Nodes.TakeWhile(IsTotal).Count();
        var last = matrix.Nodes.Reverse().TakeWhile(IsTotal).Count();
        if (first + last == 0 || first + last > matrix.Size - 2)
        {
            return matrix;
        }

        var doubtful = last > 0 ? matrix.Size - 1 : 0;
        return raw.Options.SkipTotals == true
            ? matrix.Only(first..^last)
            : throw raw.File.Error(
                matrix.Rows[doubtful].Line,
                $"'{matrix.NameOf(doubtful)}' could sum up the other rows, or be a node. {Wording.Ask("totals", "skip", "keep")}"
            );
    }

    /// <summary>Where cells are left out, something must show which ones.</summary>
    private static void CheckPlaces(RawGraph raw, Table table, TextMatrix matrix)
    {
        var lastColumn = matrix.Columns.Where(column => column != TextMatrix.NoColumn).Max();
        var shortRow = Array.Find(matrix.Rows, row => row.Fields.Length <= lastColumn);
        if (table.Separator == DelimitedText.Blanks && shortRow is not null && !matrix.IsHalf && !matrix.IsSymmetric)
        {
            throw raw.File.Error(
                shortRow.Line,
                $"this row of the matrix has fewer than {matrix.Size} values. Write 0 where there is no edge."
            );
        }

        var hasBlanks = matrix.Nodes.Any(row => matrix.Nodes.Any(column => matrix[row, column] == ""));
        var isUnclear = matrix.Header is null && hasBlanks && !matrix.HasUsualDiagonal && !matrix.IsSymmetric;
        if (isUnclear && raw.Options.Format != GraphFormat.Matrix)
        {
            throw raw.File.Error(
                matrix.Rows[0].Line,
                $"this could be half a matrix of {matrix.Size + 1} nodes without its diagonal, "
                    + $"or of {matrix.Size} nodes with self-loops. "
                    + "Add the diagonal of zeros, or the nodes' names above the columns."
            );
        }
    }

    private static void AddNodes(RawGraph raw, TextMatrix matrix)
    {
        if (matrix.NameOf(0) is null)
        {
            raw.AddNumberedNodes(matrix.Size, matrix.Size, matrix.Rows[0].Line);
            raw.IsNameless = true;
            return;
        }

        foreach (var node in matrix.Nodes)
        {
            raw.NewNode(matrix.NameOf(node)!, matrix.Rows[node].Line);
        }

        var above = Array.ConvertAll(matrix.Columns, column => matrix.Header?[column] ?? "");
        if (!above.Contains("") && !above.SequenceEqual(raw.Names))
        {
            raw.Notes.Add("nodes named as their rows are, not as their columns");
            raw.SetAttribute("name", above);
        }
    }

    private static void AddEntries(RawGraph raw, TextMatrix matrix)
    {
        var isHalf = !raw.Options.ReadsArcs && matrix.IsHalf;
        var absent = 0;
        for (var i = 0; i < matrix.Size; i++)
        {
            var line = matrix.Rows[i].Line;
            for (var j = 0; j < matrix.Size; j++)
            {
                var cell = matrix[i, j];
                if (Cells.IsAbsent(cell))
                {
                    absent += cell == "" ? 0 : 1;
                }
                else
                {
                    raw.AddEntry(i, j, raw.Weights.Read(cell, line), line, isDirected: !isHalf);
                }
            }
        }

        if (isHalf)
        {
            raw.Notes.Add("one half given");
        }

        raw.Note(absent, "missing values taken as no edge");
    }
}
