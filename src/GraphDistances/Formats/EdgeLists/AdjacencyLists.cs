using System.Text.RegularExpressions;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>Recognises the layouts that list each node's neighbours together.</summary>
internal static partial class AdjacencyLists
{
    /// <summary>The counts of nodes and edges, and then a line of neighbours for each node.</summary>
    public static bool AreMetis(List<Row> rows)
    {
        var counts = rows[0];
        if (rows.Count < 4 || counts.Fields.Length > 4 || Spelling.WholeNumber(counts[0]) != rows.Count - 1)
        {
            return false;
        }

        // The third number says what else there is: 1 for the weights of edges, 10 for those of nodes.
        var layout = Spelling.WholeNumber(counts[2]) ?? 0;
        var step = layout % 10 == 1 ? 2 : 1;
        var skipped = layout / 10 % 10 == 1 ? (int)Math.Clamp(Spelling.WholeNumber(counts[3]) ?? 1, 0, Limits.Fields) : 0;
        var arcs = new HashSet<(long? From, long? To)>();
        for (var node = 1; node < rows.Count; node++)
        {
            for (var at = skipped; at < rows[node].Fields.Length; at += step)
            {
                arcs.Add((node, Spelling.WholeNumber(rows[node][at])));
            }
        }

        return arcs.Count == 2 * Spelling.WholeNumber(counts[1]) && arcs.All(arc => arcs.Contains((arc.To, arc.From)));
    }

    /// <summary>"# node", and below it that node's neighbours, each perhaps with a weight.</summary>
    public static bool AreLgl(Table table, string extension)
    {
        var rows = table.Rows;
        var heads = table.CommentRows().ToList();
        var hasHeads = heads.Count > 0 && heads[0].Line < rows[0].Line && heads.TrueForAll(head => head.Fields.Length == 1);
        bool IsNeighbour(Row row) => row.Fields.Length == 1 || (row.Fields.Length == 2 && NumberReader.IsNumber(row[1]));
        if (!hasHeads || !rows.TrueForAll(IsNeighbour))
        {
            return false;
        }

        // Under a comment in an edge list, a node starts several rows. Under a head, it comes once.
        var lines = heads.ConvertAll(head => head.Line);
        var blocks = rows.GroupBy(row => lines.BinarySearch(row.Line), row => row[0]).ToList();
        var comeOnce = blocks.TrueForAll(block => block.Distinct().Count() == block.Count());
        var areNodes = heads.TrueForAll(head => NumberReader.IsNumber(head[0]) == NumberReader.IsNumber(rows[0][0]));
        return extension == ".lgl" || (blocks.Count > 1 && comeOnce && areNodes);
    }

    /// <summary>Every node leads one row, and nothing else is in any row.</summary>
    public static bool AreWhole(List<Row> rows)
    {
        var leaders = new HashSet<string>();
        if (rows.Count < 4 || !rows.TrueForAll(row => leaders.Add(row[0])))
        {
            return false;
        }

        var areEdges = rows.TrueForAll(row => row.Fields.Length is 2 or 3 && row.Fields.Length == rows[0].Fields.Length);
        return !areEdges
            && rows.TrueForAll(row => row.Fields.All(leaders.Contains) && row.Fields.Distinct().Count() == row.Fields.Length);
    }

    /// <summary>A title, a header or a line of counts may come first.</summary>
    public static bool AreLikely(List<Row> rows) =>
        HasListsAfterColons(rows) || AreMultiline(rows) || ListNeighbours(rows[0], rows[1..]);

    /// <summary>NetworkX's: a node and its degree, and then each neighbour with the edge's attributes.</summary>
    private static bool AreMultiline(List<Row> rows) =>
        rows.Count > 1
        && rows[0].Fields.Length == 2
        && Spelling.WholeNumber(rows[0][1]) is not null
        && rows[1][1].StartsWith('{');

    private static bool HasListsAfterColons(List<Row> rows) =>
        rows.Count > 1
        && rows.TrueForAll(row => NodeAndColon().IsMatch(row[0]))
        && rows.DistinctBy(row => row[0].Split(':')[0]).Count() == rows.Count;

    /// <summary>Each node leads one row, and what follows its first neighbour is more nodes, not a weight.</summary>
    private static bool ListNeighbours(Row first, List<Row> rows)
    {
        var leaders = new HashSet<string>();
        if (rows.Count < 2 || !rows.TrueForAll(row => leaders.Add(row[0])))
        {
            return false;
        }

        leaders.Add(first[0]);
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
            var areNumbered = further.TrueForAll(name => Spelling.WholeNumber(name) is not null);
            return (areNumbered && rows.Exists(row => row.Fields.Length > 3))
                || 2 * further.Count(leaders.Contains) > further.Count;
        }

        return rows.Count > 3
            && lists.TrueForAll(list => list.All(leaders.Contains))
            && 2 * further.Distinct().Count() > rows.Count;
    }

    /// <summary>The list may be one field, as in 1,"[2, 3]".</summary>
    private static string[] Neighbours(Row row) =>
        row.Fields.Length == 2
            ? row[1].Split([',', ';', ' ', '[', ']', '\''], StringSplitOptions.RemoveEmptyEntries)
            : row.Fields[1..];

    [GeneratedRegex(@"^[^:]+:($| |\[)")]
    private static partial Regex NodeAndColon();
}
