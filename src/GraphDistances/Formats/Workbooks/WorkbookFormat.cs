using GraphDistances.Formats.EdgeLists;
using GraphDistances.Formats.Matrices;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Workbooks;

/// <summary>A graph in one sheet of a workbook, which is then read like any other table.</summary>
internal static class WorkbookFormat
{
    public static void Read(RawGraph raw)
    {
        var sheets = Workbook.Sheets(raw.File);
        var chosen = Choose(raw, sheets);
        TableFormat.Read(raw, chosen.Checked(raw.File));
        raw.Notes[0] += $" in the sheet {chosen.Shown}";
        raw.Note(sheets.Except([chosen]).Select(sheet => sheet.Name), list => $"other sheets skipped ({list})");
    }

    /// <summary>Whether its header names the ends of edges, or it is the matrix of a graph.</summary>
    public static bool ShowsAGraph(RawGraph raw, Table table)
    {
        try
        {
            return EdgeListFormat.IsDeclared(table, raw.Options)
                || new MatrixSearch(raw, table).Find() is { LooksLikeAGraph: true };
        }
        catch (BadInputException)
        {
            // It is a matrix with a doubt, which reading it will name.
            return true;
        }
    }

    private static Sheet Choose(RawGraph raw, List<Sheet> sheets)
    {
        var names = Wording.Choices(sheets.Select(sheet => sheet.Shown));
        if (sheets.Count == 0)
        {
            throw raw.File.Error("all its sheets are empty. Check that this is the right file.");
        }

        if (raw.Options.Sheet is { } wanted)
        {
            return sheets.Find(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? throw raw.File.Error($"it has no sheet '{wanted}' with anything in it. Choose from: {names}.");
        }

        var graphs = sheets.Count == 1 ? sheets : sheets.FindAll(sheet => ShowsAGraph(raw, sheet.Table));
        return Workbook.Only(sheets, graphs)
            ?? throw raw.File.Error(
                $"it is not clear which sheet holds the graph: {names}. Choose one with {Wording.Option("sheet", "NAME")}."
            );
    }
}
