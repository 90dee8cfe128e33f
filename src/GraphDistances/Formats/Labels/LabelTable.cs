using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>A table with a row for each node, which one column names.</summary>
internal sealed class LabelTable(RawGraph raw, SourceFile file, Table table)
{
    private readonly List<NodeKey> keys = NodeKey.All(raw);

    private string ShortName => Path.GetFileName(file.Name);

    public Dictionary<int, string> Read()
    {
        var named = LabelHeader.Named(table, raw.Options.Labels);
        var start = named is null ? FirstAboutANode() : table.Rows.IndexOf(named) + 1;
        var body = table.Rows[start..];
        if (body.Count == 0)
        {
            throw NoNodes();
        }

        // A row with unusual names may be a header, or a node whose name is misspelt.
        var titles = table.Rows[..start];
        var above = named ?? titles.FindLast(row => row.Fields.Length > 1);
        var header = above is null ? LabelHeader.Commented(table, body[0], raw.Options.Labels) : LabelHeader.Aligned(above, body);
        var isSure = named is not null || above is null || header != above || raw.Options.Labels is not null;
        if (isSure && header is not null)
        {
            CheckWidths(header, body);
        }

        var columns = Column.All(table, header, body);
        var (nodes, key) = FindNodes(columns, header?.Line ?? body[0].Line);
        var classOf = new LabelColumns(raw, file, header?.Line ?? body[0].Line).Choose(columns, nodes);
        var doubtful = isSure ? [] : titles.FindAll(row => row.Fields.Length > 1);
        var rows = Match(body, doubtful, nodes, key, classOf);
        CheckComments(key);
        raw.NoteSkipped($"{ShortName}: title", [.. titles.Where(row => row != named).Select(row => row.Line)]);
        return rows.ToDictionary(pair => pair.Key, pair => classOf(pair.Value));
    }

    private static bool IsAutomatic(Column column) =>
        column.Title is { } title
        && title != "index"
        && Words.NamesRowNumbers(title)
        && column.IsWholeNumbers
        && column.IsDistinct;

    private int FirstAboutANode()
    {
        var rows = table.Rows;

        // Row numbers, one for each node, start the table, unless a row above them is plainly about a node too.
        var spare = rows.Count - raw.Names.Count;
        var isNumbered = spare >= 0 && Words.Count(rows.Skip(spare).Select(row => row[0]));
        if (isNumbered && rows.Take(spare).All(row => !IsAboutANode(row) || Words.AreAutomatic(row.Fields)))
        {
            return spare;
        }

        var first = rows.FindIndex(IsAboutANode);
        return first < 0 ? throw NoNodes() : first;
    }

    private bool IsAboutANode(Row row) => row.Fields.Take(2).Any(name => keys.Exists(key => key.Find(name) is not null));

    /// <summary>The column that names the most nodes. Gephi names them in Id or in Label, and pandas puts row numbers first.</summary>
    private (Column Column, NodeKey Key) FindNodes(List<Column> columns, int line)
    {
        var candidates = columns.Take(Table.Preamble).Where(column => column.Title is null || column.Title != raw.Options.Labels);
        var fits = candidates
            .SelectMany(column => KeysFor(column, columns).Select(key => (Column: column, Key: key, Count: key.Matches(column))))
            .Where(fit => fit.Count > 0)
            .ToList();
        if (fits.Exists(fit => LabelHeader.NamesNodes(fit.Column.Title) || (fit.Column.IsDistinct && !fit.Column.HasNumbers)))
        {
            fits.RemoveAll(fit => IsAutomatic(fit.Column));
        }

        if (fits.Count == 0)
        {
            throw NoNodes();
        }

        var best = fits.OrderByDescending(fit => fit.Count)
            .ThenBy(fit => Rank(fit.Column))
            .ThenBy(fit => fit.Key != keys[0])
            .First();
        var rival = fits.Find(fit => fit.Column != best.Column && fit.Column.IsDistinct && 2 * fit.Count > best.Count).Column;
        if (IsAutomatic(best.Column) && columns.Count > 2 && rival is not null && !rival.Cells.SequenceEqual(best.Column.Cells))
        {
            throw file.Error(line, $"the nodes could be in {best.Column.Shown} or in {rival.Shown}. Call their column 'node'.");
        }

        return (best.Column, best.Key);
    }

