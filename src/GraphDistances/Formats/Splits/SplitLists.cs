using GraphDistances.Formats.Arrays;
using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Matrices;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Splits;

/// <summary>One split as a list for each set: of its nodes, of their positions, or of a 1 or a 0 for each node.</summary>
internal static class SplitLists
{
    public static RawSplit FromFiles(RawGraph raw, IEnumerable<(NodeSet Set, SourceFile File)> files)
    {
        List<NodeList> lists = [.. files.Select(one => new NodeList(one.Set, one.File, EntriesOf(raw, one.File)))];

        if (lists.Find(list => list is { Entries: [], Set: not NodeSet.Validation }) is { } empty)
        {
            throw empty.File.Error("it lists no nodes. Check that this is the right file.");
        }

        // pandas calls a column without a name 0. No node is in every set, so that is a header.
        bool HasHeader(NodeList list) =>
            list.Entries is [{ Line: > 0, Fields: ["0"] }, ..]
            && !(list.IsMask && new ListOrder(raw, list.File).Fits(list.Entries.Count));
        if (lists.TrueForAll(HasHeader))
        {
            lists.ForEach(list => list.Entries.RemoveAt(0));
        }

        return Join(raw, lists);
    }

    public static RawSplit FromArrays(RawGraph raw, SourceFile file, List<StoredMatrix> arrays) =>
        Join(raw, arrays.ConvertAll(array => new NodeList(RawSplit.SetNamed(array.Name)!.Value, file, EntriesOf(array, file))));

    private static List<Row> EntriesOf(StoredMatrix array, SourceFile file) =>
        Math.Min(array.Rows, array.Columns) <= 1
            ? [.. array.ToArray(file).Select(value => new Row(0, [Variables.Text(value)]))]
            : throw file.Error(
                $"{array.Shown} is no single list of nodes. Save several splits as masks, or each in its own file."
            );

    /// <summary>Each with one field. Text follows the rules for chosen nodes, with any whole number as a name.</summary>
    private static List<Row> EntriesOf(RawGraph raw, SourceFile file)
    {
        var format = FormatDetection.Detect(file);
        if (format is GraphFormat.Npy or GraphFormat.Npz or GraphFormat.Mat)
        {
            return Variables.Read(file, format.Value) switch
            {
                { Matrices: [var array], Texts: [] } => EntriesOf(array, file),
                { Matrices: [], Texts: [var names] } => [.. names.Values.Select(name => new Row(0, [name]))],
                var several => throw file.Error($"it has {several.Shown}, and not one list. Give it as `split` itself."),
            };
        }

        var keys = NodeKey.All(raw);
        bool IsNode(string text) => raw.SkippedNodes.Contains(text) || keys.Exists(key => key.Find(text) is not null);
        bool IsEntry(string text) => IsNode(text) || Spelling.WholeNumber(text) is not null || Cells.Truth(text) is not null;
        var cells = format is null ? DelimitedText.Read(file, IsNode) : LabelsFile.Cells(raw, file, format, "split", "set");
        bool NamesTheSet(Row row) => row.Fields is [var word] && RawSplit.SetNamed(word) is not null && !IsNode(word);
        var rows = cells.Rows.FindAll(row => !NamesTheSet(row));
        if (rows is [])
        {
            return [];
        }

        if (rows is [var only] && only.Fields.All(IsEntry))
        {
            return [.. only.Fields.Select(text => new Row(only.Line, [text]))];
        }

        var entries = rows.SelectMany(row => row.Fields).Where(IsEntry).Concat(raw.Names).Distinct();
        var hasValues = rows.Take(Table.Preamble).Any(row => row.Fields.Length > 1 && row.Fields.Any(LabelHeader.NamesNodes));
        var table = new NodeTable(RawGraph.OfNodes(entries, new()), file, new Table(rows, cells.WrittenWidth), hasValues);
        raw.NoteSkipped($"{Path.GetFileName(file.Name)}: title", table.Skipped);
        return table.Rows.ConvertAll(entry => new Row(entry.Row.Line, [entry.Row[table.Nodes.Index]]));
    }

