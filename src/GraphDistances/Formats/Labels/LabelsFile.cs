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
            return list.InNodeOrder(FromVariables(raw, file, Variables.Read(file, format.Value), list));
        }

        var table = Cells(raw, file, format, "labels", "class");
        var header = LabelHeader.Named(table, raw);
        if (table.Comments is [] && (table.Rows is [] || (header is not null && table.Rows is [{ Fields.Length: < 3 }])))
        {
            throw file.Error("it has no labels. Check that this is the right file, and not cut short.");
        }

        var communities = header is null ? CommunityLines.AsTable(raw, file, table) : null;
        var listed = communities is null ? list.TryRead(table) : null;
        if (listed is not null)
        {
            return listed;
        }

        var rows = new NodeTable(raw, file, communities ?? table, hasValues: true);
        raw.TableOfLabels = communities is null ? rows.Order : null;
        raw.SkippedNodes.UnionWith(rows.Strangers.Select(row => Spelling.PlainNumber(row[rows.Nodes.Index])));
        return FromTable(raw, file, rows);
    }

    /// <summary>The cells of a text or a workbook that has a value, such as a class, for each node.</summary>
    public static Table Cells(RawGraph raw, SourceFile file, GraphFormat? format, string content, string value)
    {
        var isJson = format is null && OtherFormats.JsonStart().IsMatch(file.Start);
        OtherFormats.RefuseIf(isJson, file, "JSON", $"Save the {content} as CSV, with two columns: node and {value}.");
        return format == GraphFormat.Excel ? FromSheets(raw, file, content, value) : DelimitedText.Read(file);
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

    private static string[] FromVariables(RawGraph raw, SourceFile file, Variables variables, LabelList list)
    {
        List<string> names = [.. variables.Matrices.Select(matrix => matrix.Name), .. variables.Texts.Select(text => text.Name)];
        if (names is [var only])
        {
            return variables.Labels(only, raw.Names.Count);
        }

        var remedy = names.Count == 0
            ? "Save them as a vector of numbers or of text"
            : "Give this file as `labels-file`, and one as `labels`";
        var name =
            raw.Options.Labels
            ?? (variables.Lists(list.Fits) is [var fitting] ? fitting : null)
            ?? throw file.Error($"it is not clear which variable holds the classes: {variables.Shown}. {remedy}.");
        raw.Notes.Add($"labels from '{name}' in {Path.GetFileName(file.Name)}");
        return variables.Labels(name, raw.Names.Count);
    }

    /// <summary>A workbook often has the edges in one sheet and the nodes in another.</summary>
    private static Table FromSheets(RawGraph raw, SourceFile file, string content, string value)
    {
        var sheets = Workbook.Sheets(file);
        var found = sheets.Count == 1 ? sheets : sheets.FindAll(sheet => !WorkbookFormat.ShowsAGraph(raw, sheet.Table));
        if (found.Count > 1)
        {
            found = found.FindAll(sheet => LabelHeader.Named(sheet.Table, raw) is not null);
        }

        if (Workbook.Only(sheets, found) is not { } chosen)
        {
            throw file.Error(
                $"it is not clear which sheet holds the {content}: {Wording.Choices(sheets.Select(sheet => sheet.Shown))}. "
                    + $"Give one sheet the columns 'node' and '{value}', or save it as CSV."
            );
        }

        raw.Notes.Add($"{content} from the sheet {chosen.Shown}");
        return chosen.Checked(file);
    }
}
