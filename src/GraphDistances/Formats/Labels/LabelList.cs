using System.Text.RegularExpressions;
using GraphDistances.Formats.Matrices;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>
/// Labels, or the sets of a split, that name no nodes, and so follow their order: down a column, along a row, or one-hot.
/// </summary>
internal sealed partial class LabelList(RawGraph raw, SourceFile file)
{
    private readonly int count = raw.Names.Count;
    private readonly ListOrder order = new(raw, file);

    /// <summary>Null if the table is no bare list.</summary>
    public Dictionary<int, string>? TryRead(Table table)
    {
        var wide = table.Rows.FindAll(row => row.Fields.Length > 1);
        var endsInARow = wide.Count is 1 or 2 && wide[^1] == table.Rows[^1] && count > Math.Max(2, table.Rows.Count);
        if (endsInARow && FromRow(table, wide.Count == 2 ? wide[0].Fields : [], wide[^1]) is { } labels)
        {
            return labels;
        }

        // R and C++ wrap a long list. A table with as many cells could only be partial, as no program's is.
        if (raw.IsFinished && table.UsualWidth > 2 && table.Rows.Sum(row => row.Fields.Length) == count)
        {
            return InNodeOrder([.. table.Rows.SelectMany(row => row.Fields)]);
        }

        if (OneHot(table.Rows) is { } classes)
        {
            return InNodeOrder(classes);
        }

        // A list may have a title of several words, or labels of several words, which then repeat.
        var isNarrow = wide.Count <= 1 && wide.TrueForAll(row => raw.Find(row[0]) is null);
        var lines = table.Rows.Select(row => string.Join(' ', row.Fields)).ToHashSet();
        var namesNoNode = wide.TrueForAll(row => row.Fields.All(name => raw.Find(name) is null));
        var repeats = 2 * lines.Count <= table.Rows.Count + 1 || (namesNoNode && lines.Count < table.Rows.Count);
        var hasPhrases = table.Separator == DelimitedText.Blanks && repeats && table.Rows.Count <= order.Length + 2;
        var isPartition = table.Rows.Exists(row => row[0].Equals("*vertices", StringComparison.OrdinalIgnoreCase));
        return isNarrow || hasPhrases || isPartition ? FromCells(Lines(table)) : null;
    }

    /// <param name="values">The labels.</param>
    /// <param name="header">The line of the first, if that could be a header instead.</param>
    public Dictionary<int, string> InNodeOrder(IReadOnlyList<string> values, int? header = null)
    {
        raw.ListOfLabels = order.Of(values.Count, header);
        return raw.ListOfLabels.Nodes.ToDictionary(node => node.Value, node => values[node.Key]);
    }

    [GeneratedRegex("^#[0-9a-fA-F]+$")]
    private static partial Regex Colour();

    private static List<Row> Lines(Table table)
    {
        var colours = table.Comments.Select(comment => new Row(comment.Line, [comment.Text.Trim(' ', '\t', ',', ';')]));
        var labels = table.Written.Select(row => row with { Fields = [Join(row, table.Separator)] });
        var blanks = table.BlankLines.Select(line => new Row(line, []));
        return [.. labels.Concat(blanks).Concat(colours.Where(row => Colour().IsMatch(row[0]))).OrderBy(row => row.Line)];
    }

    private static string Join(Row row, char separator) => string.Join(separator, row.Fields.Where(field => field != ""));

    public bool Fits(int labels) => order.Fits(labels);

    private Dictionary<int, string>? FromRow(Table table, string[] above, Row last)
    {
        var nodes = above.Select(raw.Find).OfType<int>().Distinct().ToList();
        if (above.Length == count && nodes.Count == count && last.Fields.Length <= count)
        {
            return nodes.Index().ToDictionary(node => node.Item, node => last[node.Index]);
        }

        var isTitle = above is [] || (Fits(above.Length) ? Words.AreAutomatic(above) : raw.Find(above[0]) is null);
        var isList = last.Fields.Length > 2 && (table.Rows.Count == 1 || Fits(last.Fields.Length) || Fits(table.WrittenWidth));
        var written = table.Written.Find(row => row.Line == last.Line)!;
        var cells = Enumerable.Range(0, table.WrittenWidth).Select(column => new Row(last.Line, [written[column]]));
        return isTitle && isList ? FromCells([.. cells]) : null;
    }