    /// <summary>Numbers stand for places where the graph only counts its nodes, or where the table only counts its rows.</summary>
    private List<NodeKey> KeysFor(Column column, List<Column> columns)
    {
        var countsRows = (column.Title is null || IsAutomatic(column)) && column.CountsRows;
        var hasOtherNames = columns.Take(Table.Preamble).Any(other => other != column && other.IsDistinct && !other.HasFractions);
        var areWords = !raw.Names.Exists(NumberReader.IsNumber);
        var mayBePlaces = raw.ListsNodes && (Words.Count(raw.Names) || (areWords && countsRows && !hasOtherNames));
        return mayBePlaces && NodeKey.ByPlace(raw, column) is { } places ? [.. keys, places] : keys;
    }

    /// <summary>Among columns that name equally many. A graph that is named by its labels has other ids.</summary>
    private int Rank(Column column)
    {
        if (raw.Ids is not null && Words.Plain(column.Name) == "label")
        {
            return 0;
        }

        if (LabelHeader.NamesNodes(column.Title) || column.Title == "index")
        {
            return column.Title == "index" ? 2 : 1;
        }

        return LabelHeader.NamesClasses(column.Title) ? 4 : 3;
    }

    private Dictionary<int, Row> Match(List<Row> body, List<Row> doubtful, Column nodes, NodeKey key, Func<Row, string> classOf)
    {
        var rows = new Dictionary<int, Row>();
        var strangers = new List<Row>();
        foreach (var row in body)
        {
            if (key.Find(row[nodes.Index]) is not { } node)
            {
                strangers.Add(row);
            }
            else if (!rows.TryAdd(node, row) && classOf(rows[node]) != classOf(row))
            {
                throw file.Error(
                    row.Line,
                    $"the node '{row[nodes.Index]}' already has another label on line {rows[node].Line}. Keep one."
                );
            }
        }

        // Rows to spare are isolated nodes. Rows to spare while nodes go without are a mismatch of names.
        if (rows.Count < raw.Names.Count && (strangers.FirstOrDefault() ?? doubtful.LastOrDefault()) is { } stranger)
        {
            var without = Enumerable.Range(0, raw.Names.Count).First(node => !rows.ContainsKey(node));
            throw Mismatch(stranger.Line, stranger[nodes.Index], raw.Names[without]);
        }

        if (strangers.Count > 0)
        {
            raw.Notes.Add($"rows of {ShortName} that name no node skipped ({strangers.Count})");
        }

        if (key.Note is not null)
        {
            raw.Notes.Add(key.Note);
        }

        return rows;
    }

    private void CheckWidths(Row header, List<Row> body)
    {
        if (body.Find(row => row.Fields.Length > header.Fields.Length) is { } wide)
        {
            throw file.Error(
                wide.Line,
                $"the row has {wide.Fields.Length} fields, but the header has {header.Fields.Length}. "
                    + "Put quotes round a name that holds the separator."
            );
        }
    }

    /// <summary>A name such as #tag makes its row look like a comment.</summary>
    private void CheckComments(NodeKey key)
    {
        foreach (var (line, text) in table.Comments)
        {
            if (DelimitedText.Split(text, table.Separator) is [var name, _, ..] && key.Find(name) is not null)
            {
                throw file.Error(
                    line,
                    $"this line could be a comment or the label of '{name}'. Put quotes round the name, or remove the line."
                );
            }
        }
    }

    private BadInputException Mismatch(int line, string stranger, string without)
    {
        var remedy = "Use the same names in both, or remove the row; if it is a header, call its column of nodes 'node'.";
        if (stranger == "0" || without == "0")
        {
            remedy = $"If one file counts from 0 and the other from 1, number both alike. Otherwise: {remedy}";
        }

        return file.Error(
            line,
            $"'{stranger}' is not a node of {raw.File.Name}, while its node '{without}' has no row here. {remedy}"
        );
    }

    private BadInputException NoNodes() =>
        file.Error(
            $"no row names a node of {raw.File.Name}, such as '{raw.Names[0]}'. "
                + "Use the same names in both files, in the first column."
        );
}
