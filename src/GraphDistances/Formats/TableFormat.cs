using GraphDistances.Formats.EdgeLists;
using GraphDistances.Formats.Matrices;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats;

/// <summary>Decides whether a table is a matrix or an edge list. Each reader refuses what it cannot account for.</summary>
internal static class TableFormat
{
    public static void Read(RawGraph raw)
    {
        OtherFormats.RefuseByStart(raw.File);
        Read(raw, WithMarkedNames(raw, DelimitedText.Read(raw.File)));
    }

    public static void Read(RawGraph raw, Table table)
    {
        if (table.Rows.Count == 0)
        {
            throw raw.File.Error("it has no rows. Check that this is the right file.");
        }

        Lookalikes.RefuseEvident(raw, table);
        if (FindMatrix(raw, table) is { } matrix)
        {
            MatrixFormat.Read(raw, table, matrix);
        }
        else
        {
            new EdgeListFormat(raw, table).Read();
        }

        if (table.Note is not null)
        {
            raw.Notes.Add(table.Note);
        }
    }

    /// <summary>A name such as #tag makes its rows look like comments. In #a b, where a is a node, # does start a comment.</summary>
    private static Table WithMarkedNames(RawGraph raw, Table table)
    {
        var marked = table.MarkedRows();
        if (marked.Count == 0 || table.Rows is not [var first, ..])
        {
            return table;
        }

        HashSet<string> names = [.. first.Fields, .. table.Rows.SelectMany(row => row.Fields.Take(2))];
        bool IsEdge(Row row) => names.Contains(row[0]) || (row[1] is ['#', _, ..] && row.Fields.Length == table.UsualWidth);
        bool IsLikeEdge(Row row)
        {
            var isTitle = row.Line < first.Line && (NumberReader.IsNumber(row[1]) || table.UsualWidth > 3);
            var isSwitchedOff = names.Contains(row[0][1..]) || NumberReader.IsNumber(row[0][1..]);
            return row.Fields.Length == table.UsualWidth && !isTitle && !isSwitchedOff;
        }

        if (marked.Exists(IsEdge))
        {
            return table.With(marked.FindAll(row => IsEdge(row) || IsLikeEdge(row)));
        }

        if (marked.Find(row => IsLikeEdge(row) && names.Contains(row[1])) is { } doubtful)
        {
            throw raw.File.Error(
                doubtful.Line,
                $"this line could be a comment or an edge of the node '{doubtful[0]}'. "
                    + "Put quotes round such names, or a blank after the mark of a comment."
            );
        }

        return table;
    }

    private static TextMatrix? FindMatrix(RawGraph raw, Table table)
    {
        var options = raw.Options;
        if (options.Format == GraphFormat.Matrix)
        {
            return new MatrixSearch(raw, table).Find()
                ?? throw raw.File.Error(
                    table.Rows[^1].Line,
                    "the rows do not form a square matrix. Give n rows of n numbers, with or without the nodes' names."
                );
        }

        var isNamedAsEdges = raw.File.Extension is ".edges" or ".edgelist";
        var isEdges = isNamedAsEdges || options.Format == GraphFormat.Edges || options.SourceColumn is not null;
        var matrix = isEdges ? null : new MatrixSearch(raw, table).Find();
        if (matrix is null || HasWordsForNames(matrix))
        {
            return matrix;
        }

        if (EdgeListFormat.IsDeclared(table, options))
        {
            return null;
        }

        if (!CouldBeEdges(matrix))
        {
            return matrix;
        }

        if (options.Header is not null || !matrix.LooksLikeAGraph)
        {
            return null;
        }

        throw raw.File.Error(
            $"this could be a {matrix.Size}×{matrix.Size} matrix or a list of {matrix.Size} edges. "
                + $"Say which with {Wording.Option("format", "matrix")}, or --format edges."
        );
    }

    /// <summary>Names on both sides make a matrix, unless they only count the rows and columns of something else.</summary>
    private static bool HasWordsForNames(TextMatrix matrix)
    {
        if (matrix is not { Header: { } header, NameColumn: { } names })
        {
            return false;
        }

        var areAlike = matrix.Nodes.All(node => header[matrix.Columns[node]] == matrix.Rows[node][names]);
        return matrix.LooksLikeAGraph || (areAlike && !Words.Count(matrix.Rows.Select(row => row[names])));
    }

    /// <summary>Up to three columns, perhaps after row numbers, with the first two filled.</summary>
    private static bool CouldBeEdges(TextMatrix matrix)
    {
        var hasRowNumbers = matrix is { Header: not null, NameColumn: 0 };
        var columns = matrix.NameColumn is null || hasRowNumbers ? matrix.Size : matrix.Size + 1;
        return columns <= 3 && matrix.Rows.All(row => row[0] != "" && row[1] != "");
    }
}
