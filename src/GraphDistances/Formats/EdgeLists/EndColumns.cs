using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>
/// Finds the two columns that hold an edge's ends. Options or a header may name them. Otherwise they are the first two
/// after any row numbers, unless two others look more like it.
/// </summary>
internal sealed class EndColumns(RawGraph raw, Row? header, List<Column> columns, List<Row> body)
{
    /// <summary>Fewer rows than this are no evidence against the first two columns.</summary>
    private const int FewestRows = 4;

    private const int ManyRows = 20;
    private const int MostCandidates = 6;
    private const double FewShared = 0.1;

    private static readonly string[] Signs = ["--", "->", "-->", "<->", "=>", "-", "|", ">", ":", "→", "–"];

    public static string HowToName => "--source-column and --target-column (`source-column` and `target-column` in a manifest)";

    private int Line => header?.Line ?? body[0].Line;

    /// <summary>A column that has the same sign in every row, such as -> or |.</summary>
    public static bool IsSign(Column column)
    {
        var first = column.Cells.First();
        return Signs.Contains(first) && column.Cells.All(cell => cell == first);
    }

    /// <summary>Null if nothing names them.</summary>
    public ColumnPair? Named()
    {
        var options = raw.Options;
        if (options.SourceColumn is not null || options.TargetColumn is not null)
        {
            var pair = new ColumnPair(Chosen(options.SourceColumn), Chosen(options.TargetColumn));
            return pair.Source != pair.Target
                ? pair
                : throw raw.File.Error(Line, "the source and the target are the same column. Name two.");
        }

        if (header is not null && EdgeListHeader.Ends(header) is { } ends)
        {
            return new ColumnPair(columns[ends.From], columns[ends.To]);
        }

        var sign = columns.Skip(1).SkipLast(1).FirstOrDefault(IsSign);
        return sign is null ? null : new ColumnPair(columns[sign.Index - 1], columns[sign.Index + 1]);
    }

    /// <summary>The first two that could be.</summary>
    public ColumnPair Usual()
    {
        var candidates = Candidates();
        return new ColumnPair(candidates[0], candidates[1]);
    }

    /// <summary>Returns the usual pair, or the next one if the first column can only be an id; refuses if it is unclear.</summary>
    public ColumnPair Confirm(ColumnPair usual)
    {
        var rival = body.Count < FewestRows ? null : Rival(usual);
        rival ??= StarAfterRowNumbers(usual);
        if (rival is null)
        {
            return usual;
        }

        if (rival.Source == usual.Target && IsIdOfEdges(usual.Source, rival))
        {
            return rival;
        }

        // Two columns that share hardly a name are not put forward, unless they are numbers and too few to tell.
        // A first column with more digits in every row, such as years beside small ids, is no chance.
        var mayBeTimes = usual.Source.Cells.Min(cell => cell.Length) > usual.Target.Cells.Max(cell => cell.Length);
        var mayBeChance = body.Count < ManyRows && usual.Target.HasNumbers && !mayBeTimes;
        var keys = "(`source-column` and `target-column` in a manifest)";
        var remedy = usual.Overlap() < FewShared && !mayBeChance
            ? $"Use {Naming(rival)} {keys}; or, for nodes of two kinds, name their columns."
            : $"Say which with {Naming(rival)} {keys}, or {Naming(usual)}.";
        throw raw.File.Error(
            Line,
            $"it is not clear which two columns hold the ends of the edges: {rival.Source.Shown} and {rival.Target.Shown} fit, "
                + $"as well as the first two. {remedy}"
        );
    }

    private static bool IsIdOfEdges(Column first, ColumnPair next)
    {
        if (first.Title is null)
        {
            return first.CountsRows && !next.Target.HasNumbers;
        }

        return first.IsDistinct && Words.Plain(first.Title) is "id" or "edgeid" or "edge" or "no";
    }

    private static bool IsTitledAsWeights(Column column) =>
        column.Title is { } title && EdgeFields.IsKnown(title) && column.HasNumbers;

