using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>The names by which the header of a labels file shows itself.</summary>
internal static class LabelHeader
{
    private static readonly string[] NodeNames = ["node", "nodes", "id", "nodeid", "vertex", "name", "nodename"];

    /// <summary>What else people, R, pandas and spreadsheets call the only column.</summary>
    private static readonly string[] ListNames = ["names", "ids", "vertices", "label", "x", "v1", "column1"];

    private static readonly string[] ClassNames =
        "class classes group community cluster category modularityclass module gt y label labels".Split(' ');

    public static bool NamesNodes(string? title) => NodeNames.Contains(Words.Plain(title ?? ""));

    public static bool NamesClasses(string? title) => ClassNames.Contains(Words.Plain(title ?? ""));

    /// <summary>Pajek's partitions start with <c>*Vertices 8</c>.</summary>
    public static bool NamesAList(string line, string? wanted) =>
        (NamesClasses(line) && line.Length > 1)
        || line == wanted
        || Words.Plain(line) is "set" or "split"
        || line.StartsWith("*vertices", StringComparison.OrdinalIgnoreCase);

    /// <summary>An early row that names the column of nodes, or has the blank corner that R and pandas leave.</summary>
    public static Row? Named(Table table, RawGraph raw)
    {
        var wanted = raw.Options.Labels;
        if (table.UsualWidth == 1 && table.Rows.Take(Table.Preamble).All(row => row[0] != ""))
        {
            bool IsNode(Row row) => raw.Names.Contains(row[0], StringComparer.OrdinalIgnoreCase);
            var above = table.Rows.Take(Table.Preamble).TakeWhile(row => !IsNode(row));
            return above.LastOrDefault(row => NamesNodes(row[0]) || ListNames.Contains(Words.Plain(row[0])));
        }

        var early = table.Rows.Take(Table.Preamble).Where(row => row.Fields.Length > 1).ToList();
        var named = early.Find(row => row.Fields.Any(NamesNodes) && !row.Fields.Any(NumberReader.IsNumber));
        var hasBlankCorner = early.Count > 0 && early[0][0] == "" && !early.Skip(1).Any(row => row[0] == "");
        if (named is not null || hasBlankCorner)
        {
            return named ?? early[0];
        }

        return early.Find(row => wanted is not null && !NumberReader.IsNumber(wanted) && row.Fields.Contains(wanted));
    }

    public static bool IsKnown(string title) => NamesNodes(title) || NamesClasses(title) || title == "index";

    /// <summary>R's write.table gives every row a name, and that column none.</summary>
    public static Row Aligned(Row header, List<Row> body)
    {
        var isShort = header[0] != "" && body.TrueForAll(row => row.Fields.Length == header.Fields.Length + 1);
        var nodes = Array.FindIndex(header.Fields, NamesNodes) + 1;
        bool AreDistinct() =>
            body.DistinctBy(row => row[0]).Count() == body.Count && body.DistinctBy(row => row[nodes]).Count() == body.Count;
        return isShort && AreDistinct() ? header with { Fields = ["", .. header.Fields] } : header;
    }
}
