using GraphDistances.Formats.Matrices;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>Finds the classes among a table's columns. The summary names those that go unused.</summary>
/// <param name="raw">The graph being read.</param>
/// <param name="file">The labels file.</param>
/// <param name="line">The line to name in an error.</param>
internal sealed class LabelColumns(RawGraph raw, SourceFile file, int line)
{
    /// <summary>Gives a row's class.</summary>
    public Func<Row, string> Choose(List<Column> columns, Column nodes)
    {
        var others = columns.FindAll(column => column != nodes);
        var candidates = others.FindAll(column => !LabelHeader.NamesNodes(column.Title) && !IsRowNumbers(column, nodes));
        var chosen = raw.Options.Labels is { } wanted ? Column.Find(others, wanted) : ByEvidence(candidates);
        if (chosen is not null)
        {
            var unused = others.Except([chosen]).Select(column => column.Shown);
            raw.Note(unused, list => $"labels from {chosen.Shown} of {Path.GetFileName(file.Name)}, not from {list}");
            return row => row[chosen.Index];
        }

        if (raw.Options.Labels is null && AreMemberships(candidates))
        {
            return row => string.Join(';', row.Fields.Skip(candidates[0].Index));
        }

        if (raw.Options.Labels is null && AreOneHot(candidates, nodes))
        {
            raw.Notes.Add("one-hot labels");
            return row => candidates.Find(column => Cells.Roughly(row[column.Index]) == 1)?.Name ?? "";
        }

        throw file.Error(
            line,
            "it is not clear which column holds the classes. Give this file as `labels-file`, and the column's name or number as "
                + $"`labels`; the columns are: {Wording.Choices(columns.Select(column => column.Name))}."
        );
    }

    private static bool IsRowNumbers(Column column, Column nodes) =>
        column.Index < nodes.Index && column.Title is { } title && Words.NamesRowNumbers(title);

    /// <summary>Gephi's Label is what a drawing shows beside the node: its name, or nothing.</summary>
    private static bool IsCaption(Column column)
    {
        var filled = column.Cells.Count(cell => cell != "");
        return Words.Plain(column.Name) == "label" && (filled == 0 || (filled > 2 && 2 * column.Values.Count > filled + 1));
    }

    /// <summary>As LFR writes them: a node, its community, and for some nodes more communities.</summary>
    private static bool AreMemberships(List<Column> columns) =>
        columns is [var first, _, ..] && columns.Skip(1).All(more => ContinuesAList(first, more));

    private static bool ContinuesAList(Column first, Column more) =>
        string.IsNullOrEmpty(more.Title)
        && more.Values.Contains("")
        && more.Values.All(cell => cell == "" || first.Values.Contains(cell) || Spelling.WholeNumber(cell) is not null);

    /// <summary>With several ones in a row, the columns may as well be separate attributes.</summary>
    private static bool AreOneHot(List<Column> columns, Column nodes) =>
        columns.Count > 1 && nodes.Rows.All(row => Cells.Ones(columns.Select(column => row[column.Index])) is [] or [_]);

    private Column? ByEvidence(List<Column> candidates)
    {
        if (candidates.Count < 2)
        {
            return candidates.FirstOrDefault();
        }

        var rest = candidates.FindAll(column => !IsCaption(column) && column.Values.Any(cell => cell != ""));

        // Beside x, y is a coordinate.
        var hasX = rest.Exists(column => Words.Plain(column.Name) == "x");
        var known = rest.FindAll(column => LabelHeader.NamesClasses(column.Title) && !(hasX && column.HasFractions));
        if (known.Count > 0)
        {
            return known.Count == 1 ? known[0] : null;
        }

        // Numbers under an unknown name may be any measure, such as the degree.
        if (rest is [{ Title: not null, HasNumbers: false } only])
        {
            return only;
        }

        // The LINQS collection's tables: the node, its features, and its class.
        var last = candidates[^1];
        var isClass = !last.HasNumbers || file.Extension == ".content";
        var hasFeatures = candidates.Count > 2 && candidates.SkipLast(1).All(column => column.IsNumbers);
        return hasFeatures && last is { Title: null, Rows.Count: > 1 } && isClass ? last : null;
    }
}
