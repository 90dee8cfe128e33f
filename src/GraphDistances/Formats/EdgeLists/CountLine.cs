using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>A line above the edges that counts them and the nodes: "8 14", Matrix Market's "8 8 14", or one of the two.</summary>
/// <param name="Line">Where it stands.</param>
/// <param name="Unlinked">How many of the nodes that it counts are in no edge.</param>
internal sealed record CountLine(int Line, long Unlinked)
{
    public static bool IsNumbersOnly(Row row) =>
        row.Fields.Length is > 0 and <= 3 && row.Fields.All(field => field is [_, ..] && field.Length < 16 && field.All(char.IsAsciiDigit));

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
            var counted = new Nodes(edges);
            var isNodes = only == counted.Count || (only > counted.Count && only - counted.Largest is 0 or 1);
            return isNodes || CountsEdges(only, edges) ? new CountLine(row.Line, isNodes && only != edges.Count ? only - counted.Count : 0) : null;
        }

        var isSquare = numbers.Length == 3 && numbers[0] == numbers[1];
        var nodesFirst = CountsEdges(numbers[isSquare ? 2 : 1], edges);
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
    public static bool TakeFromEdges(RawGraph raw, List<Row> rows)
    {
        var first = rows[0];
        if (rows.Count < 3 || !IsNumbersOnly(first) || first.Fields.Length < 2)
        {
            return false;
        }

        var edges = rows[1..];
        var numbers = Numbers(first);
        var nodes = new Nodes(edges);
        var isSquare = numbers.Length == 3 && numbers[0] == numbers[1];
        var isNode = (long number) => nodes.Names.Contains($"{number}");
        var couldBeEdge = !isSquare && numbers[..2].Any(isNode) && numbers[..2].All(number => number <= nodes.Largest + 1);
        if (Read(first, edges) is { } counts && !(couldBeEdge && (counts.Unlinked > 0 || numbers is [_, _, > 1])))
        {
            if (couldBeEdge)
            {
                throw raw.File.Error(
                    first.Line,
                    $"line {first.Line} could be the counts of nodes and edges, or an edge. Say which with {RawGraph.Option("header", "first-row")}, or --header none."
                );
            }

            counts.Apply(raw);
            return true;
        }

        var countsNodes = numbers[0] == nodes.Count && nodes.Count > 3;
        var isStray = isSquare ? numbers[2] >= nodes.Count - 1 && !edges.Exists(row => row[0] == row[1]) : numbers[1] > nodes.Largest + 1 && nodes.Largest <= nodes.Count;
        if ((countsNodes && isStray) || (isSquare && raw.File.Extension == ".mtx"))
        {
            throw Mismatch(raw, first, edges.Count);
        }

        if (numbers.Length == 3 && edges.Count > 3 && numbers[2] == edges.Count && IsSizeOfTwoModes(numbers, edges))
        {
            throw raw.File.Error(
                first.Line,
                $"this looks like the size of a {numbers[0]}×{numbers[1]} matrix, which is not square. If the line is an edge, say {RawGraph.Option("header", "none")}."
            );
        }

        return false;
    }

    public static BadInputException Mismatch(RawGraph raw, Row row, int edges) =>
        raw.File.Error(
            row.Line,
            $"line {row.Line} could be the counts of nodes and edges, but it does not fit the {edges:N0} edges that follow. "
                + $"If none is missing, skip the line with {RawGraph.Option("header", "first-row")}; if it is an edge, say --header none."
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
            throw raw.File.Error(
                Line,
                $"{Unlinked:N0} of the nodes that this line counts have no edge. Distances need a connected graph: leave them out with {RawGraph.Option("largest-component")}."
            );
        }

        raw.Notes.Add($"nodes without an edge dropped ({Unlinked:N0})");
    }

    private static long[] Numbers(Row row) => Array.ConvertAll(row.Fields, field => Spelling.WholeNumber(field)!.Value);

    /// <summary>An edge that is listed both ways is counted once.</summary>
    private static bool CountsEdges(long count, List<Row> edges) =>
        count == edges.Count || (2 * count == edges.Count && edges.Take(3).All(edge => edges.Exists(other => other[0] == edge[1] && other[1] == edge[0])));

    private static bool IsSizeOfTwoModes(long[] size, List<Row> edges) =>
        size[0] == edges.Max(row => Spelling.WholeNumber(row[0])) && size[1] == edges.Max(row => Spelling.WholeNumber(row[1]));

    private sealed class Nodes
    {
        public Nodes(List<Row> edges)
        {
            var spellings = edges.Select(row => row[0]).Concat(edges.Select(row => row[1])).ToHashSet();
            Names = [.. spellings.Select(Spelling.PlainNumber)];
            Largest = Names.Max(Spelling.WholeNumber);
        }

        public HashSet<string> Names { get; }

        public int Count => Names.Count;

        /// <summary>Null if no node is a number.</summary>
        public long? Largest { get; }
    }
}
