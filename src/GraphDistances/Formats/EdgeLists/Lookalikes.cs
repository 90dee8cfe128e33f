using System.Text.RegularExpressions;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>Formats that only their rows tell from an edge list. They are refused by name.</summary>
internal static partial class Lookalikes
{
    private static readonly string[] SifInteractions = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts", "interactswith"];

    public static void Refuse(RawGraph raw, Table table)
    {
        var file = raw.File;
        if (file.Extension == ".metis" || IsMetis(table.Rows))
        {
            throw OtherFormats.Refusal(file, "METIS", $"{OtherFormats.Save}: the numbers on the line after the first are node 1's neighbours, and so on.");
        }

        if (IsLgl(table, file.Extension))
        {
            throw OtherFormats.Refusal(file, "LGL", $"{OtherFormats.Save}, as with igraph's Read_Lgl and write_graphml.");
        }

        if (IsTgf(table))
        {
            throw OtherFormats.Refusal(file, "TGF", "Keep only the lines after the #: they are an edge list.");
        }

        // A header or an option that names the ends settles what follows.
        if (raw.Options.SourceColumn is not null || EdgeListFormat.IsDeclared(table, raw.Options))
        {
            return;
        }

        var rows = table.Rows;
        var areTriples = rows.TrueForAll(row => row.Fields.Length == 3);
        if (IsSif(rows, file.Extension))
        {
            var ifTriples = areTriples ? ", or add --source-column 1 --target-column 3" : "";
            throw OtherFormats.Refusal(file, "Cytoscape's SIF", $"Export it from Cytoscape as GraphML{ifTriples}.");
        }

        // A title, a header or a line of counts may come first.
        if (HasListsAfterColons(rows) || ListsNeighbours(rows, rows[1..]))
        {
            var ifTriples = areTriples ? " If each row is one weighted edge after all, add --source-column 1 --target-column 2." : "";
            throw file.Error(
                "this looks like an adjacency list, with all of a node's neighbours on one line, which is not read. "
                    + OtherFormats.ConvertAdjacencyList
                    + ifTriples
            );
        }
    }

    /// <summary>The counts of nodes and edges, and then a line of neighbours for each node.</summary>
    private static bool IsMetis(List<Row> rows)
    {
        if (rows.Count < 4 || rows[0].Fields.Length > 4 || Spelling.WholeNumber(rows[0][0]) != rows.Count - 1 || Spelling.WholeNumber(rows[0][1]) is not { } edges)
        {
            return false;
        }

        // The third number says what else there is: 1 for the weights of edges, 10 for those of nodes.
        var layout = Spelling.WholeNumber(rows[0][2]) ?? 0;
        var step = layout % 10 == 1 ? 2 : 1;
        var skipped = layout / 10 % 10 == 1 ? (int)Math.Clamp(Spelling.WholeNumber(rows[0][3]) ?? 1, 0, Limits.Fields) : 0;
        var arcs = new HashSet<(long?, long?)>();
        for (var node = 1; node < rows.Count; node++)
        {
            for (var at = skipped; at < rows[node].Fields.Length; at += step)
            {
                arcs.Add((node, Spelling.WholeNumber(rows[node][at])));
            }
        }

        return arcs.Count == 2 * edges && arcs.All(arc => arcs.Contains((arc.Item2, arc.Item1)));
    }

    /// <summary>"# node", and below it that node's neighbours, each perhaps with a weight.</summary>
    private static bool IsLgl(Table table, string extension)
    {
        var heads = table.CommentsAbove(int.MaxValue).ToList();
        var isShapedSo = heads.Count > 0 && heads[^1].Line < table.Rows[0].Line && heads.TrueForAll(head => head.Fields.Length == 1)
            && table.Rows.TrueForAll(row => row.Fields.Length == 1 || (row.Fields.Length == 2 && NumberReader.IsNumber(row[1])));
        if (!isShapedSo || extension == ".lgl")
        {
            return isShapedSo;
        }

        var neighbours = table.Rows.Select(row => row[0]).ToHashSet();
        return heads.Count > 1 && table.Rows[0][0] != heads[^1][0] && 2 * heads.Count(head => neighbours.Contains(head[0])) >= heads.Count - 1 && heads.Exists(head => neighbours.Contains(head[0]));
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
        return nodes.Count > 1 && nodes.Count == above.Count && table.Rows.Skip(above.Count).All(row => nodes.Contains(row[0]) && nodes.Contains(row[1]));
    }