    private string[]? OneHot(List<Row> rows)
    {
        // pandas' header for two classes, 0 and 1, is one-hot itself.
        var hasNumberedHeader = !Fits(rows.Count) && Fits(rows.Count - 1) && Words.AreAutomatic(rows[0].Fields);
        bool IsOneHot(Row row) => row.Fields.Length > 1 && Cells.Ones(row.Fields) is not null;
        var body = rows.Skip(hasNumberedHeader ? 1 : 0).SkipWhile(row => !IsOneHot(row)).ToList();
        if (body.Count < 3 || !body.TrueForAll(row => IsOneHot(row) && row.Fields.Length == body[0].Fields.Length))
        {
            return null;
        }

        var header = rows.Count > body.Count ? rows[^(body.Count + 1)] : null;
        var hasNames = header?.Fields.Length == body[0].Fields.Length;
        string Label(int[] ones) => hasNames && ones is [var only] ? header![only - 1] : string.Join(' ', ones);
        raw.Notes.Add("one-hot labels");
        return [.. body.Select(row => Label(Cells.Ones(row.Fields)!))];
    }

    /// <summary>An empty line or cell is a missing label, unless the list is whole without it.</summary>
    private Dictionary<int, string> FromCells(List<Row> lines)
    {
        var filled = lines.FindAll(row => row[0] != "");
        var given = filled.Count - TitleCount(filled);
        var fitsWithBlanks = lines.Count - TitleCount(lines) == order.Length;
        if (given == order.Length && !fitsWithBlanks && raw.Options.CountFrom is null)
        {
            RefuseBlankAmong(lines, filled[^given..]);
            lines = filled;
        }

        var titles = TitleCount(lines);
        while (lines.Count - titles > count && lines[^1][0] == "" && !Fits(lines.Count - titles))
        {
            lines.RemoveAt(lines.Count - 1);
        }

        var values = lines[titles..].ConvertAll(row => row[0]);
        var isSpare = values.Count > order.Length;
        var blank = lines[titles..].Find(row => row[0] == "");
        if (blank is not null && (isSpare || (Fits(given) && !Fits(values.Count))))
        {
            throw UnclearBlank(blank);
        }

        // pandas calls a column without a name 0, and a row of units may stand below a header.
        var comesOnce = values.Count > 0 && values.LastIndexOf(values[0]) == 0;
        var mayPushDown = isSpare && (values[0] == "0" || comesOnce) && raw.Options.CountFrom is null;
        var mayBeHeader = titles == 0 && (isSpare || values.Count == count + 1) && comesOnce;
        var labels = InNodeOrder(values, mayPushDown || mayBeHeader ? lines[titles].Line : null);
        if (Fits(given) && labels.ContainsValue(""))
        {
            throw UnclearBlank(blank!);
        }

        raw.NoteSkipped($"{Path.GetFileName(file.Name)}: title", [.. lines.Take(titles).Select(row => row.Line)]);
        return labels;
    }

    /// <summary>
    /// An edge list may lack its last nodes, so a list with an empty place fits it too. One after every label is only spacing.
    /// </summary>
    private void RefuseBlankAmong(List<Row> lines, List<Row> labels)
    {
        var among = lines[lines.FindIndex(row => ReferenceEquals(row, labels[0]))..lines.FindLastIndex(row => row[0] != "")];
        var blanks = among.FindAll(row => row[0] == "");
        if (order.IsOpenEnded && blanks.Count > 0 && blanks.Count != labels.Count - 1)
        {
            throw UnclearBlank(blanks[0]);
        }
    }

    private BadInputException UnclearBlank(Row row) =>
        file.Error(row.Line, "this empty place could be a node without a label, or only spacing. Write NA, or remove it.");

    /// <summary>Titles and a header come only once: a known word, words above numbers, or a line to spare.</summary>
    private int TitleCount(List<Row> lines)
    {
        var times = lines.CountBy(row => row[0]).ToDictionary();
        var several = NoClass.SeveralClasses([.. times.Keys]);
        bool IsSingle(string text) => times[text] == 1 && !NoClass.IsUsual(text) && text != "-1" && !several.Contains(text);
        var single = lines.Take(Table.Preamble).TakeWhile(row => row[0] == "" || IsSingle(row[0])).ToList();
        var named = single.FindLastIndex(row => LabelHeader.NamesAList(row[0], raw.Options.Labels)) + 1;
        if (named > 0)
        {
            return named;
        }

        bool IsNumber(Row row) => row[0] == "" || row[0].Split(' ').All(NumberReader.IsNumber) || Words.IsMissing(row[0]);
        var words = single.TakeWhile(row => !IsNumber(row)).Count();
        if (words > 0 && lines.Count > words + 1 && lines.Skip(words).All(IsNumber))
        {
            return words;
        }

        var isUnlikeTheRest = single.Count > 0 && lines[0][0] != "" && !lines.TrueForAll(IsNumber);
        return isUnlikeTheRest && Fits(lines.Count - 1) ? 1 : 0;
    }
}
