using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Matrices;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Splits;

/// <summary>Splits as a table of nodes. Each column of the words train, validation and test is one split.</summary>
internal static class SplitTable
{
    private static readonly string[] InNoSet = ["", "unused", "unlabelled", "unlabeled", "other"];

    /// <param name="raw">The graph.</param>
    /// <param name="file">For errors.</param>
    /// <param name="cells">The table.</param>
    /// <param name="wanted">The one column to read, if not all.</param>
    public static List<RawSplit> Read(RawGraph raw, SourceFile file, Table cells, string? wanted = null)
    {
        if (wanted is null && FromBareList(raw, file, cells) is { } listed)
        {
            return [listed];
        }

        var table = WithoutNodes(raw, file, cells) ?? WithNodes(raw, file, cells);
        var others = table.Columns;
        if (wanted is not null)
        {
            var choices = Wording.Choices(others.Select(column => column.Name));
            others = [Column.Find(others, wanted) ?? throw file.Error($"it has no column '{wanted}'. Choose from: {choices}.")];
        }

        var columns = others.FindAll(column => column.Values.Any(cell => RawSplit.SetNamed(cell) is not null));
        var masks = others.FindAll(column => RawSplit.SetNamed(column.Name) is not null);
        if (columns.Count == 0 && masks.Count == 0)
        {
            throw file.Error(table.Line, "no column has the words train, validation and test. Write rows such as 7,train.");
        }

        if (columns.Count > SplitFile.MostSplits)
        {
            throw SplitFile.TooMany(file, columns.Count);
        }

        if (columns.Count == 0)
        {
            return [FromMasks(new RawSplit(raw, file, null), table, masks, file)];
        }

        var unused = others.Except(columns).Select(column => column.Shown);
        raw.Note(unused, list => $"no split in {list} of {Path.GetFileName(file.Name)}");
        var splits = new List<RawSplit>();
        foreach (var column in columns)
        {
            var split = new RawSplit(raw, file, columns.Count == 1 ? null : column.Shown);
            table.Rows.ForEach(one => Add(split, one.Node, one.Row[column.Index], file, one.Row.Line));
            splits.Add(split);
        }

        return splits;
    }

    /// <summary>From each node's word, as an attribute or a variable has them.</summary>
    public static RawSplit FromWords(RawGraph raw, SourceFile file, IEnumerable<(int? Node, string Word)> words)
    {
        var split = new RawSplit(raw, file, name: null);
        foreach (var (node, word) in words)
        {
            Add(split, node, word, file, line: 0);
        }

        return split;
    }

    private static void Add(RawSplit split, int? node, string word, SourceFile file, int line)
    {
        if (!IsInNoSet(word))
        {
            var fault = $"{Wording.Quote(word)} is no set. Write one of train, validation and test, or nothing.";
            split.Add(node, RawSplit.SetNamed(word) ?? throw file.Error(line, fault), line);
        }
    }

    /// <summary>One word for each node, down a column or along a row, as labels may be. Null if the table is none.</summary>
    private static RawSplit? FromBareList(RawGraph raw, SourceFile file, Table cells)
    {
        if (cells.UsualWidth != 1 && cells.Rows.Count != 1)
        {
            return null;
        }

        var inSets = cells.Rows.SelectMany(row => row.Fields).Count(word => RawSplit.SetNamed(word) is not null);
        var namesNodes = cells.Rows.Exists(row => raw.Find(row[0]) is not null && RawSplit.SetNamed(row[1]) is not null);
        if (inSets < 2 || namesNodes || new LabelList(raw, file).TryRead(cells) is not { } words)
        {
            return null;
        }

        var split = new RawSplit(raw, file, name: null);
        var lines = cells.Rows.SelectMany(row => row.Fields, (row, word) => (Word: word, row.Line)).ToLookup(cell => cell.Word);
        foreach (var (node, word) in words)
        {
            Add(split, node, word, file, lines[word].FirstOrDefault().Line);
        }

        split.Dropped = inSets - words.Values.Count(word => RawSplit.SetNamed(word) is not null);
        return split;
    }

    /// <summary>Columns of words or of masks, with a row for each node in order. Null if there is any other column.</summary>
    private static Sets? WithoutNodes(RawGraph raw, SourceFile file, Table cells)
    {
        bool AreSets(Row row) => row.Fields.All(word => RawSplit.SetNamed(word) is not null);
        bool AreWords(Row row) =>
            raw.Find(row[0]) is null && row.Fields.All(word => RawSplit.SetNamed(word) is not null || IsInNoSet(word));
        var words = cells.Rows.AsEnumerable().Reverse().TakeWhile(AreWords).Count();
        var masks = cells.Rows.AsEnumerable().Reverse().TakeWhile(row => Cells.Ones(row.Fields) is not null).Count();
        var start = cells.Rows.Count - Math.Max(words, masks);
        var header = cells.Rows.ElementAtOrDefault(start - 1);
        var isBare = words > masks ? 2 * words > cells.Rows.Count : masks > 0 && header is not null && AreSets(header);
        if (!isBare)
        {
            return null;
        }

        var body = cells.Rows[start..];
        var places = new ListOrder(raw, file).Of(body.Count);
        return new Sets(body[0].Line, Column.All(cells, header, body), [.. body.Select((row, at) => (places[at], row))]);
    }

    private static Sets WithNodes(RawGraph raw, SourceFile file, Table cells)
    {
        var table = new NodeTable(raw, file, cells, hasValues: true);
        raw.NoteSkipped($"{Path.GetFileName(file.Name)}: title", table.Skipped);
        var rows = table.Rows.Select(one => ((int?)one.Node, one.Row)).Concat(table.Strangers.Select(row => ((int?)null, row)));
        return new Sets(table.Line, table.Columns.FindAll(column => column != table.Nodes), [.. rows]);
    }

    private static bool IsInNoSet(string cell) => Words.IsMissing(cell) || InNoSet.Contains(Words.Plain(cell));

    /// <summary>One split, as pandas saves its masks: a column for each set.</summary>
    private static RawSplit FromMasks(RawSplit split, Sets table, List<Column> masks, SourceFile file)
    {
        bool IsMarked(Row row, Column mask) =>
            Spelling.PlainNumber(row[mask.Index]).ToLowerInvariant() switch
            {
                "1" or "true" => true,
                "0" or "false" or "" => false,
                _ => throw file.Error(row.Line, $"{mask.Shown} holds {Wording.Quote(row[mask.Index])}. Write 1 or 0."),
            };

        foreach (var mask in masks)
        {
            foreach (var (node, row) in table.Rows.Where(row => IsMarked(row.Row, mask)))
            {
                split.Add(node, RawSplit.SetNamed(mask.Name)!.Value, row.Line);
            }
        }

        return split;
    }

    /// <summary>The columns that may say the sets, and each row's node; null for one that the graph lacks.</summary>
    private sealed record Sets(int Line, List<Column> Columns, List<(int? Node, Row Row)> Rows);
}
