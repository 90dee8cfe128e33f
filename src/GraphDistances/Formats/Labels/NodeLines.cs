using GraphDistances.Formats.Text;
using GraphDistances.Graphs;

namespace GraphDistances.Formats.Labels;

/// <summary>Tells what each line of a <see cref="NodeFile"/> is. A line that names a node is never anything else.</summary>
internal sealed class NodeLines
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <summary>What people, R, pandas and spreadsheets call such a column.</summary>
    private static readonly string[] Headers =
    [
        "node", "nodes", "nodeid", "nodename", "name", "names", "id", "ids", "vertex", "vertices", "label", "x", "v1", "column1",
    ];

    private readonly Graph graph;
    private readonly Dictionary<string, int> nodes;

    /// <summary>It also knows 2.0e+00 for 2, but takes long to make for a large graph.</summary>
    private readonly Lazy<NodeKey> anySpelling;

    /// <summary>The separator after a first column of row numbers, if there is one.</summary>
    private char? afterRowNumber;

    public NodeLines(Graph graph)
    {
        this.graph = graph;
        nodes = new Dictionary<string, int>(graph.NodeCount);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            nodes.TryAdd(graph.Names[node], node);
        }

        anySpelling = new(() => NodeKey.Of(null, graph.Names.Index().ToDictionary()));
    }

    public static bool IsComment(string line) => line.AsSpan().TrimStart() is ['#' or '%', ..];

    public static bool IsEmpty(string line) => line.All(c => char.IsWhiteSpace(c) || c == '"' || Separators.Contains(c));

    public int? Find(string line)
    {
        if (afterRowNumber is null && Named(line.Trim()) is { } node)
        {
            return node;
        }

        // In the tool's own CSV, a name that looks like a formula has a leading apostrophe.
        return OnlyCell(line) is { } cell ? Named(cell) ?? (cell is ['\'', ..] ? Named(cell[1..]) : null) : null;
    }

    /// <summary>
    /// Whether this first line is the header above row numbers and names, as R and pandas write by default. Later lines
    /// are then read that way.
    /// </summary>
    public bool TakesRowNumbers(string line, string next)
    {
        foreach (var separator in Separators)
        {
            if (DelimitedText.Split(line, separator) is ["", _] && DelimitedText.Split(next, separator) is [not "", _])
            {
                afterRowNumber = separator;
            }
        }

        return afterRowNumber is not null;
    }

    /// <summary>A line that cannot be a misspelt name: a usual header, or words where all nodes are numbers.</summary>
    public bool IsHeading(string line)
    {
        var text = OnlyCell(line) ?? line.Trim();
        if (Words.IsMissing(text) || HasSeveralFields(text) || InOtherCase(text) is not null)
        {
            return false;
        }

        var hasAWord = text.Split(' ').Any(word => word.Any(char.IsLetter) && !word.Any(char.IsDigit));
        return IsHeader(text)
            || text.StartsWith("sep=", StringComparison.Ordinal)
            || (hasAWord && graph.Names.All(NumberReader.IsNumber));
    }

    /// <summary>What is wrong with a line that is nothing known, and the remedy.</summary>
    public string Fault(string line, bool mayBeTitle)
    {
        var text = OnlyCell(line) ?? line.Trim();
        var shown = Wording.Quote(text);
        if (HasSeveralFields(text))
        {
            return $"{shown} has several fields. Give one name to a line, and no other column.";
        }

        var alike = InOtherCase(text);
        var remedy = alike is null
            ? $"Give its names, such as '{graph.Names[0]}', one to a line."
            : $"Did you mean '{alike}'? Letter case counts.";
        return $"the graph has no node {shown}. {remedy}{(mayBeTitle ? " Start a title with #." : "")}";
    }

    private static bool IsHeader(string text) => Headers.Contains(Words.Plain(text));

    private int? Named(string name) => nodes.TryGetValue(name, out var node) ? node : anySpelling.Value.Find(name);

    private string? InOtherCase(string text) =>
        graph.Names.FirstOrDefault(name => name.Equals(text, StringComparison.OrdinalIgnoreCase));

    private bool HasSeveralFields(string text)
    {
        var fields = text.Split([.. Separators, ' '], StringSplitOptions.RemoveEmptyEntries);
        var isWideHeader = text.Split(Separators) is [var first, _, ..] && IsHeader(first);
        return isWideHeader || (fields.Length > 1 && Named(fields[0].Trim('"')) is not null);
    }

    /// <summary>Without its quotes, the empty cells beside it, and any row number.</summary>
    private string? OnlyCell(string line)
    {
        if (afterRowNumber is { } after)
        {
            return DelimitedText.Split(line, after) is [_, var cell] ? cell : null;
        }

        var separator = Separators.FirstOrDefault(mark => line.TrimEnd(' ').EndsWith(mark) || line.StartsWith(mark), '\t');
        return DelimitedText.Split(line, separator)?.Where(cell => cell != "").ToArray() is [var only] ? only : null;
    }
}
