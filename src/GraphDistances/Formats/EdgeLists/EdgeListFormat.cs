using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>One edge to a row: as NetworkX, Gephi, SNAP, KONECT, R, pandas and spreadsheets write them.</summary>
internal sealed partial class EdgeListFormat(RawGraph raw, Table table)
{
    private readonly Match konect = Konect(table);

    /// <summary>Whether a header or a comment says that this is an edge list.</summary>
    public static bool IsDeclared(Table table, ReadOptions options) =>
        Konect(table).Success || EdgeListHeader.Named(table, options) is not null;

    public void Read()
    {
        raw.Notes.Add("edge list");
        raw.ListsNodes = false;
        Lookalikes.RefuseLikely(raw, table);
        var rows = new EdgeRows(raw, table);
        if (rows.Body.Count == 0)
        {
            return;
        }

        var line = rows.Header?.Line ?? rows.Body[0].Line;
        var columns = Column.All(table, rows.Header, rows.Body);
        if (columns.Count < 2)
        {
            throw raw.File.Error(
                line,
                "each row has one field, so it is no edge list and no matrix. "
                    + "Separate source and target with a comma, a tab or a blank."
            );
        }

        var checks = new EdgeListChecks(raw, table, rows.Header, rows.Body);
        var ends = FindEnds(rows, columns, checks);
        var node = NodeFinder(ends);

        // NetworkX tells parallel edges apart by a key, and KONECT has words for them.
        raw.IsMultigraph = konect.Groups[2].Success || columns.Exists(column => column.Title == "key");
        if (columns.Count > 2 && HoldsAttributes(columns[^1]))
        {
            raw.HasUnreadColumns = true;
            ReadAttributes(rows.Body, columns, ends, node);
        }
        else
        {
            var others = WeightColumns.Choose(raw, columns, ends, line, konect.Success);
            raw.HasUnreadColumns = columns.Except([ends.Source, ends.Target, others.Weight, others.Cost, others.Type]).Any();
            var isTakenBothWays = raw.Options.Directed && IsUndirected(columns);
            var areArcsByOption = raw.Options.ReadsArcs && others.Type is null && !isTakenBothWays;
            ReadColumns(rows.Body, ends, others, IsDirected(columns) || areArcsByOption, node);
        }

        TurnIfTargetIsFirst(ends);
        checks.CheckSkipped(rows.Titles, ends);
        checks.RefuseLoneFirstRow();
        if (konect.Groups[1].Value == "bip")
        {
            // The two sides of a bipartite KONECT graph are each numbered from 1.
            raw.NameColumnsApart();
        }

        raw.NoteSkipped(
            "comment",
            [.. table.Comments.Select(comment => comment.Line).Where(number => number != rows.Header?.Line)]
        );
    }

    private static Match Konect(Table table) => KonectLine().Match(table.Comments.FirstOrDefault().Text ?? "");

    private static bool HoldsAttributes(Column column) =>
        column.Cells.All(cell => cell is "" or ['{', ..]) && column.Cells.Any(cell => cell != "");

    [GeneratedRegex(@"^\s*%\s*(sym|asym|bip)\b(\s+(?:positive|multi))?")]
    private static partial Regex KonectLine();

