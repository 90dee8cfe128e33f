using GraphDistances.Formats.Text;

namespace GraphDistances.Formats;

/// <summary>
/// Pajek networks: vertices, then edges, arcs, lists of either, or a matrix; and a project's partitions, as attributes.
/// </summary>
internal sealed class PajekFormat(RawGraph raw)
{
    private static readonly string[] Shapes = ["ellipse", "box", "diamond", "triangle", "cross", "empty"];

    /// <summary>In a two-mode network, the number of vertices on the first side.</summary>
    private int firstMode;

    public static void Read(RawGraph raw)
    {
        raw.Notes.Add("Pajek");
        var sections = new List<(Row Head, List<Row> Rows)>();
        var titles = new List<int>();
        foreach (var (number, text) in raw.File.Lines().Where(line => !line.Text.TrimStart().StartsWith('%')))
        {
            var row = new Row(
                number,
                DelimitedText.Split(text, DelimitedText.Blanks)
                    ?? throw raw.File.Error(number, "a quote is not closed. Close it.")
            );
            if (row[0].StartsWith('*'))
            {
                sections.Add((row, []));
            }
            else if (sections.Count > 0)
            {
                sections[^1].Rows.Add(row);
            }
            else
            {
                titles.Add(number);
            }
        }

        raw.NoteSkipped("title", titles);
        new PajekFormat(raw).ReadSections(sections);
    }

    private void ReadSections(List<(Row Head, List<Row> Rows)> sections)
    {
        string? attribute = null;
        foreach (var (head, rows) in sections)
        {
            var name = head[0].ToLowerInvariant();
            switch (name)
            {
                case "*network" when raw.Names.Count == 0:
                    break;
                case "*partition" or "*vector":
                    attribute = head.Fields.Length > 1 ? string.Join(' ', head.Fields[1..]) : name[1..];
                    break;
                case "*vertices" when attribute is not null:
                    Require(rows.Count == raw.Names.Count, head, "a partition needs one value for each vertex");
                    foreach (var (node, row) in rows.Index())
                    {
                        raw.SetAttribute(attribute, node, row[0]);
                    }

                    break;
                case "*vertices" when raw.Names.Count == 0:
                    ReadVertices(head, rows);
                    break;
                case "*edges" or "*arcs":
                    rows.ForEach(row => ReadEdge(row, name == "*arcs"));
                    break;
                case "*edgeslist" or "*arcslist":
                    rows.ForEach(row => ReadNeighbours(row, name == "*arcslist"));
                    break;
                case "*matrix":
                    ReadMatrix(head, rows);
                    break;
                case not ("*network" or "*vertices") when rows.Count == 0 || raw.Names.Count == 0:
                    raw.NoteSkipped(head[0], [head.Line]);
                    break;
                default:
                    throw raw.File.Error(
                        head.Line,
                        $"did not expect '{head[0]}' here. Save one network: *Vertices, then *Edges, *Arcs or *Matrix."
                    );
            }
        }
    }

    private void ReadVertices(Row head, List<Row> rows)
    {
        var count = Spelling.WholeNumber(head[1]) ?? -1;
        Require(count >= 0, head, "expected the number of vertices");
        raw.AddNumberedNodes(count, count, head.Line);
        firstMode = Spelling.WholeNumber(head[2]) is > 0 and var first && first < count ? (int)first : 0;
        var names = new Dictionary<int, string>();
        foreach (var row in rows)
        {
            var node = raw.NumberedNode(row, 0);
            Require(names.TryAdd(node, row.Fields.Length > 1 ? row[1] : row[0]), row, "this vertex is declared twice");

            // After the name come coordinates, perhaps a shape, and then pairs of a name and a value.
            var rest = row.Fields.Skip(2).SkipWhile(NumberReader.IsNumber).ToArray();
            var hasShape = rest.Length % 2 == 1 || Shapes.Contains(rest.FirstOrDefault());
            foreach (var pair in rest.Skip(hasShape ? 1 : 0).Chunk(2).Where(pair => pair.Length == 2))
            {
                raw.SetAttribute(pair[0], node, pair[1]);
            }
        }

        raw.Rename(node => names.GetValueOrDefault(node) ?? raw.Names[node]);
    }

    private void ReadEdge(Row row, bool isDirected)
    {
        // Drawing options may follow the weight, or stand in its place; NetworkX writes other attributes there too.
        double? weight =
            row.Fields.Length > 2 && (!char.IsLetter(row[2].FirstOrDefault()) || NumberReader.IsNumber(row[2]))
                ? raw.Weights.Read(row[2], row.Line)
                : null;
        var costAt = Array.FindIndex(row.Fields, name => name.Equals("cost", StringComparison.OrdinalIgnoreCase));
        double? cost = costAt < 2 ? null : raw.Weights.Read(row[costAt + 1], row.Line);
        raw.Add(raw.NumberedNode(row, 0), raw.NumberedNode(row, 1), weight, cost, row.Line, isDirected);
    }

    private void ReadNeighbours(Row row, bool isDirected)
    {
        for (var column = 1; column < row.Fields.Length; column++)
        {
            raw.Add(raw.NumberedNode(row, 0), raw.NumberedNode(row, column), null, null, row.Line, isDirected);
        }
    }

    /// <summary>A two-mode matrix has a row for each vertex of the first side, and a column for each of the second.</summary>
    private void ReadMatrix(Row head, List<Row> rows)
    {
        var n = raw.Names.Count;
        var isTwoMode = firstMode > 0 && rows.Count != n;
        var height = isTwoMode ? firstMode : n;
        var firstColumn = isTwoMode ? firstMode : 0;
        Require(rows.Count == height, head, $"expected {height} rows");
        foreach (var (i, row) in rows.Index())
        {
            Require(row.Fields.Length == n - firstColumn, row, $"expected {n - firstColumn} numbers");
            for (var j = firstColumn; j < n; j++)
            {
                raw.AddEntry(i, j, raw.Weights.Read(row[j - firstColumn], row.Line), row.Line, isDirected: !isTwoMode);
            }
        }
    }

    private void Require(bool condition, Row row, string problem)
    {
        if (!condition)
        {
            throw raw.File.Error(row.Line, $"{problem}. Correct the line, or export the file again.");
        }
    }
}
