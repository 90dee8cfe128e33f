using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>A line above the edges that counts them and the nodes: "8 14", Matrix Market's "8 8 14", or one of the two.</summary>
/// <param name="Line">Where it stands.</param>
/// <param name="Unlinked">How many of the nodes that it counts are in no edge.</param>
internal sealed record CountLine(int Line, long Unlinked)
{
    public static bool IsNumbersOnly(Row row) => row.Fields.Length is > 0 and <= 3 && row.Fields.All(IsCount);

    /// <summary>Null unless its numbers fit these edges.</summary>
    public static CountLine? Read(Row row, List<Row> edges)
    {
        if (!IsNumbersOnly(row) || edges.Count == 0)
        {
            return null;
        }

        var numbers = Numbers(row);
        if (numbers is [var only])
        {
            return ReadOneCount(row.Line, only, edges);
        }

        var nodesFirst = CountsEdges(numbers[IsSquareSize(numbers) ? 2 : 1], edges);
        if (!nodesFirst && (numbers.Length == 3 || !CountsEdges(numbers[0], edges)))
        {
            return null;
        }

        var nodes = new Nodes(edges);
        var stated = numbers[nodesFirst ? 0 : 1];
        var fits = stated == nodes.Count || (nodesFirst && stated > nodes.Count && stated >= nodes.Largest);
        return fits ? new CountLine(row.Line, stated - nodes.Count) : null;
    }

    /// <summary>Whether the first of these rows, which is shaped like an edge, is none. Refuses if it could be either.</summary>
    /// <param name="raw">The graph being read.</param>
    /// <param name="rows">The rows below any titles.</param>
    /// <param name="mayFollowHeader">Whether a title above them is shaped like a header, which no counts would follow.</param>
    public static bool TakeFromEdges(RawGraph raw, List<Row> rows, bool mayFollowHeader)
    {
        var first = rows[0];
        if (rows.Count < 3 || !IsNumbersOnly(first) || first.Fields.Length < 2)
        {
            return false;
        }

        var edges = rows[1..];
        var numbers = Numbers(first);
        var counts = Read(first, edges);
        if (counts is not null && (IsSquareSize(numbers) || !new Nodes(edges).CouldBeJoined(numbers[0], numbers[1])))
        {
            counts.Apply(raw);
            return true;
        }

        if (counts is { Unlinked: 0 } && numbers is not [_, _, > 1])
        {
            var remedy = mayFollowHeader
                ? $"Remove it; or, if it is an edge, say {Wording.Option("header", "first-row")}."
                : Wording.AskIfHeader;
            throw raw.File.Error(first.Line, $"line {first.Line} could be the counts of nodes and edges, or an edge. {remedy}");
        }

        if (!mayFollowHeader)
        {
            RefuseCountsThatDoNotFit(raw, first, edges);
        }

        return false;
    }

    public static BadInputException Mismatch(RawGraph raw, Row row, int edges) =>
        raw.File.Error(
            row.Line,
            $"line {row.Line} could be the counts of nodes and edges, but it does not fit the {edges:N0} edges that follow. "
                + $"If none is missing, skip the line with {Wording.Option("header", "first-row")}; if it is an edge, "
                + "say --header none."
        );

    public void Apply(RawGraph raw)
    {
        raw.Notes.Add($"counts on line {Line} checked");
        if (Unlinked == 0)
        {
            return;
        }

        if (!raw.Options.LargestComponent)
        {
            throw raw.NotConnected(
                Line,
                $"{Unlinked:N0} of the nodes that this line counts have no edge. "
                    + $"Distances need a connected graph: leave them out with {Wording.Option("largest-component")}."
            );
        }

        raw.UnnamedNodes = (int)Math.Min(Unlinked, int.MaxValue / 2);
        raw.Notes.Add($"nodes without an edge dropped ({Unlinked:N0})");
    }

    private static bool IsCount(string field) => field.Length is > 0 and < 16 && field.All(char.IsAsciiDigit);

    /// <summary>It counts the edges, or else the nodes, which may be numbered from 0 or from 1.</summary>
    private static CountLine? ReadOneCount(int line, long count, List<Row> edges)
    {
        var nodes = new Nodes(edges);
        var isLastNumber = count > nodes.Count && count - nodes.Largest is 0 or 1;
        if (isLastNumber && count != edges.Count)
        {
            return new CountLine(line, count - nodes.Count);
        }

        return count == nodes.Count || CountsEdges(count, edges) ? new CountLine(line, 0) : null;
    }

    /// <summary>A file that was cut short still starts with its counts.</summary>
    private static void RefuseCountsThatDoNotFit(RawGraph raw, Row first, List<Row> edges)
    {
        var numbers = Numbers(first);
        var isSquare = IsSquareSize(numbers);
        if (CountsNodesAndMoreEdges(numbers, edges) || (isSquare && raw.File.Extension == ".mtx"))
        {
            throw Mismatch(raw, first, edges.Count);
        }

        if (numbers.Length == 3 && edges.Count > 3 && numbers[2] == edges.Count && IsSizeOfTwoModes(numbers, edges))
        {
            throw raw.File.Error(
                first.Line,
                $"this looks like the size of a {numbers[0]}×{numbers[1]} matrix, which is not square. "
                    + $"If the line is an edge, say {Wording.Option("header", "none")}."
            );
        }
    }

    private static bool CountsNodesAndMoreEdges(long[] numbers, List<Row> edges)
    {
        bool IsNearOrAbove(string name) => Spelling.WholeNumber(name) + 1 >= numbers[1];
        if (numbers[0] <= 3 || (!IsSquareSize(numbers) && edges.Exists(row => IsNearOrAbove(row[0]) || IsNearOrAbove(row[1]))))
        {
            return false;
        }

        var nodes = new Nodes(edges);
        bool IsOnlyLoop() => numbers[2] >= nodes.Count - 1 && !edges.Exists(row => row[0] == row[1]);
        return numbers[0] == nodes.Count && (IsSquareSize(numbers) ? IsOnlyLoop() : nodes.Largest <= nodes.Count);
    }

    private static bool IsSquareSize(long[] numbers) => numbers.Length == 3 && numbers[0] == numbers[1];

    private static long[] Numbers(Row row) => Array.ConvertAll(row.Fields, field => Spelling.WholeNumber(field)!.Value);

    /// <summary>An edge that is listed both ways is counted once.</summary>
    private static bool CountsEdges(long count, List<Row> edges)
    {
        static string End(Row edge, int column) => Spelling.PlainNumber(edge[column]);
        bool HasWayBack(Row edge) => edges.Exists(other => End(other, 0) == End(edge, 1) && End(other, 1) == End(edge, 0));
        return count == edges.Count || (2 * count == edges.Count && edges.Take(3).All(HasWayBack));
    }

    private static bool IsSizeOfTwoModes(long[] size, List<Row> edges) =>
        size[0] == edges.Max(row => Spelling.WholeNumber(row[0])) && size[1] == edges.Max(row => Spelling.WholeNumber(row[1]));

    private sealed class Nodes(List<Row> edges)
    {
        public HashSet<string> Names { get; } =
            [.. edges.Select(row => row[0]).Union(edges.Select(row => row[1])).Select(Spelling.PlainNumber)];

        public int Count => Names.Count;

        /// <summary>Null if no node is a number.</summary>
        public long? Largest => field ??= Names.Max(Spelling.WholeNumber);

        /// <summary>One end may be new, if it is the next number.</summary>
        public bool CouldBeJoined(long one, long other) =>
            (Names.Contains($"{one}") || Names.Contains($"{other}")) && Math.Max(one, other) <= Largest + 1;
    }
}
