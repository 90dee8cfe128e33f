using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Text;
using GraphDistances.Graphs;

namespace GraphDistances.Formats.Splits;

/// <summary>Edges to find, and any given pairs that they must beat. Both are sorted, with the lower node first.</summary>
internal sealed record NodePairs((int, int)[] Edges, (int, int)[] NonEdges);

/// <summary>The published pairs of a link prediction.</summary>
internal sealed record PairSplit(NodePairs? Validation, NodePairs Test)
{
    /// <summary>No method may see these, whether or not the graph's file has them.</summary>
    public IEnumerable<(int, int)> Edges => Test.Edges.Concat(Validation?.Edges ?? []);
}

/// <summary>Finds the nodes of such pairs in a graph, and refuses pairs that contradict it or each other.</summary>
internal sealed class PairSplitReader
{
    private readonly RawGraph raw;
    private readonly Graph graph;
    private readonly int[] places;
    private readonly List<NodeKey> keys;
    private readonly Dictionary<(int, int), (bool IsEdge, SourceFile File, int Line)> seen = [];

    /// <param name="raw">What a reader found.</param>
    /// <param name="graph">The finished graph.</param>
    /// <param name="places">Each node's number in that, or −1 if it was dropped.</param>
    public PairSplitReader(RawGraph raw, Graph graph, int[] places)
    {
        this.raw = raw;
        this.graph = graph;
        this.places = places;
        keys = NodeKey.All(raw);
    }

    public PairSplit Read(SourceFile? validation, SourceFile test)
    {
        bool IsNode(string name) =>
            keys.Exists(key => (Find(key, name, RawGraph.Left) ?? Find(key, name, RawGraph.Right)) is not null);
        var forTuning = validation is null ? [] : new PairList(raw, validation, IsNode).Read();
        var forTest = new PairList(raw, test, IsNode).Read();
        List<ListedPair> all = [.. forTuning, .. forTest];
        RequireKnownFirstNumber(all, test);
        var key = keys.MaxBy(one => keys.Count == 1 ? 0 : all.Count(pair => Find(one, pair.First, RawGraph.Left) is not null))!;
        var ofValidation = validation is null ? null : Pairs(forTuning, validation, key, "validation");
        return new(ofValidation, Pairs(forTest, test, key, "test"));
    }

    /// <summary>Where each column of the graph's file numbers its own nodes, so does each of the list.</summary>
    private static int? Find(NodeKey key, string name, string side) =>
        key.Find(name) ?? key.Find(side + Spelling.PlainNumber(name));

    /// <summary>A bare matrix's nodes count from 1. Only the last node shows that a list does not count from 0.</summary>
    private void RequireKnownFirstNumber(List<ListedPair> pairs, SourceFile file)
    {
        bool IsLast(string name) => Spelling.WholeNumber(name) == raw.Names.Count;
        var isOpen = raw is { IsNameless: true, Options.CountFrom: null };
        if (isOpen && !pairs.Exists(pair => IsLast(pair.First) || IsLast(pair.Second)))
        {
            throw file.Error(
                "the graph's file does not name its nodes, so the pairs could count them from 0 or from 1. "
                    + "Say which with `count-from: 0` or `count-from: 1`."
            );
        }
    }

    private NodePairs Pairs(List<ListedPair> rows, SourceFile file, NodeKey key, string set)
    {
        int NodeOf(string name, string side, int line)
        {
            var node = Find(key, name, side) ?? throw file.Error(
                line,
                $"the graph has no node {Wording.Quote(name)}. Correct the name. "
                    + "If the node has no other edge, add its edges to the graph's file, as they are taken out again."
            );
            return places[node] >= 0
                ? places[node]
                : throw file.Error(line, $"{Wording.Quote(name)} is outside the largest component. Remove `largest-component`.");
        }

        var pairs = new SortedDictionary<(int, int), bool>();
        foreach (var row in rows)
        {
            var first = NodeOf(row.First, RawGraph.Left, row.Line);
            var second = NodeOf(row.Second, RawGraph.Right, row.Line);
            var pair = (Math.Min(first, second), Math.Max(first, second));
            if (first != second)
            {
                Check(pair, row, file);
                pairs[pair] = row.IsEdge;
            }
        }

        var byKind = pairs.ToLookup(pair => pair.Value, pair => pair.Key);
        var found = new NodePairs([.. byKind[true]], [.. byKind[false]]);
        if (found.Edges is [])
        {
            throw file.Error("it has no edge between two nodes. List the edges to find, and mark any non-edges with 0.");
        }

        var inGraph = found.Edges.Count(edge => graph.Arcs.Between(edge.Item1, edge.Item2) > 0);
        raw.Notes.Add($"{set} edges ({found.Edges.Length:N0}, of which the graph had {inGraph:N0})");
        raw.Note(found.NonEdges.Length, $"{set} non-edges");
        raw.Note(rows.Count - pairs.Count, $"repeated {set} pairs and loops skipped");
        return found;
    }

    private void Check((int First, int Second) pair, ListedPair row, SourceFile file)
    {
        BadInputException Fault(string text) => file.Error(row.Line, $"the pair {row.First}–{row.Second} {text}");
        if (!row.IsEdge && graph.Arcs.Between(pair.First, pair.Second) > 0)
        {
            throw Fault($"is a non-edge here, and an edge in {raw.File.Name}. Remove it from one of them.");
        }

        if (graph.Sides?[pair.First] * graph.Sides?[pair.Second] > 0)
        {
            throw Fault("joins two nodes of one side of a two-mode graph. Remove it, or give the dataset `two-mode: false`.");
        }

        if (seen.TryAdd(pair, (row.IsEdge, file, row.Line)))
        {
            return;
        }

        var (wasEdge, earlierFile, line) = seen[pair];
        if (wasEdge != row.IsEdge)
        {
            throw Fault($"is both an edge and a non-edge: see {earlierFile.Name}:{line}. Keep one of the two rows.");
        }

        if (wasEdge && earlierFile != file)
        {
            throw Fault($"is a validation edge too, so tuning would see it: see {earlierFile.Name}:{line}. Keep it in one file.");
        }
    }
}
