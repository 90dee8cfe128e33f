using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Matrices;

/// <summary>Accounts for the rows and columns round a matrix: each is named in the summary, or the table is refused.</summary>
internal sealed class MatrixRest(RawGraph raw, Table table, TextMatrix matrix)
{
    /// <summary>A title, a remark, or a line that gives the matrix's size.</summary>
    public static bool IsText(Row row, int size)
    {
        var isSize = row.Fields.Length <= 2 && row.Fields.All(field => Spelling.WholeNumber(field) == size);
        var isSentence = row.Fields.Count(NumberReader.IsNumber) == 1 && !Cells.IsValue(row[0]) && row.Fields.Length < size - 1;
        return isSize || isSentence || !Cells.AreData(row);
    }

    public void AccountForRows()
    {
        var used = matrix.Rows.Append(matrix.Header).Select(row => row?.Line).ToHashSet();
        var texts = new List<int>();
        foreach (var row in table.Rows.Where(row => !used.Contains(row.Line)))
        {
            var name = row[matrix.NameColumn ?? 0];
            var isTotal = matrix.Columns.All(column => TextMatrix.IsSum(row[column], matrix.Rows.Select(other => other[column])));
            if (Cells.AreData(row) && (isTotal || Words.IsTotal(name)))
            {
                raw.Notes.Add($"totals on line {row.Line} skipped");
            }
            else if (row.Line < matrix.Header?.Line ? IsText(row, matrix.Size) : IsTextAmongRows(row))
            {
                texts.Add(row.Line);
            }
            else
            {
                throw raw.File.Error(
                    row.Line,
                    $"this line is no row of the matrix, as {Wording.Quote(name)} has no column of its own. "
                        + "Give each node one row and one column, or remove the line."
                );
            }
        }

        raw.NoteSkipped("title", texts);
        raw.NoteSkipped("comment", table.Comments.ConvertAll(comment => comment.Line));
    }

    /// <summary>A column of words becomes an attribute of the nodes, so that it can serve as their labels.</summary>
    public void AccountForColumns()
    {
        var used = matrix.Columns.Append(matrix.NameColumn ?? TextMatrix.NoColumn).ToHashSet();
        var width = matrix.Rows.Append(matrix.Header).Max(row => row?.Fields.Length ?? 0);
        foreach (var column in Enumerable.Range(0, width).Where(column => !used.Contains(column)))
        {
            var title = matrix.Header?[column] ?? "";
            var shown = title == "" ? $"column {column + 1}" : $"column {Wording.Quote(title)}";
            var cells = Array.ConvertAll(matrix.Rows, row => row[column]);
            var isTotal = matrix.Rows.All(row => TextMatrix.IsSum(row[column], matrix.Columns.Select(other => row[other])));
            if (isTotal || (Words.IsTotal(title) && title != raw.Options.Labels))
            {
                raw.Notes.Add($"totals in {shown} skipped");
            }
            else if (Words.NamesRowNumbers(title) && Words.Count(cells))
            {
                raw.Notes.Add($"row numbers in {shown} skipped");
            }
            else if (title == raw.Options.Labels || !cells.All(Cells.IsValue))
            {
                raw.Notes.Add($"{shown} is no node");
                raw.SetAttribute(title, cells);
            }
            else
            {
                throw raw.File.Error(
                    matrix.Header?.Line ?? matrix.Rows[0].Line,
                    $"{shown} is no node, as it has no row. Give each node one row and one column, or remove the column."
                );
            }
        }
    }

    /// <summary>Below the names, only a row of words is safely no node.</summary>
    private bool IsTextAmongRows(Row row) => matrix.Header is null ? IsText(row, matrix.Size) : !Cells.AreData(row);
}
