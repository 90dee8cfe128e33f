using GraphDistances.Formats.Arrays;
using GraphDistances.Formats.Text;
using GraphDistances.Formats.Workbooks;

namespace GraphDistances.Formats.Labels;

/// <summary>Tells what kind of file the labels are in: an array, a bare list, or a table that names the nodes.</summary>
internal static class LabelsFile
{
    public static Dictionary<int, string> Read(RawGraph raw, SourceFile file)
    {
        var list = new LabelList(raw, file);
        var format = FormatDetection.Detect(file);
        if (format is GraphFormat.Npy or GraphFormat.Npz or GraphFormat.Mat)
        {
            return list.InNodeOrder(FromVariables(raw, file, Arrays(file, format)));
        }

        if (format is null && OtherFormats.JsonStart().IsMatch(file.Start))
        {
            throw OtherFormats.Refusal(file, "JSON", "Save the labels as CSV, with two columns: node and class.");
        }

        var table = format == GraphFormat.Excel ? Sheet(raw, file) : DelimitedText.Read(file);
        var communities = LabelHeader.Named(table, raw) is null ? CommunityLines.AsTable(raw, file, table) : null;
        var listed = communities is null ? list.TryRead(table) : null;
        return listed ?? FromTable(raw, file, new NodeTable(raw, file, communities ?? table, hasValues: true));
    }

    private static Dictionary<int, string> FromTable(RawGraph raw, SourceFile file, NodeTable table)
    {
        var classOf = new LabelColumns(raw, file, table.Line).Choose(table.Columns, table.Nodes);
        var rows = new Dictionary<int, Row>();
        foreach (var (node, row) in table.Rows)
        {
            if (!rows.TryAdd(node, row) && classOf(rows[node]) != classOf(row))
            {
                throw file.Error(
                    row.Line,
                    $"the node '{raw.Names[node]}' already has another label on line {rows[node].Line}. "
                        + "A node cannot be in several communities: keep one row, or neither."
                );
            }
        }

        raw.NoteSkipped($"{Path.GetFileName(file.Name)}: title", table.Skipped);
        return rows.ToDictionary(pair => pair.Key, pair => classOf(pair.Value));
    }

    private static Variables Arrays(SourceFile file, GraphFormat? format)
    {
        if (format != GraphFormat.Npy)
        {
            return format == GraphFormat.Mat ? MatVariables.Read(file) : NpzVariables.Read(file);
        }

        var variables = new Variables();
        NpyArray.Open(file, file.Bytes).AddTo(variables, file, "array");
        return variables;
    }

    private static string[] FromVariables(RawGraph raw, SourceFile file, Variables variables)
    {
        var count = raw.Names.Count;
        var lists = variables.Lists(file, count);
        List<string> names = [.. variables.Matrices.Select(matrix => matrix.Name), .. variables.Texts.Select(text => text.Name)];
        if (names.Count == 0)
        {
            throw file.Error(
                "it holds no vector of numbers or of text. Save the labels as one; in NumPy, with dtype int or str."
            );
        }

        var name = names.Count == 1 ? names[0] : raw.Options.Labels ?? (lists.Count == 1 ? lists.Keys.First() : null);
        if (name is null || !names.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw file.Error($"it is not clear which variable holds the classes. Name one with `labels`: {Wording.List(names)}.");
        }

        if (names.Count > 1)
        {
            raw.Notes.Add($"labels from '{name}' in {Path.GetFileName(file.Name)}");
        }

        if (lists.TryGetValue(name, out var values))
        {
            return values;
        }

        return variables.Find(name) is { } matrix
            ? Variables.OneHot(file, matrix, count)
            : variables.Texts.Find(text => text.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Values;
    }

    /// <summary>A workbook often has the edges in one sheet and the nodes in another.</summary>
    private static Table Sheet(RawGraph raw, SourceFile file)
    {
        var sheets = Workbook.Sheets(file);
        var found = sheets.Count == 1 ? sheets : sheets.FindAll(sheet => !WorkbookFormat.ShowsAGraph(raw, sheet.Table));
        if (found.Count > 1)
        {
            found = found.FindAll(sheet => LabelHeader.Named(sheet.Table, raw) is not null);
        }

        if (found is not [var (name, table)])
        {
            throw file.Error(
                $"it is not clear which sheet holds the labels: {Wording.List(sheets.Select(sheet => $"'{sheet.Name}'"))}. "
                    + "Give one sheet the columns 'node' and 'class', or save it as CSV."
            );
        }

        raw.Notes.Add($"labels from the sheet '{name}'");
        return table;
    }
}
