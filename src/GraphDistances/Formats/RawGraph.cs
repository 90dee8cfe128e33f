using System.Globalization;
using System.Runtime.InteropServices;
using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats;

/// <summary>One line or entry of a file. A weight or cost that it does not give is NaN.</summary>
internal readonly record struct RawEdge(int From, int To, double Weight, double Cost, int Line, bool IsDirected);

/// <summary>What a reader found, before the options are applied. Every format fills one, so that all are checked alike.</summary>
internal sealed class RawGraph(SourceFile file, ReadOptions options)
{
    /// <summary>The attribute that labels written in a manifest become.</summary>
    public const string StatedLabels = "labels in the manifest";

    /// <summary>The names start with these where each column of an edge list numbers its own nodes.</summary>
    public const string Left = "left-";
    public const string Right = "right-";

    /// <summary>
    /// Even compressed, an edge takes more room than this. So a wrong size is refused before its nodes are made.
    /// </summary>
    private const int MostNodesForEachByte = 100;

    private readonly Dictionary<string, int> numbers = new(NameComparer.Instance);

    public SourceFile File => file;

    public ReadOptions Options => options;

    /// <summary>The format first, then whatever the reader skipped or assumed.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Signs that the graph, though read by the rules, is not the one meant.</summary>
    public List<string> Warnings { get; } = [];

    public List<string> Names { get; } = [];

    public List<RawEdge> Edges { get; } = [];

    public NumberReader Weights => field ??= new(this);

    /// <summary>Node attributes by name, then by node.</summary>
    public Dictionary<string, Dictionary<int, string>> Attributes { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the file lists its nodes. An edge list does not.</summary>
    public bool ListsNodes { get; set; } = true;

    /// <summary>Whether the format allows parallel edges, so that an edge given twice may count twice.</summary>
    public bool IsMultigraph { get; set; }

    /// <summary>Whether it also says that a–b and b–a are two such edges, and not one that is listed both ways.</summary>
    public bool GivesEachEdgeOnce { get; set; }

    /// <summary>Whether its edges are the entries of a matrix.</summary>
    public bool IsMatrix { get; private set; }

    /// <summary>Whether the matrix has another way to say "no edge": it leaves entries out, or has infinite costs.</summary>
    public bool MeansItsZeros { get; set; }

    /// <summary>In a matrix of costs, off the diagonal.</summary>
    public RawEdge? FirstZeroCost { get; private set; }

    /// <summary>Whether it is an edge list with columns that say nothing of the graph.</summary>
    public bool HasUnreadColumns { get; set; }

    /// <summary>Whether the file has neither names nor numbers for them, so that another may count from 0 or from 1.</summary>
    public bool IsNameless { get; set; }

    /// <summary>Nodes without an edge that the file counts and does not name, and that were left out.</summary>
    public int UnnamedNodes { get; set; }

    /// <summary>What the file's edges call the nodes, if they have since been given other names.</summary>
    public string[]? Ids { get; private set; }

    /// <summary>The order of the labels, if they were a bare list.</summary>
    public Places? ListOfLabels { get; set; }

    /// <summary>The order of their rows, if they were a table.</summary>
    public Places? TableOfLabels { get; set; }

    /// <summary>The nodes that the labels have and the graph lacks.</summary>
    public HashSet<string> SkippedNodes { get; } = [];

    /// <summary>
    /// An edge list lacks the nodes that have no edge. To keep the graph whole, they are taken from its labels.
    /// </summary>
    public bool TakesIsolatedNodes => options.AllComponents && !ListsNodes;

    /// <summary>A file that lists its nodes has said that they differ.</summary>
    public bool MergesLookalikes => options.MergeLookalikeNodes == true && !ListsNodes;

    /// <summary>Whether the user wrote the labels node by node, so that they cannot be a wrong column.</summary>
    public bool HasStatedLabels => options.Labels == StatedLabels;

    /// <summary>Whether it is only the nodes of a graph that was read earlier. No table may then name others.</summary>
    public bool IsFinished { get; private init; }

    /// <summary>For reading a table about these nodes.</summary>
    public static RawGraph OfNodes(IEnumerable<string> names, ReadOptions options)
    {
        var raw = new RawGraph(new SourceFile("the graph", []), options) { IsFinished = true };
        foreach (var name in names)
        {
            raw.numbers.TryAdd(raw.KeyOf(name), raw.Names.Count);
            raw.Names.Add(name);
        }

        return raw;
    }

    /// <summary>Says how often something was done, unless it never was.</summary>
    public void Note(int count, string what)
    {
        if (count > 0)
        {
            Notes.Add($"{what} ({count:N0})");
        }
    }

    /// <summary>Says what something was done to, unless to nothing.</summary>
    public void Note(IEnumerable<string> items, Func<string, string> sentence)
    {
        if (items.Any())
        {
            Notes.Add(sentence(Wording.List(items)));
        }
    }

    /// <summary>Names lines that are no part of the graph, such as titles or comments.</summary>
    public void NoteSkipped(string what, IReadOnlyList<int> lines) =>
        Note(lines.Select(line => $"{line}"), list => $"{what}{(lines.Count == 1 ? " on line" : "s on lines")} {list} skipped");

    public int? Find(string name) => numbers.TryGetValue(KeyOf(name), out var node) ? node : null;

    /// <summary>The node of this name, which is added if it is new.</summary>
    public int Node(string name, int line)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, KeyOf(name), out var isKnown);
        if (!isKnown)
        {
            CheckNodeCount(Names.Count + 1, line);
            number = Names.Count;
            Names.Add(Accents.Compose(name));
        }