    /// <summary>A node, one of a few words for the kind of tie, and other nodes.</summary>
    private static bool IsSif(List<Row> rows, string extension)
    {
        if (!rows.Exists(row => row.Fields.Length > 2) || rows.Exists(row => row.Fields.Length == 2))
        {
            return false;
        }

        var ties = rows.FindAll(row => row.Fields.Length > 2);
        if (extension == ".sif" || ties.TrueForAll(row => row[1].Length > 1 && char.IsLetter(row[1][0]) && SifInteractions.Contains(Words.Plain(row[1]))))
        {
            return true;
        }

        // Names with blanks are words in a row too, but a weight ends it.
        var endInWeights = ties.TrueForAll(row => row.Fields.Length > 3 && !NumberReader.IsNumber(row[0]) && (row.Fields[^1].StartsWith('{') || NumberReader.IsNumber(row.Fields[^1])));
        if (ties.Count < 4 || endInWeights || !ties.TrueForAll(row => row[1] != "" && char.IsLetter(row[1][0])))
        {
            return false;
        }

        var sources = ties.Select(row => row[0]).ToHashSet();
        var kinds = ties.Select(row => row[1]).ToHashSet();
        var targets = ties.SelectMany(row => row.Fields.Skip(2)).ToHashSet();
        var shared = targets.Count(sources.Contains);
        return !kinds.Overlaps(sources) && 2 * kinds.Count <= targets.Count && 4 * targets.Count >= sources.Count && 3 * shared >= Math.Min(sources.Count, targets.Count);
    }

    private static bool HasListsAfterColons(List<Row> rows) =>
        rows.Count > 1 && rows.TrueForAll(row => NodeAndColon().IsMatch(row[0])) && rows.DistinctBy(row => row[0].Split(':')[0]).Count() == rows.Count;

    /// <summary>Each node leads one row, and what follows its first neighbour is more nodes, not a weight.</summary>
    private static bool ListsNeighbours(List<Row> all, List<Row> rows)
    {
        var leaders = new HashSet<string>();
        if (rows.Count < 2 || !rows.TrueForAll(row => leaders.Add(row[0])))
        {
            return false;
        }

        leaders.Add(all[0][0]);
        var lists = rows.ConvertAll(Neighbours);
        var further = lists.SelectMany(list => list.Skip(1)).ToList();
        var repeatsAName = rows.Zip(lists).Any(row => row.Second.Append(row.First[0]).Distinct().Count() <= row.Second.Length);
        if (further.Count == 0 || repeatsAName)
        {
            return false;
        }

        if (lists.Exists(list => list.Length != lists[0].Length))
        {
            // Rows of two and three fields only may be edges, some without their weight.
            var areNodes = further.TrueForAll(name => Spelling.WholeNumber(name) is not null) && rows.Exists(row => row.Fields.Length > 3);
            return areNodes || 2 * further.Count(leaders.Contains) > further.Count;
        }

        return rows.Count > 3 && lists.TrueForAll(list => list.All(leaders.Contains)) && 2 * further.Distinct().Count() > rows.Count;
    }

    /// <summary>The list may be one field, as in 1,"[2, 3]".</summary>
    private static string[] Neighbours(Row row) =>
        row.Fields.Length == 2 ? row[1].Split([',', ';', ' ', '[', ']', '\''], StringSplitOptions.RemoveEmptyEntries) : row.Fields[1..];

    [GeneratedRegex(@"^[^:]+:($| |\[)")]
    private static partial Regex NodeAndColon();
}
