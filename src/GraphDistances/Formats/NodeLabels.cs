using System.Globalization;
using GraphDistances.Formats.Arrays;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats;

/// <summary>The nodes' classes, from an attribute, a variable or a second file.</summary>
internal static class NodeLabels
{
    private static readonly string[] NodeColumns = ["node", "nodes", "id", "nodeid", "vertex", "name", "nodename", ""];

    private static readonly string[] ClassColumns =
    [
        "class",
        "classes",
        "group",
        "community",
        "cluster",
        "category",
        "modularityclass",
        "gt",
        "y",
        "label",
        "labels",
    ];

    /// <summary>What R, pandas and spreadsheets write for a missing value.</summary>
    private static readonly string[] Missing = ["", "NA", "NaN", "nan", "#N/A"];

    /// <summary>By node; <paramref name="order"/> is what a bare list of labels follows.</summary>
    public static string?[] Of(RawGraph raw, int[]? order)
    {
        var found = raw.Options switch
        {
            { LabelsFile: { } path } => FromFile(raw, SourceFile.Open(path), order),
            { Labels: { } name } => raw.Attributes.GetValueOrDefault(name)
                ?? throw raw.File.Error(
                    $"the nodes have no '{name}' to take labels from. "
                        + (
                            raw.Attributes.Count > 0
                                ? $"Choose from: {string.Join(", ", raw.Attributes.Keys)}."
                                : "Name a table of nodes and classes with `labels-file`."
                        )
                ),
            _ => [],
        };
        return
        [
            .. Enumerable
                .Range(0, raw.Names.Count)
                .Select(node =>
                    found.GetValueOrDefault(node)?.Trim() is { } label && !Missing.Contains(label) ? Accents.Compose(label) : null
                ),
        ];
    }

    private static Dictionary<int, string> FromFile(RawGraph raw, SourceFile file, int[]? order)
    {
        if (file.Bytes.AsSpan().StartsWith(NpyFormat.Magic))
        {
            return InNodeOrder(
                file,
                [.. NpyArray.Open(file, file.Bytes).Items.ToArray().Select(value => value.ToString(CultureInfo.InvariantCulture))],
                order
            );
        }

        var rows = DelimitedText.Read(file).Rows;

        // A bare list may have a title of several words.
        var wide = rows.FindAll(row => row.Fields.Length > 1);
        if (wide.Count <= 1 && wide.All(row => raw.Find(row[0]) is null))
        {
            return FromList(raw, file, order);
        }

        // Titles and the header are whatever comes before the first row about a node.
        var start = rows.FindIndex(row => row.Fields.Take(2).Any(name => raw.Find(name) is not null) && !IsHeader(row));
        if (start < 0)
        {
            throw file.Error(
                $"no row names a node of {raw.File.Name}, such as '{raw.Names[0]}'. Use the same names in both files, in the first column."
            );
        }

        var header = rows[..start].LastOrDefault(IsHeader) ?? rows[..start].LastOrDefault(row => row.Fields.Length > 1);
        var body = rows[(header is not null && IsHeader(header) ? rows.IndexOf(header) + 1 : start)..];
        var (nodeColumn, classColumn) = Columns(raw, file, header, body);
        var isSure = header is not null && (IsHeader(header) || raw.Options.Labels is not null);

        // A first row with unusual names may be a header, or a node whose name is misspelt.
        return Match(
            raw,
            file,
            isSure || header is null ? body : [header, .. body],
            nodeColumn,
            classColumn,
            isSure ? header!.Fields.Length : null
        );
    }

    private static bool IsHeader(Row row) =>
        row.Fields.Length > 1
        && row.Fields.Any(name => name != "" && NodeColumns.Contains(Words.Plain(name)))
        && !row.Fields.Any(NumberReader.IsNumber);

