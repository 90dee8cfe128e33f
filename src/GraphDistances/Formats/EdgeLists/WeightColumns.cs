using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>What the columns besides the two ends are for. Those that serve nothing are named in the summary.</summary>
/// <param name="Weight">The weights.</param>
/// <param name="Cost">The costs.</param>
/// <param name="Type">Gephi's Directed or Undirected.</param>
internal sealed record WeightColumns(Column? Weight, Column? Cost, Column? Type)
{
    /// <param name="raw">The graph being read.</param>
    /// <param name="columns">All the columns.</param>
    /// <param name="ends">The two that hold the ends.</param>
    /// <param name="line">The line to name in an error.</param>
    /// <param name="thirdIsWeight">Whether the format says so, whatever columns follow.</param>
    public static WeightColumns Choose(RawGraph raw, List<Column> columns, ColumnPair ends, int line, bool thirdIsWeight)
    {
        var others = columns.FindAll(column => column != ends.Source && column != ends.Target && !EndColumns.IsSign(column));
        var firstEnd = Math.Min(ends.Source.Index, ends.Target.Index);
        foreach (var column in others.FindAll(column => column.Index < firstEnd && IsRowNumbers(column)))
        {
            raw.Notes.Add($"row numbers in {column.Shown} skipped");
            others.Remove(column);
        }

        var type = others.Find(IsGephisType);
        others.RemoveAll(column => column == type);
        var known = others.Select(column => Words.Plain(column.Name)).Where(EdgeFields.IsKnown).ToList();
        var twice = known.Find(name => known.IndexOf(name) != known.LastIndexOf(name));
        if (twice is not null)
        {
            throw raw.File.Error(line, $"two columns are named '{twice}'. Keep one.");
        }

        var wanted = raw.Options.WeightFrom;
        if (wanted is not null && !EdgeFields.AreIgnored(raw.Options))
        {
            wanted = Column.Find(others, wanted)?.Name ?? wanted;
        }
        else if (wanted is null && others.Count > 0 && (thirdIsWeight || IsWeightByPlace(others, ends)))
        {
            RefuseOtherThanWeights(raw, others[0], line);
            wanted = others[0].Name;
        }

        IEnumerable<string> ValuesOf(string name) => others.Find(column => column.Name == name)!.Cells;
        var fields = EdgeFields.Choose(raw, others.ConvertAll(column => column.Name), ValuesOf, line, wanted);
        return new(others.Find(column => column.Name == fields.Weight), others.Find(column => column.Name == fields.Cost), type);
    }

    private static bool IsGephisType(Column column) =>
        Words.Plain(column.Name) == "type"
        && column.Cells.Any(cell => cell.EndsWith("directed", StringComparison.OrdinalIgnoreCase));

    private static bool IsRowNumbers(Column column) =>
        column.Title is { } title ? Words.NamesRowNumbers(title) : column.IsWholeNumbers && column.IsDistinct;

    /// <summary>One more column, right after the ends, that has no name of its own.</summary>
    private static bool IsWeightByPlace(List<Column> others, ColumnPair ends) =>
        others is [var only]
        && only.Index == ends.Target.Index + 1
        && (only.Title is null || (only.HasNumbers && Words.AreAutomatic([ends.Source.Name, ends.Target.Name, only.Title])));

    private static void RefuseOtherThanWeights(RawGraph raw, Column column, int line)
    {
        if (!column.HasNumbers && !column.HasBlanks)
        {
            throw raw.File.Error(
                line,
                $"{Wording.Quote(column.Cells.First())} is not a number, so {column.Shown} holds no weights. "
                    + "If names hold blanks, put quotes round them; "
                    + $"if the column says something else of the edges, ignore it with {Wording.Option("weight-from", "none")}."
            );
        }

        // From 1990 to 2040, in seconds or in milliseconds.
        bool IsTime(string cell) =>
            Spelling.WholeNumber(cell) is (> 630_000_000 and < 2_210_000_000) or (> 630_000_000_000 and < 2_210_000_000_000);
        if (column.Cells.All(IsTime) && column.Values.Count > 2)
        {
            throw raw.File.Error(
                line,
                $"{column.Shown} could hold Unix times, or weights. "
                    + $"Say which with {Wording.Option("weight-from", "none")}, or --weight-from {column.Name}."
            );
        }
    }
}