    private static RawSplit Join(RawGraph raw, List<NodeList> lists)
    {
        var split = new RawSplit(raw, lists[0].File, name: null);
        foreach (var mask in lists.Where(list => list.IsMask))
        {
            var nodes = new ListOrder(raw, mask.File).Of(mask.Entries.Count);
            foreach (var (place, entry) in mask.Entries.Index().Where(at => Cells.Roughly(at.Item[0]) == 1))
            {
                split.Add(nodes[place], mask.Set, entry.Line, mask.File);
            }
        }

        var ofNodes = lists.FindAll(list => !list.IsMask && list.Entries.Count > 0);
        var nodeOf = ofNodes is [] ? null : Meaning(raw, ofNodes);
        foreach (var (set, file, entries) in ofNodes)
        {
            entries.ForEach(entry => split.Add(nodeOf!(file, entry), set, entry.Line, file));
        }

        return split;
    }

    /// <summary>
    /// The entries are names, unless they are numbers and most name no node, or 0 is among them and names none.
    /// </summary>
    private static Func<SourceFile, Row, int?> Meaning(RawGraph raw, List<NodeList> lists)
    {
        List<string> entries = [.. lists.SelectMany(list => list.Entries).Select(entry => Spelling.PlainNumber(entry[0]))];
        var key = NodeKey.All(raw).MaxBy(one => entries.Count(text => one.Find(text) is not null))!;
        bool IsName(string text) => key.Find(text) is not null || raw.SkippedNodes.Contains(Spelling.PlainNumber(text));
        var numbers = entries.Select(Spelling.WholeNumber).OfType<long>().ToList();

        // Nodes that count from 1 give the same numbers to other nodes than NumPy does.
        var isCounted = raw.IsNameless || (lists[0].IsFromNumPy && IsName("1") && !IsName("0") && entries.TrueForAll(IsName));
        var lacksZero = numbers.Contains(0) && !IsName("0");
        if (numbers.Count == entries.Count && (isCounted || lacksZero || 2 * entries.Count(IsName) < entries.Count))
        {
            return ByPosition(raw, lists[0], numbers);
        }

        return (file, entry) =>
            IsName(entry[0])
                ? key.Find(entry[0])
                : throw file.Error(entry.Line, $"the graph has no node {Wording.Quote(entry[0])}. Correct it, or remove it.");
    }

    private static Func<SourceFile, Row, int?> ByPosition(RawGraph raw, NodeList list, List<long> positions)
    {
        var order = new ListOrder(raw, list.File);
        var length = order.UsualLength;
        var nodes = order.Of(length);
        var first = positions.Contains(0) ? 0 : raw.Options.CountFrom;
        first ??= positions.Contains(length) ? 1 : null;
        first ??= list.IsFromNumPy && (raw.IsNameless || raw.Find("1") is null) ? 0 : null;
        if (first is null)
        {
            throw list.File.Error(
                $"the split could count the nodes from 0 or from 1, as it has neither 0 nor {length}. "
                    + "Say which with `count-from: 0` or `count-from: 1`; or list the nodes' names, as text."
            );
        }

        raw.Notes.Add($"the split lists positions, counted from {first}");
        int? NodeOf(SourceFile file, Row entry)
        {
            var place = Spelling.WholeNumber(entry[0])!.Value - first.Value;
            if (place < 0 || place >= length)
            {
                var range = $"from {first} to {length - 1 + first}";
                throw file.Error(entry.Line, $"{entry[0]} is no position {range}. Correct it, or give only the nodes' names.");
            }

            return nodes[(int)place];
        }

        return NodeOf;
    }

    private sealed record NodeList(NodeSet Set, SourceFile File, List<Row> Entries)
    {
        public bool IsMask => Entries.Count > 2 && Entries.TrueForAll(entry => Cells.Ones(entry.Fields) is not null);

        public bool IsFromNumPy => FormatDetection.Detect(File) is GraphFormat.Npy or GraphFormat.Npz;
    }
}
