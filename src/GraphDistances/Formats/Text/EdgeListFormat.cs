using System.Text.RegularExpressions;

namespace GraphDistances.Formats.Text;

/// <summary>One edge to a row: as NetworkX, Gephi, SNAP, KONECT, pandas and spreadsheets write them.</summary>
internal sealed partial class EdgeListFormat(RawGraph raw, Table table)
{
    private readonly List<Row> rows = table.Rows;

    /// <summary>Whether a header or a comment says that this is an edge list.</summary>
    public static bool DeclaresItself(Table table) => Konect(table).Success || EdgeListHeader.Named(table) is not null;

    public void Read()
    {
        raw.Notes.Add("edge list");
        raw.ListsNodes = false;
        var (header, start) = new EdgeListHeader(raw, table).Find();
        var titles = header is not null && rows.Contains(header) ? start - 1 : start;
        if (titles > 0)
        {
            raw.Notes.Add(titles == 1 ? $"title on line {rows[0].Line} skipped" : $"{titles} title lines skipped");
        }

        var body = rows[start..];
        if (header is not null)
        {
            body.RemoveAll(row => row.Fields.SequenceEqual(header.Fields));
        }

        if (
            body.Count > 0
            && body.All(row => row.Fields is [_, _] or [_, _, ['{', ..]])
            && body.Any(row => row.Fields.Length == 3)
        )
        {
            ReadDictionaries(body);
        }
        else if (body.Count > 0)
        {
            ReadColumns(header, body);
        }

        CheckComments(body);
    }

    private static Match Konect(Table table) => KonectLine().Match(table.Comments.FirstOrDefault().Text ?? "");

    [GeneratedRegex(@"^\s*%\s*(sym|asym|bip)\b")]
    private static partial Regex KonectLine();

    [GeneratedRegex(@"^\s*#\s*directed graph", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SnapDirectedLine();

    [GeneratedRegex("""['"]([^'"]*)['"]\s*:\s*(?:np\.\w+\()?\s*('[^']*'|"[^"]*"|[^,})]*)""")]
    private static partial Regex DictionaryEntry();

    private void ReadColumns(Row? header, List<Row> body)
    {
        var konect = Konect(table);
        var (from, to) = (header is null ? null : EdgeListHeader.Ends(header)) ?? (0, 1);
        var (weight, cost, type) = header is null ? UnnamedColumns(body) : NamedColumns(header, body, from, to);
        weight = EdgeFields.AreIgnored(raw.Options) ? -1 : weight;
        if (header is null && !EdgeFields.AreIgnored(raw.Options))
        {
            EdgeFields.Choose(raw, [], _ => false, body[0].Line);
        }

        var width = header?.Fields.Length ?? WidthWithoutHeader();
        var isDirected =
            konect.Groups[1].Value == "asym"
            || table.Comments.Any(comment => SnapDirectedLine().IsMatch(comment.Text))
            || (raw.Options.Symmetrise is not null && type < 0);

        // The two sides of a bipartite KONECT graph are each numbered from 1.
        var isBipartite = konect.Groups[1].Value == "bip";
        var left = isBipartite ? "left-" : "";
        var right = isBipartite ? "right-" : "";
        var numbers = new NumberReader(raw);
        foreach (var row in body)
        {
            if (row.Fields.Length > width)
            {
                throw raw.File.Error(
                    row.Line,
                    header is null
                        ? $"the row has {row.Fields.Length} fields, but an edge has at most 3 (source, target, weight), and the rows form no square matrix. Add a header that names the columns; put quotes round names and decimal commas that hold the separator."
                        : $"the row has {row.Fields.Length} fields, but the header on line {header.Line} has {width}. Put quotes round names and decimal commas that hold the separator."
                );
            }

            if (row[from] == "" || row[to] == "")
            {
                throw raw.File.Error(
                    row.Line,
                    "the row does not name two nodes. Give each edge as source, target and perhaps weight, with the same separator throughout."
                );
            }

            double? Number(int column) => column < 0 ? null : numbers.Read(row[column], row.Line);
            var isArc = isDirected || (type >= 0 && row[type].Equals("directed", StringComparison.OrdinalIgnoreCase));
            raw.Add(
                raw.Node(left + row[from], row.Line),
                raw.Node(right + row[to], row.Line),
                Number(weight),
                Number(cost),
                row.Line,
                isArc
            );
        }

        numbers.Finish();
    }

    private static (int Weight, int Cost, int Type) UnnamedColumns(List<Row> body) =>
        (Weight: body.Any(row => row.Fields.Length > 2) ? 2 : -1, Cost: -1, Type: -1);

    private int WidthWithoutHeader()
    {
        if (Konect(table).Success)
        {
            return 4;
        }

        return EdgeFields.AreIgnored(raw.Options) ? int.MaxValue : 3;
    }

    private (int Weight, int Cost, int Type) NamedColumns(Row header, List<Row> body, int from, int to)
    {
        List<string> names = [.. header.Fields];
        string[] others = [.. names.Where((_, column) => column != from && column != to)];
        var twice = others.GroupBy(Words.Plain).FirstOrDefault(same => same.Count() > 1 && EdgeFields.IsKnown(same.Key));
        if (twice is not null)
        {
            throw raw.File.Error(header.Line, $"two columns are named '{twice.Key}'. Keep one.");
        }

        var fields = EdgeFields.Choose(
            raw,
            others,
            name => body.Take(100).Any(row => NumberReader.IsNumber(row[names.IndexOf(name)])),
            header.Line
        );
        return (
            names.FindLastIndex(name => name == fields.Weight),
            names.FindLastIndex(name => name == fields.Cost),
            names.FindIndex(name => Words.Plain(name) == "type")
        );
    }

    private void ReadDictionaries(List<Row> body)
    {
        var edges = new AttributedEdges(raw);
        foreach (var row in body)
        {
            var values = AttributedEdges.NoValues();
            foreach (Match entry in DictionaryEntry().Matches(row[2]))
            {
                values[entry.Groups[1].Value] = entry.Groups[2].Value.Trim('\'', '"', ' ');
            }

            if (row[2] != "" && (!row[2].EndsWith('}') || (values.Count == 0 && row[2].Trim('{', '}', ' ') != "")))
            {
                throw raw.File.Error(row.Line, "the attributes are cut short or malformed. Write them as {'weight': 2.5}.");
            }

            edges.Add(row[0], row[1], values, row.Line, raw.Options.Symmetrise is not null);
        }

        edges.Finish(raw.Node);
    }

    /// <summary>A name such as #tag makes its rows look like comments.</summary>
    private void CheckComments(List<Row> body)
    {
        var inside = table.Comments.FindAll(comment => body.Count > 0 && comment.Line > body[0].Line);
        foreach (var (line, text) in table.Comments)
        {
            if (DelimitedText.Split(text, table.Separator) is [var name, _, ..] && raw.Find(name) is not null)
            {
                throw raw.File.Error(
                    line,
                    $"this line could be a comment or an edge of the node '{name}'. Put quotes round the name, or remove the line."
                );
            }
        }

        if (inside.Count > 0)
        {
            raw.Notes.Add($"comment lines among the edges skipped ({inside.Count})");
        }
    }
}