    private static string Naming(ColumnPair ends) =>
        $"--source-column {Wording.Typed(ends.Source.Name)} --target-column {Wording.Typed(ends.Target.Name)}";

    private Column Chosen(string? name)
    {
        if (name is null)
        {
            throw raw.File.Error($"only one end's column is named. Give both {HowToName}.");
        }

        var choices = Wording.Choices(columns.Select(column => column.Name));
        return Column.Find(columns, name)
            ?? throw raw.File.Error(Line, $"there is no column {Wording.Quote(name)}. Choose from: {choices}.");
    }

    private List<Column> Candidates()
    {
        var weights = raw.Options.WeightFrom is { } name ? Column.Find(columns, name) : null;
        var candidates = columns.FindAll(column => column != weights && !IsTitledAsWeights(column));
        while (candidates.Count > 2 && IsRowNumbers(candidates[0], candidates[1], candidates[2]))
        {
            candidates.RemoveAt(0);
        }

        return candidates.Count < 2 ? columns : candidates;
    }

    /// <summary>After a filter they have gaps, and after pandas' concat they repeat.</summary>
    private static bool IsRowNumbers(Column column, Column next, Column afterNext)
    {
        if (
            column.Title is not { } title
            || !Words.NamesRowNumbers(title)
            || string.IsNullOrEmpty(next.Title)
            || afterNext.HasFractions
        )
        {
            return false;
        }

        var hasEndsAfter = EdgeListHeader.AreLikelyEnds(next.Title, afterNext.Title ?? "");
        return hasEndsAfter || (column.IsWholeNumbers && column.IsDistinct && (title == "" || column.CountsRows));
    }

    private ColumnPair? Rival(ColumnPair usual)
    {
        var names = Candidates().Take(MostCandidates).Where(column => !column.HasFractions && !column.HasBlanks).ToList();
        var pairs = names.SelectMany((source, at) => names.Skip(at + 1).Select(target => new ColumnPair(source, target)));
        var others = pairs.Where(pair => pair != usual && 2 * pair.Loops() < body.Count);
        return others.Where(pair => FitsBetter(pair, usual) || FitsAfterRowNumbers(pair, usual)).MaxBy(pair => pair.Overlap());
    }

    /// <summary>1 7 4, 2 7 5, 3 7 6: weighted edges to node 7, or numbered edges from it.</summary>
    private ColumnPair? StarAfterRowNumbers(ColumnPair usual)
    {
        var isStar = body.Count > 2 && columns is [_, _, { Title: null, IsWholeNumbers: true }] && usual.Source.CountsRows;
        return isStar && usual.Target.Values.Count == 1 && columns[2].IsDistinct ? new(columns[1], columns[2]) : null;
    }

    /// <summary>The two ends are names of the same things, so their columns share many.</summary>
    private static bool FitsBetter(ColumnPair pair, ColumnPair usual)
    {
        // Nodes of two kinds share no name. But nor do the ends and a time before them, or a kind of tie between them.
        var overlap = pair.Overlap();
        var usualOverlap = usual.Overlap();
        var followsTime = usualOverlap < FewShared && pair.Source == usual.Target && overlap >= 0.5 && pair.Loops() == 0;
        if (followsTime || (usualOverlap == 0 && pair.Faults() == 0 && (overlap >= 0.2 || usual.Faults() > 0)))
        {
            return true;
        }

        if (overlap < Math.Max(0.2, 2 * usualOverlap))
        {
            return false;
        }

        var sharesWords = !pair.Source.IsNumbers && (pair.Source == usual.Source || pair.Source == usual.Target);
        return (sharesWords && usualOverlap == 0) || pair.Faults() < usual.Faults();
    }

    /// <summary>A first column of 1, 2, 3… may number the rows, or be the nodes of a tree with whole weights.</summary>
    private static bool FitsAfterRowNumbers(ColumnPair pair, ColumnPair usual)
    {
        if (pair.Source != usual.Target || !usual.Source.CountsRows || usual.IsChain() || pair.Overlap() == 0)
        {
            return false;
        }

        var faults = pair.Faults();
        return faults == 0 || faults < usual.Faults();
    }
}
