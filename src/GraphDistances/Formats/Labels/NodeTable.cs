using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>
/// A table with a row for some nodes, which one column names: labels, clusters, splits or chosen nodes. This finds its
/// titles, its header and that column, by the same rules for all.
/// </summary>
internal sealed class NodeTable
{
    private readonly RawGraph raw;
    private readonly SourceFile file;
    private readonly bool hasValues;
    private readonly List<NodeKey> keys;

    /// <param name="raw">The graph whose nodes it names.</param>
    /// <param name="file">For errors.</param>
    /// <param name="table">Its cells.</param>
    /// <param name="hasValues">False for a bare list of nodes.</param>
    public NodeTable(RawGraph raw, SourceFile file, Table table, bool hasValues)
    {
        this.raw = raw;
        this.file = file;
        this.hasValues = hasValues;
        keys = NodeKey.All(raw);
        table = table.With(table.MarkedRows().FindAll(row => keys.Exists(key => key.Find(row[0]) is not null)));
        var named = LabelHeader.Named(table, raw);
        var start = named is null ? FirstAboutANode(table.Rows) : table.Rows.IndexOf(named) + 1;
        var body = start < table.Rows.Count ? table.Rows[start..] : throw NoNodes();
        var titles = table.Rows[..start];
        Skipped = [.. titles.Where(row => row != named || !hasValues).Select(row => row.Line)];

        // A row with unusual names may be a header, or a node whose name is misspelt.
        var above = named ?? (hasValues ? titles.FindLast(row => row.Fields.Length > 1) : null);
        bool HasKnownName(Row row) => row.Fields.Any(title => LabelHeader.IsKnown(title) || title == raw.Options.Labels);
        var header = above is null ? table.HeaderInComment(body[0], HasKnownName) : LabelHeader.Aligned(above, body);
        var isSure = named is not null || (above is not null && header != above) || raw.Options.Labels is not null;
        CheckWidths(isSure || above is null ? header : null, body);

        Line = header?.Line ?? body[0].Line;
        Columns = Column.All(table, header, body);
        (Nodes, var key) = hasValues ? FindNodes() : (Columns[^1], keys[0]);
        Match(body, isSure ? [] : titles.FindAll(MayBeMisspelt), key);
        var hasLast = Rows.Exists(row => raw.Names[row.Node] == $"{raw.Names.Count}");
        if (raw is { IsNameless: true, Options.CountFrom: null } && key == keys[0] && !hasLast)
        {
            throw file.Error(
                $"it could count the nodes from 0 or from 1, as it has neither 0 nor {raw.Names.Count}, and the matrix has no "
                    + $"names. Say which with {Wording.Option("count-from", "0")}, or --count-from 1."
            );
        }
    }

    /// <summary>The header's, or else the first row's.</summary>
    public int Line { get; }

    public List<int> Skipped { get; }

    public List<Column> Columns { get; }

    public Column Nodes { get; }

    public List<(int Node, Row Row)> Rows { get; } = [];

    /// <summary>The rows that name no node.</summary>
    public List<Row> Strangers { get; } = [];

    /// <summary>The node of each row, from the top.</summary>
    public Places Order
    {
        get
        {
            var places = Nodes.Rows.Index().ToDictionary(at => at.Item, at => at.Index);
            return new(places.Count, Rows.ToDictionary(row => places[row.Row], row => row.Node));
        }
    }

    private static bool IsAutomatic(Column column) =>
        column.Title is { } title
        && title != "index"
        && Words.NamesRowNumbers(title)
        && column.IsWholeNumbers
        && column.IsDistinct;

    private int FirstAboutANode(List<Row> rows)
    {
        // Row numbers, one for each node, start the table, unless a row above them is plainly about a node too.
        var spare = rows.Count - raw.Names.Count;
        var isNumbered = hasValues && spare >= 0 && Words.Count(rows.Skip(spare).Select(row => row[0]));
        if (isNumbered && rows.Take(spare).All(row => !IsAboutANode(row) || Words.AreAutomatic(row.Fields)))
        {
            return spare;
        }

        var first = rows.FindIndex(row => IsAboutANode(row) && (hasValues || row.Fields.Length == 1));
        return first < 0 && hasValues ? throw NoNodes() : Math.Max(0, first);
    }

    private bool IsAboutANode(Row row) =>
        (raw.IsNameless && row[0] == "0") || row.Fields.Take(2).Any(name => keys.Exists(key => key.Find(name) is not null));

    /// <summary>The column that names the most nodes. Gephi has Id and Label, and pandas puts row numbers first.</summary>
    private (Column Column, NodeKey Key) FindNodes()
    {
        bool HoldsClasses(Column column) =>
            column.Title is { } title && (title == raw.Options.Labels || (LabelHeader.NamesClasses(title) && !column.IsDistinct));
        var fits = Columns
            .Take(Table.Preamble)
            .Where(column => !HoldsClasses(column))
            .SelectMany(column => KeysFor(column).Select(key => (Column: column, Key: key, Count: key.Matches(column))))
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
        if (IsAutomatic(best.Column) && Columns.Count > 2 && rival is not null && !rival.Cells.SequenceEqual(best.Column.Cells))
        {
            throw file.Error(Line, $"the nodes could be in {best.Column.Shown} or in {rival.Shown}. Call their column 'node'.");
        }

        return (best.Column, best.Key);
    }

