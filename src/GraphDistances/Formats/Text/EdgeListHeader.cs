namespace GraphDistances.Formats.Text;

/// <summary>Finds where an edge list's titles and header end and its edges begin.</summary>
internal sealed class EdgeListHeader(RawGraph raw, Table table)
{
    /// <summary>Titles and a header are looked for in this many rows.</summary>
    private const int Preamble = 10;

    private static readonly (string From, string To)[] EndNames =
    [
        ("source", "target"),
        ("from", "to"),
        ("src", "dst"),
        ("source", "destination"),
        ("origin", "destination"),
        ("fromnodeid", "tonodeid"),
        ("node1", "node2"),
        ("fromnode", "tonode"),
        ("sourceid", "targetid"),
        ("id1", "id2"),
        ("vertex1", "vertex2"),
        ("endnodes1", "endnodes2"),
    ];

    private readonly List<Row> rows = table.Rows;

    /// <summary>An early row that has the usual names for an edge's two ends.</summary>
    public static Row? Named(Table table) => table.Rows.Take(Preamble).FirstOrDefault(row => Ends(row) is not null);

    public static (int From, int To)? Ends(Row row)
    {
        List<string> names = [.. row.Fields.Take(100).Select(Words.Plain)];
        return EndNames
            .Select(pair => ((int, int)?)(names.IndexOf(pair.From), names.IndexOf(pair.To)))
            .FirstOrDefault(ends => ends is ( >= 0, >= 0));
    }

    /// <summary>The header, if there is one, and the position of the first edge.</summary>
    public (Row? Header, int Start) Find()
    {
        if (raw.Options.Header == false)
        {
            return (null, 0);
        }

        if (Named(table) is { } named)
        {
            return (named, rows.IndexOf(named) + 1);
        }

        var start = raw.Options.Header == true ? rows.FindIndex(row => row.Fields.Length > 1) + 1 : CountPreamble();
        if (start > 0 && rows[start - 1].Fields.Length == rows[^1].Fields.Length)
        {
            raw.Notes.Add($"line {rows[start - 1].Line} taken as the header");
            return (rows[start - 1], start);
        }

        // SNAP names the columns in a comment.
        var commented = table
            .Comments.Where(comment => comment.Line < rows[start].Line)
            .Select(comment => new Row(
                comment.Line,
                DelimitedText.Split(comment.Text.TrimStart('#', '%', ' '), table.Separator) ?? []
            ))
            .LastOrDefault(row =>
                row.Fields.Length == rows[^1].Fields.Length
                && (Ends(row) is not null || row.Fields.Skip(2).Any(EdgeFields.IsKnown))
            );
        return (commented, start);
    }

    /// <summary>Leading rows that are not shaped like the rest, and whose words are not nodes.</summary>
    private int CountPreamble()
    {
        var last = rows[^1];
        var hasNumberedNodes =
            rows.Count > 2
            && rows.Skip(Math.Min(Preamble, rows.Count / 2))
                .All(row => NumberReader.IsNumber(row[0]) && NumberReader.IsNumber(row[1]));
        bool IsEdge(Row row) =>
            row.Fields is [_, _, ['{', ..]]
            || (
                row.Fields.Length == last.Fields.Length
                && (!NumberReader.IsNumber(last[2]) || NumberReader.IsNumber(row[2]))
                && (!hasNumberedNodes || NumberReader.IsNumber(row[0]) || NumberReader.IsNumber(row[1]))
            );

        var count = Math.Min(Preamble, rows.FindIndex(IsEdge));
        var nodes = count == 0 ? [] : rows.Skip(count).SelectMany(row => row.Fields.Take(2)).ToHashSet();
        bool MentionsNode(Row row) =>
            nodes.Contains(row[0]) || (row.Fields.Length <= last.Fields.Length && nodes.Contains(row[1]));
        return rows.Take(count).TakeWhile(row => !MentionsNode(row)).Count();
    }
}
