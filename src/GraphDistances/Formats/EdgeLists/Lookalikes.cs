using GraphDistances.Formats.Text;
using static GraphDistances.Formats.OtherFormats;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>Formats that only their rows tell from an edge list or a matrix. They are refused by name.</summary>
internal static class Lookalikes
{
    private static readonly string[] SifInteractions =
    [
        "pp",
        "pd",
        "pr",
        "rc",
        "cr",
        "gl",
        "pm",
        "mp",
        "interacts",
        "interactswith",
    ];

    /// <summary>Those whose own structure leaves no doubt.</summary>
    public static void RefuseEvident(RawGraph raw, Table table)
    {
        var file = raw.File;
        var metis = $"{Save}: the numbers on the line after the first are node 1's neighbours, and so on.";
        var mayBeLists = raw.Options is { SourceColumn: null, Format: not GraphFormat.Matrix };
        RefuseIf(file.Extension == ".metis" || AdjacencyLists.AreMetis(table.Rows), file, "METIS", metis);
        RefuseIf(AdjacencyLists.AreLgl(table, file.Extension), file, "LGL", $"{Save}, as with igraph's Read_Lgl.");
        RefuseIf(IsTgf(table), file, "TGF", "Keep only the lines after the #: they are an edge list.");
        RefuseIf(mayBeLists && AdjacencyLists.AreWhole(table.Rows), file, "an adjacency list", ConvertAdjacencyList);
    }

    /// <summary>Those that are likely, where the table is no matrix and nothing names its ends.</summary>
    public static void RefuseLikely(RawGraph raw, Table table)
    {
        if (raw.Options.SourceColumn is not null || EdgeListFormat.IsDeclared(table, raw.Options))
        {
            return;
        }

        var rows = table.Rows;
        var areTriples = rows.TrueForAll(row => row.Fields.Length == 3);
        if (AreEdgesAlongRows(rows))
        {
            throw raw.File.Error("its two long rows may be the ends of the edges. Transpose it, so that each edge has a row.");
        }

        var sif = $"Export it from Cytoscape as GraphML{(areTriples ? ", or add --source-column 1 --target-column 3" : "")}.";
        var joinsEnds = rows[^1].Fields.Any(name => name.Contains(" (") && name.Contains(") "));
        var export = "Its column 'name' holds both ends. Export the network, not the table, as GraphML.";
        RefuseIf(IsSif(rows, raw.File.Extension), raw.File, "Cytoscape's SIF", sif);
        RefuseIf(joinsEnds && rows[0].Fields.Contains("interaction"), raw.File, "Cytoscape's edge table", export);
        if (AdjacencyLists.AreLikely(rows))
        {
            var ifTriples = areTriples
                ? " If each row is one weighted edge after all, add --source-column 1 --target-column 2."
                : "";
            throw raw.File.Error(
                "this looks like an adjacency list, with all of a node's neighbours on one line, which is not read. "
                    + ConvertAdjacencyList
                    + ifTriples
            );
        }
    }

    /// <summary>As in PyTorch Geometric: a long row of sources, one of targets, and perhaps one of weights.</summary>
    private static bool AreEdgesAlongRows(List<Row> rows)
    {
        // The first field may name the row.
        var cells = rows.Take(Table.Preamble).Select(row => row.Fields[1..]);
        var data = cells.Where(row => row.Length > 3 && row.All(NumberReader.IsNumber) && !Words.AreAutomatic(row)).ToList();
        var isShort = rows.Count < 6 && data.Count is 2 or 3;
        return isShort && data[0].Length == data[1].Length && data[0].Intersect(data[1]).Count() > 1;
    }

    /// <summary>The nodes, a line with only #, and the edges.</summary>
    private static bool IsTgf(Table table)
    {
        if (table.Comments is not [var divider] || divider.Text.Trim() != "#")
        {
            return false;
        }

        var above = table.Rows.FindAll(row => row.Line < divider.Line);
        var nodes = above.Select(row => row[0]).ToHashSet();
        var joinsThem = table.Rows.Skip(above.Count).All(row => nodes.Contains(row[0]) && nodes.Contains(row[1]));
        return nodes.Count > 1 && nodes.Count == above.Count && joinsThem;
    }

    /// <summary>A node, one of a few words for the kind of tie, and other nodes.</summary>
    private static bool IsSif(List<Row> rows, string extension)
    {
        if (!rows.Exists(row => row.Fields.Length > 2) || rows.Exists(row => row.Fields.Length == 2))
        {
            return false;
        }

        var ties = rows.FindAll(row => row.Fields.Length > 2);
        var hasWords = ties.TrueForAll(row => row[1] != "" && char.IsLetter(row[1][0]));
        if (extension == ".sif" || (hasWords && ties.TrueForAll(row => SifInteractions.Contains(Words.Plain(row[1])))))
        {
            return true;
        }

        // A table with more columns, or names with blanks before attributes, is words in a row too.
        var isTable = ties.TrueForAll(row => row.Fields.Length > 3 && row.Fields.Length == ties[^1].Fields.Length);
        if (ties.Count < 3 || !hasWords || isTable || ties.Exists(row => row.Fields[^1].StartsWith('{')))
        {
            return false;
        }

        var sources = ties.Select(row => row[0]).ToHashSet();
        var kinds = ties.Select(row => row[1]).ToHashSet();
        var targets = ties.SelectMany(row => row.Fields.Skip(2)).ToHashSet();
        var hasOneKind =
            kinds.Count == 1 && ties.TrueForAll(row => NumberReader.IsNumber(row[0]) == NumberReader.IsNumber(row[2]));
        var hasFewKinds = ties.Count > 3 && 2 * kinds.Count <= targets.Count && 4 * targets.Count >= sources.Count;
        var shareNodes = 3 * targets.Count(sources.Contains) >= Math.Min(sources.Count, targets.Count);
        return !kinds.Overlaps(sources) && !kinds.Overlaps(targets) && (hasOneKind || (hasFewKinds && shareNodes));
    }
}