    [GeneratedRegex(@"^\s*#\s*directed graph", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SnapDirectedLine();

    [GeneratedRegex("""['"]([^'"]*)['"]\s*:\s*(?:np\.\w+\()?\s*('[^']*'|"[^"]*"|[^,})]*)""")]
    private static partial Regex DictionaryEntry();

    private ColumnPair FindEnds(EdgeRows rows, List<Column> columns, EdgeListChecks checks)
    {
        var finder = new EndColumns(raw, rows.Header, columns, rows.Body);
        var named = konect.Success && raw.Options.SourceColumn is null ? new ColumnPair(columns[0], columns[1]) : finder.Named();
        var ends = named ?? finder.Usual();
        if (named is null)
        {
            checks.RefuseOtherTableOfNumbers(ends, columns.Count);
        }

        checks.CheckWidths(areEndsNamed: named is not null);
        if (named is null)
        {
            ends = rows.HasMatrixSize ? ends : finder.Confirm(ends);
            checks.RefuseMarkedNames(ends);
            checks.RefuseOtherLists(ends);
        }

        checks.SettleMissingEnds(ends);
        return ends;
    }

    /// <summary>Only the arcs turn. The nodes keep the order in which they first appear.</summary>
    private void TurnIfTargetIsFirst(ColumnPair ends)
    {
        var (source, target) = ends;
        if (raw.Options.SourceColumn is null && EdgeListHeader.NamesTargetFirst(source.Title ?? "", target.Title ?? ""))
        {
            (source, target) = (target, source);
            foreach (ref var edge in CollectionsMarshal.AsSpan(raw.Edges))
            {
                edge = edge with { From = edge.To, To = edge.From };
            }
        }

        raw.Notes.Insert(1, $"from {source.Shown} to {target.Shown}");
    }

    /// <summary>Gives a name's node, given its line. 2 and 2.0 are one node where all nodes are whole numbers.</summary>
    private Func<string, int, int> NodeFinder(ColumnPair ends)
    {
        var hasOtherSpelling = ends.HasName(name => Spelling.PlainNumber(name) != name);
        if (!hasOtherSpelling || Spelling.OfOneNumber([.. ends.Source.Cells.Union(ends.Target.Cells)]) is not { } spellings)
        {
            return raw.Node;
        }

        raw.Notes.Add($"'{spellings.One}' and '{spellings.Other}' read as the same number");
        return (name, line) => raw.Node(Spelling.PlainNumber(name), line);
    }

    private bool IsDirected(List<Column> columns) =>
        konect.Groups[1].Value == "asym"
        || table.Comments.Exists(comment => SnapDirectedLine().IsMatch(comment.Text))
        || columns.Exists(column => EndColumns.IsSign(column) && column.Cells.First() is "->" or "-->" or "=>" or ">" or "→");

    /// <summary>Whether the file itself says so.</summary>
    private bool IsUndirected(List<Column> columns) =>
        konect.Groups[1].Value is "sym" or "bip"
        || table.Comments.Exists(comment => comment.Text.Contains("# Undirected graph", StringComparison.Ordinal))
        || columns.Exists(column => EndColumns.IsSign(column) && column.Cells.First() is "--" or "<->");

    private void ReadColumns(List<Row> body, ColumnPair ends, WeightColumns others, bool isDirected, Func<string, int, int> node)
    {
        double? Number(Row row, Column? column) => column is null ? null : raw.Weights.Read(row[column.Index], row.Line);
        raw.Edges.EnsureCapacity(body.Count);
        foreach (var row in body)
        {
            var from = node(row[ends.Source.Index], row.Line);
            var to = node(row[ends.Target.Index], row.Line);
            var isArc = others.Type is { } type && row[type.Index].Equals("directed", StringComparison.OrdinalIgnoreCase);
            raw.Add(from, to, Number(row, others.Weight), Number(row, others.Cost), row.Line, isDirected || isArc);
        }
    }

    /// <summary>NetworkX's {'weight': 2.5}.</summary>
    private void ReadAttributes(List<Row> body, List<Column> columns, ColumnPair ends, Func<string, int, int> node)
    {
        var edges = new AttributedEdges(raw);
        foreach (var row in body)
        {
            var text = row[columns[^1].Index];
            var values = AttributedEdges.NoValues();
            foreach (Match entry in DictionaryEntry().Matches(text))
            {
                values[entry.Groups[1].Value] = entry.Groups[2].Value.Trim('\'', '"', ' ');
            }

            if (text != "" && (!text.EndsWith('}') || (values.Count == 0 && text.Trim('{', '}', ' ') != "")))
            {
                throw raw.File.Error(row.Line, "the attributes are cut short or malformed. Write them as {'weight': 2.5}.");
            }

            edges.Add(row[ends.Source.Index], row[ends.Target.Index], values, row.Line, raw.Options.ReadsArcs);
        }

        edges.Finish(node);
        var others = columns.SkipLast(1).Except([ends.Source, ends.Target]);
        raw.Note(others.Select(column => column.Shown), list => $"ignored {list}");
    }
}
