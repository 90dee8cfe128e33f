using System.Text.RegularExpressions;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>The names by which a header shows itself.</summary>
internal static partial class EdgeListHeader
{
    /// <summary>These say which columns are the ends, wherever they stand.</summary>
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

    /// <summary>These are usual in a header, but may be nodes too.</summary>
    private static readonly (string From, string To)[] LikelyNames =
    [
        ("u", "v"),
        ("i", "j"),
        ("row", "col"),
        ("row", "column"),
        ("head", "tail"),
        ("ego", "alter"),
        ("sender", "receiver"),
        ("nodea", "nodeb"),
        ("fromid", "toid"),
        ("user", "item"),
        ("user", "film"),
        ("user", "movie"),
        ("userid", "itemid"),
        ("userid", "movieid"),
        ("author", "paper"),
    ];

    private static readonly string[] SourceWords = "from source src origin orig start sender citing follower".Split(' ');
    private static readonly string[] TargetWords =
        "to target tgt dst dest destination end receiver recipient cited followee".Split(' ');

    public static (int From, int To)? Ends(Row row)
    {
        List<string> names = [.. row.Fields.Take(100).Select(Words.Plain)];
        foreach (var (from, to) in EndNames)
        {
            // id1, id2, id3… are the columns of a matrix.
            if (names.Contains(from) && names.Contains(to) && !names.Contains(Words.Stem(to) + "3"))
            {
                return (names.IndexOf(from), names.IndexOf(to));
            }
        }

        return null;
    }

    public static bool AreLikelyEnds(string first, string second) =>
        AreLikelyNames(first, second)
        || AreLikelyNames(second, first)
        || Side(first) * Side(second) < 0
        || Words.AreAutomatic([first, second]);

    /// <summary>
    /// As in to_id, from_id. An arc's head is its source to some and its target to others, so that says nothing.
    /// </summary>
    public static bool NamesTargetFirst(string first, string second) =>
        Side(first) < Side(second) || (AreLikelyNames(second, first) && Words.Plain(first) != "tail");

    /// <summary>An early row that names the two ends, as usual or as the options do.</summary>
    public static Row? Named(Table table, ReadOptions options)
    {
        bool Has(Row row, string? name) =>
            name is not null && !NumberReader.IsNumber(name) && row.Fields.Select(Words.Plain).Contains(Words.Plain(name));
        var early = table.Rows.Take(Table.Preamble);
        return early.FirstOrDefault(row => Has(row, options.SourceColumn) && Has(row, options.TargetColumn))
            ?? early.FirstOrDefault(row => Ends(row) is { } ends && !IsEdge(table, row, ends.From));
    }

    public static bool HasKnownNames(Row row) => Ends(row) is not null || row.Fields.Skip(2).Any(EdgeFields.IsKnown);

    private static bool AreLikelyNames(string from, string to) => LikelyNames.Contains((Words.Plain(from), Words.Plain(to)));

    /// <summary>1 if a word of a column's name speaks of the source, and −1 if of the target.</summary>
    private static int Side(string title)
    {
        var words = Word().Matches(title).Select(word => word.Value.ToLowerInvariant()).ToList();
        return (words.Exists(SourceWords.Contains) ? 1 : 0) - (words.Exists(TargetWords.Contains) ? 1 : 0);
    }

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+")]
    private static partial Regex Word();

    /// <summary>A flow network has nodes that are called source and target.</summary>
    private static bool IsEdge(Table table, Row row, int column)
    {
        var isAmongEdges = table.Rows[0] != row && table.Rows[0].Fields.Length == row.Fields.Length;
        return (isAmongEdges || row.Fields.Any(NumberReader.IsNumber))
            && table.Rows.Exists(other => other.Fields.Contains(row[column]) && !other.Fields.SequenceEqual(row.Fields));
    }
}