    /// <summary>Numbers stand for places where the graph only counts its nodes, or where the table only counts its rows.</summary>
    private List<NodeKey> KeysFor(Column column)
    {
        var countsRows = column.Title == "" || ((column.Title is null || IsAutomatic(column)) && column.CountsRows);
        var hasOtherNames = Columns.Take(Table.Preamble).Any(other => other != column && other.IsDistinct && !other.HasFractions);
        var areWords = !raw.Names.Exists(NumberReader.IsNumber);
        var onlyCounts = Words.Count(raw.Names) || (areWords && countsRows && !hasOtherNames);
        var mayBePlaces = onlyCounts && raw is { ListsNodes: true, Options.CountFrom: null };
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

    private void Match(List<Row> body, List<Row> doubtful, NodeKey key)
    {
        foreach (var row in body)
        {
            if (key.Find(row[Nodes.Index]) is { } node)
            {
                Rows.Add((node, row));
            }
            else
            {
                Strangers.Add(row);
            }
        }

        // Rows to spare are isolated nodes. Rows to spare while nodes go without are a mismatch of names.
        var without = Enumerable.Range(0, raw.Names.Count).Except(Rows.Select(row => row.Node)).FirstOrDefault(-1);
        var stranger = Strangers.FirstOrDefault() ?? (without >= 0 ? doubtful.LastOrDefault() : null);
        if (stranger is not null && (without >= 0 || raw.IsFinished))
        {
            throw Mismatch(stranger, hasValues && without >= 0 ? raw.Names[without] : null);
        }

        var isolated = raw.TakesIsolatedNodes ? Strangers.FindAll(row => row[Nodes.Index] != "") : [];
        Rows.AddRange(isolated.Select(row => (raw.Node(Spelling.PlainNumber(row[Nodes.Index]), row.Line), row)));
        raw.Note(isolated.Count, $"nodes without an edge added from {Path.GetFileName(file.Name)}");
        Strangers.RemoveAll(isolated.ToHashSet().Contains);
        raw.Note(Strangers.Count, $"rows of {Path.GetFileName(file.Name)} that name no node skipped");
        if (key.Note is not null)
        {
            raw.Notes.Add(key.Note);
        }
    }

    /// <summary>Where all nodes are numbers, words are no misspelt name.</summary>
    private bool MayBeMisspelt(Row title)
    {
        var words = title.Fields.Take(hasValues ? 1 : int.MaxValue).SelectMany(field => field.Split(' '));
        var hasAWord = words.Any(word => word.Any(char.IsLetter) && !word.Any(char.IsDigit) && !Words.IsMissing(word));
        return (title.Fields.Length > 1 || !hasValues) && !(hasAWord && raw.Names.All(NumberReader.IsNumber));
    }

    private void CheckWidths(Row? header, List<Row> body)
    {
        // Beside a list of nodes, R and pandas write row numbers under an empty name.
        var rows = hasValues || header is null ? body : body.Prepend(header);
        var width = hasValues ? header?.Fields.Length : (header?[0] == "" ? 2 : 1);
        if (rows.FirstOrDefault(row => row.Fields.Length > width) is { } wide)
        {
            var fault = hasValues
                ? $"the row has {wide.Fields.Length} fields, but the header has {width}. "
                    + "Put quotes round a name that holds the separator."
                : $"{Wording.Quote(string.Join(' ', wide.Fields))} is no node, or has several fields. Give one name to a line.";
            throw file.Error(wide.Line, fault);
        }
    }

    private BadInputException Mismatch(Row row, string? without)
    {
        var name = hasValues || Columns.Count > 1 ? row[Nodes.Index] : string.Join(' ', row.Fields);
        var remedy = "Correct the name, or remove the row. Start a title with #, and call the column of nodes 'node'.";
        if (raw.Names.Find(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } alike)
        {
            remedy = $"Did you mean '{alike}'? Letter case counts.";
        }
        else if (name == "0" && raw.IsNameless)
        {
            remedy = $"If this file counts the rows of the matrix from 0, say {Wording.Option("count-from", "0")}.";
        }
        else if (name == "0" || without == "0")
        {
            remedy = $"If one file counts from 0 and the other from 1, number both alike. Otherwise: {remedy}";
        }

        var fault = without is null
            ? $"the graph has no node {Wording.Quote(name)}"
            : $"{Wording.Quote(name)} is not a node of {raw.File.Name}, while its node '{without}' has no row here";
        return file.Error(row.Line, $"{fault}. {remedy}");
    }

    private BadInputException NoNodes() =>
        file.Error($"no row names a node of {raw.File.Name}, such as '{raw.Names[0]}'. Use its names, in the first column.");
}
