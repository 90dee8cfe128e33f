using System.Text.RegularExpressions;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>Labels that name no nodes, and so follow their order: down a column, along a row, or one-hot.</summary>
internal sealed partial class LabelList(RawGraph raw, SourceFile file)
{
    private readonly int count = raw.Names.Count;

    /// <summary>Null if the table is no bare list.</summary>
    public Dictionary<int, string>? TryRead(Table table)
    {
        var wide = table.Rows.FindAll(row => row.Fields.Length > 1);
        if (wide.Count is 1 or 2 && wide[^1] == table.Rows[^1] && IsAlongARow(wide[^1], table))
        {
            return FromRow(wide);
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
        var hasPhrases = table.Separator == DelimitedText.Blanks && repeats && table.Rows.Count <= count + 2;
        var isPartition = table.Rows.Exists(row => row[0].Equals("*vertices", StringComparison.OrdinalIgnoreCase));
        return isNarrow || hasPhrases || isPartition ? FromColumn(table) : null;
    }

    public Dictionary<int, string> InNodeOrder(IReadOnlyList<string> values)
    {
        var order = Enumerable.Range(0, count);
        if (!raw.ListsNodes && raw.Names.Exists(name => Spelling.WholeNumber(name) is null))
        {
            throw file.Error(
                "it has no rows of a node and its class, "
                    + "and the nodes of this edge list have no order for a bare list to follow. "
                    + "Give two columns, node and class."
            );
        }

        if (values.Count != count)
        {
            throw Miscounted(values.Count, "");
        }

        if (!raw.ListsNodes)
        {
            order = order.OrderBy(node => Spelling.WholeNumber(raw.Names[node]));
        }

        return order.Zip(values).ToDictionary();
    }

    [GeneratedRegex("^#[0-9a-fA-F]+$")]
    private static partial Regex Colour();

    private static List<Row> Lines(Table table)
    {
        var colours = table.Comments.Select(comment => new Row(comment.Line, [comment.Text.Trim(' ', '\t', ',', ';')]));
        var labels = table.Written.Select(row => row with { Fields = [Join(row, table.Separator)] });
        return [.. labels.Concat(colours.Where(row => Colour().IsMatch(row[0]))).OrderBy(row => row.Line)];
    }

    private static string Join(Row row, char separator) => string.Join(separator, row.Fields.Where(field => field != ""));

    private bool IsAlongARow(Row last, Table table) =>
        count > 2
        && table.Rows.Count < count
        && (last.Fields.Length == count || (table.Rows.Count == 1 && last.Fields.Length > 2));

    private Dictionary<int, string>? FromRow(List<Row> rows)
    {
        var labels = rows[^1].Fields;
        if (rows.Count == 1)
        {
            return InNodeOrder(labels);
        }

        var above = rows[0].Fields;
        if (above.Length != count)
        {
            var isTitle = raw.Find(above[0]) is null;
            return isTitle ? InNodeOrder(labels) : null;
        }

        var nodes = above.Select(raw.Find).OfType<int>().Distinct().ToList();
        if (nodes.Count == count)
        {
            return nodes.Zip(labels).ToDictionary();
        }

        return Words.AreAutomatic(above) ? InNodeOrder(labels) : null;
    }

    private string[]? OneHot(List<Row> rows)
    {
        // pandas' header for two classes, 0 and 1, is one-hot itself.
        var hasNumberedHeader = rows.Count == count + 1 && Words.AreAutomatic(rows[0].Fields);
        var body = rows.Skip(hasNumberedHeader ? 1 : 0).SkipWhile(row => LabelColumns.MarkedPlace(row.Fields) is null).ToList();
        var places = body.ConvertAll(row =>
            row.Fields.Length == body[0].Fields.Length ? LabelColumns.MarkedPlace(row.Fields) : null
        );
        if (body.Count < 3 || body[0].Fields.Length < 2 || places.Contains(null))
        {
            return null;
        }

        var header = rows.Count > body.Count ? rows[^(body.Count + 1)] : null;
        var hasNames = header?.Fields.Length == body[0].Fields.Length;
        raw.Notes.Add("one-hot labels");
        return [.. places.Select(place => hasNames ? header![place!.Value] : $"{place + 1}")];
    }

    private Dictionary<int, string> FromColumn(Table table)
    {
        // An empty row is a missing label, unless the list is whole without it.
        var lines = Lines(table);
        var filled = lines.FindAll(row => row[0] != "");
        if (filled.Count - TitleCount(filled) >= count)
        {
            lines = filled;
        }

        var titles = TitleCount(lines);
        while (lines.Count - titles > count && lines[^1][0] == "")
        {
            lines.RemoveAt(lines.Count - 1);
        }

        if (lines.Count - titles == count + 1)
        {
            throw Miscounted(count + 1, $" If line {lines[titles].Line} is a header, call it 'class'.");
        }

        raw.NoteSkipped($"{Path.GetFileName(file.Name)}: title", [.. lines.Take(titles).Select(row => row.Line)]);
        return InNodeOrder([.. lines.Skip(titles).Select(row => row[0])]);
    }

    /// <summary>Titles and a header are lines that come only once: a known word, words above numbers, or lines to spare.</summary>
    private int TitleCount(List<Row> lines)
    {
        var times = lines.CountBy(row => row[0]).ToDictionary();
        var single = lines.Take(Table.Preamble).TakeWhile(row => times[row[0]] == 1 || row[0] == "").ToList();
        var named = single.FindLastIndex(row => LabelHeader.NamesAList(row[0], raw.Options.Labels)) + 1;
        if (named > 0)
        {
            return named;
        }

        bool IsNumber(Row row) => row[0] == "" || NumberReader.IsNumber(row[0]) || Words.IsMissing(row[0]);
        var words = single.TakeWhile(row => !IsNumber(row)).Count();
        if (words > 0 && lines.Count > words + 1 && lines.Skip(words).All(IsNumber))
        {
            return words;
        }

        var spare = lines.Count - count;
        var isUnlikeTheRest = spare == 1 && single.Count > 0 && (!IsNumber(lines[0]) || !lines.TrueForAll(IsNumber));
        return isUnlikeTheRest ? 1 : 0;
    }

    private BadInputException Miscounted(int labels, string hint) =>
        file.Error(
            $"it lists {labels} labels for {count} nodes. "
                + $"Give one for each, with NA where there is none; or two columns, node and class.{hint}"
        );
}
