using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>Parts an edge list's rows into titles, a header and the edges. What is not an edge is named in the summary.</summary>
internal sealed class EdgeRows
{
    private readonly RawGraph raw;
    private readonly Table table;
    private readonly List<Row> rows;

    public EdgeRows(RawGraph raw, Table table)
    {
        this.raw = raw;
        this.table = table;
        rows = table.Rows;
        Body = rows;
        if (raw.Options.Header == false)
        {
            return;
        }

        var named = EdgeListHeader.Named(table, raw.Options);
        var start = named is null ? FirstEdge() : rows.IndexOf(named) + 1;
        Body = rows[start..];
        Titles = rows[..start];
        if (Body.Count == 0)
        {
            return;
        }

        DropTotal();
        if (named is null)
        {
            FindCounts();
        }

        TakeHeader(named ?? UnusualHeader());
        if (Header is null && raw.Options.Header is null)
        {
            NumberedHeader.CheckFirstEdge(raw, table, Body);
        }

        raw.NoteSkipped("title", Titles.ConvertAll(row => row.Line));
    }

    public List<Row> Titles { get; } = [];

    /// <summary>With each name over its column.</summary>
    public Row? Header { get; private set; }

    public List<Row> Body { get; }

    /// <summary>Whether Matrix Market's line of sizes is above them, which shows that the ends come first.</summary>
    public bool HasMatrixSize { get; private set; }

    private int FirstEdge()
    {
        if (raw.Options.Header == true)
        {
            return rows.FindIndex(row => row.Fields.Length > 1) + 1;
        }

        // The first rows may be titles, so the later ones show what an edge looks like.
        var later = rows[Math.Min(Table.Preamble, rows.Count / 2)..];
        var columns = Column.All(table, null, later).Take(table.UsualWidth).ToList();
        var numeric = columns.FindAll(column => column.IsNumbers && (rows.Count > 2 || column.Index > 1));
        var first = rows.Take(Table.Preamble).TakeWhile(row => !IsShapedAsEdge(row, numeric)).Count();
        return first == rows.Count ? 0 : rows.Take(first).TakeWhile(row => !MentionsNode(row, first)).Count();
    }

    /// <summary>It is as wide as the later rows, and has numbers where they do.</summary>
    private bool IsShapedAsEdge(Row row, List<Column> numeric)
    {
        if (row.Fields[^1].StartsWith('{'))
        {
            return true;
        }

        var hasANumber = numeric.Count == 0 || numeric.Exists(column => NumberReader.IsNumber(row[column.Index]));
        var lacksWeight = numeric.Exists(column => column.Index == 2) && !NumberReader.IsNumber(row[2]);
        return IsAsWideAsEdges(row) && row[0] != "" && hasANumber && !lacksWeight && !NamesColumnsOnly(row);
    }

    /// <summary>V1 V2, u v or 0 1, above nodes that are named in another way.</summary>
    private bool NamesColumnsOnly(Row row)
    {
        if (!EdgeListHeader.AreLikelyEnds(row[0], row[1]) || row.Line >= rows[^1].Line)
        {
            return false;
        }

        var stem = Words.Stem(row[0]);
        bool IsAlike(string name)
        {
            var isLetter = name.Length == 1 && char.IsLetter(name[0]) && row[0].Length < 3;
            return stem == "" ? NumberReader.IsNumber(name) : isLetter || Words.Stem(name) == stem;
        }

        var isAllNames = Words.AreAutomatic(row.Fields) || !row.Fields.Any(NumberReader.IsNumber);
        return isAllNames && !rows.Exists(other => other.Line > row.Line && (IsAlike(other[0]) || IsAlike(other[1])));
    }

    /// <summary>Such a row is a faulty edge, and no title. Counts and pandas' header have numbers that only look like nodes.</summary>
    private bool MentionsNode(Row row, int firstEdge)
    {
        var edges = rows[firstEdge..];
        if (NumberedHeader.StandsAboveIndex(row, edges) || CountLine.Read(row, edges) is not null)
        {
            return false;
        }

        var nodes = edges.SelectMany(edge => edge.Fields.Take(2));
        var hasTwoEnds = row.Fields.Length > 1 && row.Fields.Length <= table.UsualWidth;
        return nodes.Any(node => node != "" && (node == row[0] || (hasTwoEnds && node == row[1])));
    }