        return number;
    }

    public void NewNode(string name, int line, Dictionary<string, string>? attributes = null)
    {
        var node = Find(name) is null
            ? Node(name, line)
            : throw file.Error(line, $"the node '{name}' is declared twice. Give each node once.");
        foreach (var (attribute, value) in attributes ?? [])
        {
            SetAttribute(attribute, node, value);
        }
    }

    /// <summary>Adds the nodes of a square matrix, named from 1 unless the user says otherwise.</summary>
    public void AddNumberedNodes(double rows, double columns, int line)
    {
        CheckNodeCount(Math.Max(rows, columns), line);
        if (rows > Limits.MatrixNodes && rows > (double)MostNodesForEachByte * file.Bytes.Length)
        {
            throw file.Error(line, $"{rows:N0} nodes are too many for so short a file. Check the size that it states.");
        }

        if (rows != columns)
        {
            throw file.Error(line, $"the matrix is {rows}×{columns}. Save the square matrix of affinities between the nodes.");
        }

        for (var node = 0; node < rows; node++)
        {
            Node((node + (options.CountFrom ?? 1)).ToString(CultureInfo.InvariantCulture), line);
        }
    }

    /// <summary>The node that a field means, in a format that numbers them from 1.</summary>
    public int NumberedNode(Row row, int column) =>
        Spelling.WholeNumber(row[column]) is { } number && number >= 1 && number <= Names.Count
            ? (int)number - 1
            : throw file.Error(row.Line, $"{Wording.Quote(row[column])} is no node from 1 to {Names.Count}. Correct it.");

    /// <summary>Names the nodes as the file does for people, unless two would share a name.</summary>
    public void Rename(Func<int, string> name)
    {
        string[] names = [.. Enumerable.Range(0, Names.Count).Select(name).Select(Accents.Compose)];
        if (names.DistinctBy(Spelling.AsSeen).Count() < names.Length || names.Contains(""))
        {
            Notes.Add("nodes named by their ids, as their labels repeat");
            return;
        }

        Ids = [.. Names];
        numbers.Clear();
        Names.Clear();
        foreach (var one in names)
        {
            Node(one, 0);
        }
    }

    /// <summary>Makes two nodes of a name that stands in both columns.</summary>
    public void NameColumnsApart()
    {
        string[] names = [.. Names];
        numbers.Clear();
        Names.Clear();
        foreach (ref var edge in CollectionsMarshal.AsSpan(Edges))
        {
            edge = edge with { From = Node(Left + names[edge.From], edge.Line), To = Node(Right + names[edge.To], edge.Line) };
        }
    }

    public void RenameByLabels()
    {
        if (Attributes.TryGetValue("label", out var labels))
        {
            Rename(node => labels.GetValueOrDefault(node) ?? Names[node]);
        }
    }

    public void SetAttribute(string name, int node, string value)
    {
        Attributes.TryAdd(name, []);
        Attributes[name][node] = value;
    }

    /// <summary>Sets an attribute for all nodes, in their order.</summary>
    public void SetAttribute(string name, IEnumerable<string> values) => Attributes[name] = values.Index().ToDictionary();

    /// <summary>Adds an entry of a matrix, unless it stands for no edge: zero, or an infinite cost.</summary>
    public void AddEntry(int row, int column, double value, int line, bool isDirected = true)
    {
        IsMatrix = true;
        var areCosts = options.Weights == WeightMeaning.Costs && !EdgeFields.AreIgnored(options);
        if (value == 0)
        {
            FirstZeroCost ??= areCosts && row != column ? new RawEdge(row, column, 0, double.NaN, line, isDirected) : null;
        }
        else if (double.IsPositiveInfinity(value) && options.Weights == WeightMeaning.Costs)
        {
            MeansItsZeros = true;
        }
        else
        {
            Add(row, column, value, null, line, isDirected);
        }
    }

    public void Add(int from, int to, double? weight, double? cost, int line, bool isDirected)
    {
        if (EdgeFields.AreIgnored(options))
        {
            weight = null;
            cost = null;
        }

        if (weight is not (null or (>= 0 and <= double.MaxValue)))
        {
            throw OutOfRange(from, to, $"weight {weight}", line);
        }

        if (cost is not (null or (>= 0 and <= double.MaxValue)))
        {
            throw OutOfRange(from, to, $"cost {cost}", line);
        }

        Edges.Add(new(from, to, weight ?? double.NaN, cost ?? double.NaN, line, isDirected));
    }

    public BadInputException NotConnected(int line, string message) =>
        new(file.Error(line, message).Message) { IsNotConnected = true };

    public BadInputException LabelsError(string message) => new($"{options.LabelsFile ?? file.Name}: {message}");

    public string Pair(int from, int to) => $"{Names[from]}–{Names[to]}";

    private string KeyOf(string name) => MergesLookalikes ? LookalikeNames.Likeness(name) : Spelling.AsSeen(name);

    private BadInputException OutOfRange(int from, int to, string value, int line) =>
        file.Error(
            line,
            $"the edge {Pair(from, to)} has the {value}. It must be a positive, finite number. "
                + $"Correct it; or, to ignore all weights, say {Wording.Option("weight-from", "none")}."
        );

    private void CheckNodeCount(double count, int line)
    {
        if (count > Limits.Nodes)
        {
            throw file.Error(line, Limits.TooManyNodes(count));
        }
    }
}