    private static (int Node, int Class) Columns(RawGraph raw, SourceFile file, Row? header, List<Row> body)
    {
        var names = header?.Fields.Select(Words.Plain).ToList() ?? [];
        var width = Math.Max(header is not null && IsHeader(header) ? names.Count : 0, body.Max(row => row.Fields.Length));

        // Gephi names nodes in Id or in Label, and pandas puts a row number first: take the column that matches.
        var node = Enumerable
            .Range(0, width)
            .OrderBy(column => column < names.Count && names[column] != "" && NodeColumns.Contains(names[column]) ? 0 : 1)
            .MaxBy(column => body.Select(row => raw.Find(row[column])).OfType<int>().Distinct().Count());
        int[] others =
        [
            .. Enumerable
                .Range(0, width)
                .Where(column => column != node && !(column < names.Count && NodeColumns.Contains(names[column]))),
        ];
        var chosen = others;
        if (raw.Options.Labels is { } wanted)
        {
            chosen = [.. others.Where(column => column < names.Count && names[column] == Words.Plain(wanted))];
        }
        else if (others.Length != 1)
        {
            chosen = [.. others.Where(column => column < names.Count && ClassColumns.Contains(names[column]))];
        }

        if (chosen.Length == 1)
        {
            return (node, chosen[0]);
        }

        throw file.Error(
            header?.Line ?? body[0].Line,
            header is null
                ? $"it is not clear which of {width} columns holds the classes. Keep two, node and class, or add a header row and name the column with `labels`."
                : $"it is not clear which column holds the classes. Name it with `labels`; the columns are: {string.Join(", ", header.Fields)}."
        );
    }

    private static Dictionary<int, string> Match(
        RawGraph raw,
        SourceFile file,
        List<Row> body,
        int nodeColumn,
        int classColumn,
        int? width
    )
    {
        var labels = new Dictionary<int, Row>();
        var strangers = new List<Row>();
        foreach (var row in body)
        {
            if (row.Fields.Length > width)
            {
                throw file.Error(
                    row.Line,
                    $"the row has {row.Fields.Length} fields, but the header has {width}. Put quotes round a name that holds the separator."
                );
            }

            if (raw.Find(row[nodeColumn]) is not { } node)
            {
                strangers.Add(row);
            }
            else if (!labels.TryAdd(node, row) && labels[node][classColumn] != row[classColumn])
            {
                throw file.Error(
                    row.Line,
                    $"the node '{row[nodeColumn]}' already has another label on line {labels[node].Line}. Keep one."
                );
            }
        }

        // Rows to spare are isolated nodes. Rows to spare while nodes go without are a mismatch of names.
        if (strangers.Count > 0 && labels.Count < raw.Names.Count)
        {
            var without = Enumerable.Range(0, raw.Names.Count).First(node => !labels.ContainsKey(node));
            throw file.Error(
                strangers[0].Line,
                $"'{strangers[0][nodeColumn]}' is not a node of {raw.File.Name}, while its node '{raw.Names[without]}' has no row here. "
                    + "Use the same names in both, or remove the row; if it is a header, call its column of nodes 'node'."
            );
        }

        if (strangers.Count > 0)
        {
            raw.Notes.Add($"rows of {Path.GetFileName(file.Name)} that name no node skipped ({strangers.Count})");
        }

        return labels.ToDictionary(pair => pair.Key, pair => pair.Value[classColumn]);
    }

    private static Dictionary<int, string> FromList(RawGraph raw, SourceFile file, int[]? order)
    {
        List<string> values =
        [
            .. file.Lines()
                .Select(line => line.Text.Trim().TrimEnd(',', ';').Trim('"'))
                .Where(text => !text.StartsWith('#') || text == "#N/A"),
        ];
        var header = values.FindIndex(value =>
            ClassColumns.Contains(Words.Plain(value)) && value.Length > 1 || value == raw.Options.Labels
        );
        return InNodeOrder(file, values.Count - header - 1 == order?.Length ? values[(header + 1)..] : values, order);
    }

    private static Dictionary<int, string> InNodeOrder(SourceFile file, List<string> values, int[]? order)
    {
        if (order is null)
        {
            throw file.Error(
                "it has no rows of a node and its class, and the nodes of this edge list have no order for a bare list to follow. "
                    + "Give two columns, node and class."
            );
        }

        if (values.Count != order.Length)
        {
            throw file.Error(
                $"it lists {values.Count} labels for {order.Length} nodes. Give one for each, or two columns, node and class."
            );
        }

        return order.Zip(values).ToDictionary();
    }
}