    private void DropTotal()
    {
        var last = Body[^1];
        var isTotal = Words.IsTotal(last[0]) && last.Fields.Skip(1).All(cell => cell == "" || NumberReader.IsNumber(cell));
        if (isTotal && Body.Count > 2 && (last[1] == "" || Body.SkipLast(1).All(row => NumberReader.IsNumber(row[0]))))
        {
            raw.Notes.Add($"total on line {last.Line} skipped");
            Body.RemoveAt(Body.Count - 1);
        }
    }

    private void FindCounts()
    {
        foreach (var title in Titles.FindAll(CountLine.IsNumbersOnly))
        {
            if (CountLine.Read(title, Body) is { } counts)
            {
                counts.Apply(raw);
                Titles.Remove(title);
            }
            else if (title.Fields.Length > 1 && raw.Options.Header is null && !Words.AreAutomatic(title.Fields))
            {
                throw CountLine.Mismatch(raw, title, Body.Count);
            }
        }

        if (raw.Options.Header is null && CountLine.TakeFromEdges(raw, Body, mayFollowHeader: Titles.Exists(IsAsWideAsEdges)))
        {
            HasMatrixSize = Body[0].Fields.Length == 3 && Body[0][0] == Body[0][1];
            Body.RemoveAt(0);
        }
    }

    private bool IsAsWideAsEdges(Row row) => row.Fields.Length == table.UsualWidth;

    private Row? UnusualHeader()
    {
        if (Titles.Count == 0)
        {
            return null;
        }

        // A row of units below the header has none for the two ends.
        var endsInUnits = Titles.Count > 1 && Titles[^1].Fields.Take(2).All(unit => Words.Plain(unit) == "");
        var row = endsInUnits ? Titles[^2] : Titles[^1];
        var hasWeightName = row.Fields.Length > table.UsualWidth && row.Fields.Any(EdgeFields.IsKnown);
        var isHeader = IsAsWideAsEdges(row) || LacksCorner(row) || hasWeightName;
        if (isHeader)
        {
            raw.Notes.Add($"line {row.Line} taken as the header");
        }

        return isHeader ? row : null;
    }

    private void TakeHeader(Row? header)
    {
        if (header is null)
        {
            Header = table.HeaderInComment(Body[0], EdgeListHeader.HasKnownNames);
            return;
        }

        Titles.Remove(header);
        var repeats = Body.FindAll(row => row.Fields.SequenceEqual(header.Fields) && !row.Fields.All(NumberReader.IsNumber));
        raw.NoteSkipped("repeated header", repeats.ConvertAll(row => row.Line));
        Body.RemoveAll(repeats.ToHashSet().Contains);
        Header = Body.Count > 0 && LacksCorner(header) ? header with { Fields = ["", .. header.Fields] } : header;
    }

    /// <summary>R's write.table gives every row a name, and that column none.</summary>
    private bool LacksCorner(Row header)
    {
        if (header.Fields.Length < 2 || header[0] == "" || header.Fields.Length != Body.Max(row => row.Fields.Length) - 1)
        {
            return false;
        }

        var columns = Column.All(table, null, Body);
        var (from, to) = EdgeListHeader.Ends(header) ?? (0, 1);
        var shifted = new ColumnPair(columns[from + 1], columns[to + 1]);
        var unshifted = new ColumnPair(columns[from], columns[to]);
        if (!columns[0].IsWholeNumbers || !columns[0].IsDistinct || shifted.Target.HasFractions || shifted.Target.HasBlanks)
        {
            return false;
        }

        // The extra field is the first if the last cannot be a weight that the header leaves out.
        var startsAsRDoes = header[0] is "V1" or "X1";
        var startsAsPandasDoes = header[0] == "0" && columns[0].CountsRows;
        var isAutomatic = Words.AreAutomatic(header.Fields[..2]) && (startsAsRDoes || startsAsPandasDoes);
        if (isAutomatic || !shifted.Target.IsNumbers || (columns[0].CountsRows && EdgeFields.IsKnown(header.Fields[^1])))
        {
            return true;
        }

        return shifted.Overlap() > 0 && !unshifted.IsChain() && shifted.Faults() <= unshifted.Faults();
    }
}
