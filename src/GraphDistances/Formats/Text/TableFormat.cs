namespace GraphDistances.Formats.Text;

/// <summary>Delimited text, which is an edge list or a dense matrix.</summary>
internal static class TableFormat
{
    public static void Read(RawGraph raw)
    {
        var table = DelimitedText.Read(raw.File);
        if (table.Rows.Count == 0)
        {
            throw raw.File.Error("it has no rows. Check that this is the right file.");
        }

        var isEdges =
            raw.Options.Format == GraphFormat.Edges
            || (
                raw.Options.Format is null
                && (
                    raw.File.Extension is ".edges" or ".edgelist"
                    || raw.Options.Header is not null
                    || EdgeListFormat.DeclaresItself(table)
                )
            );
        var matrix = isEdges ? null : TextMatrix.Find(table.Rows);
        if (matrix is null && raw.Options.Format == GraphFormat.Matrix)
        {
            throw raw.File.Error(
                table.Rows[^1].Line,
                "the rows do not form a square matrix. Give n rows of n numbers, with or without the nodes' names."
            );
        }

        if (raw.Options.Format is null && matrix is { CouldBeEdges: true })
        {
            matrix = !matrix.LooksLikeAffinities
                ? null
                : throw raw.File.Error(
                    $"this could be a {matrix.Size}×{matrix.Size} matrix or a list of {matrix.Size} edges. Say which with {RawGraph.Option("format", "matrix")}, or --format edges."
                );
        }

        if (matrix is null)
        {
            new EdgeListFormat(raw, table).Read();
        }
        else
        {
            matrix.AddTo(raw);
        }
    }
}
