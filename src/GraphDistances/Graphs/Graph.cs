using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using MathNet.Numerics.LinearAlgebra;

namespace GraphDistances.Graphs;

/// <summary>
/// A connected graph whose edges have an affinity and a cost. It is immutable, and undirected unless it was made
/// <see cref="Directed"/>.
/// </summary>
public sealed class Graph
{
    private readonly ConcurrentDictionary<string, Lazy<(object? Value, double Seconds)>> shared = new();

    /// <summary>Builds a graph, with each edge given once.</summary>
    /// <param name="nodeCount">The number of nodes, at least 2.</param>
    /// <param name="edges">Edges with positive, finite affinities and costs.</param>
    /// <param name="names">A name for each node; 1, 2, 3… if left out.</param>
    /// <param name="labels">A class for each node, or null for a node that has none.</param>
    /// <exception cref="BadInputException">The graph is not connected, or an edge is not valid.</exception>
    public Graph(int nodeCount, IEnumerable<Edge> edges, IEnumerable<string>? names = null, IEnumerable<string?>? labels = null)
        : this(nodeCount, edges, names, labels, mayHaveComponents: false) { }

    /// <summary>
    /// Only the tool makes a graph that is not connected, and it computes on its <see cref="Component"/>s alone.
    /// </summary>
    internal Graph(
        int nodeCount,
        IEnumerable<Edge> edges,
        IEnumerable<string>? names,
        IEnumerable<string?>? labels,
        bool mayHaveComponents,
        bool isDirected = false
    )
    {
        BadInputException.ThrowUnless(nodeCount >= 2, "A graph needs at least two nodes.");
        BadInputException.ThrowUnless(nodeCount <= Limits.Nodes, Limits.TooManyNodes(nodeCount));
        NodeCount = nodeCount;
        Names = [.. names ?? Enumerable.Range(1, nodeCount).Select(i => i.ToString(CultureInfo.InvariantCulture))];
        Labels = [.. labels ?? new string?[nodeCount]];
        BadInputException.ThrowUnless(
            Names.Count == nodeCount && Labels.Count == nodeCount,
            "Give one name and one label for each node."
        );

        var all = edges as Edge[] ?? [.. edges];
        EdgeCount = all.Length;
        LoopCount = all.Count(edge => edge.From == edge.To);
        IsDirected = isDirected;
        OutArcs = new Adjacency(nodeCount, all, isDirected);
        if (isDirected && new StrongComponents(nodeCount, all).Unreachable is var (from, to))
        {
            throw new BadInputException($"The graph is not strongly connected: no path leads from {Names[from]} to {Names[to]}.");
        }

        ComponentCount = Components.Of(nodeCount, all).Count;
        BadInputException.ThrowUnless(
            IsConnected || mayHaveComponents,
            "The graph is not connected. Keep its largest component."
        );

        Degrees = new double[nodeCount];
        for (var i = 0; i < nodeCount; i++)
        {
            foreach (var affinity in OutArcs.Affinity.AsSpan(OutArcs.Of(i)))
            {
                Degrees[i] += affinity;
            }
        }
    }

    /// <summary>The number of nodes.</summary>
    public int NodeCount { get; }

    /// <summary>The number of edges, self-loops included.</summary>
    public int EdgeCount { get; }

    /// <summary>Each node's name.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>Each node's class, or null where it has none.</summary>
    public IReadOnlyList<string?> Labels { get; }

    /// <summary>Whether each edge is an arc, which leads only from its first end to its second.</summary>
    public bool IsDirected { get; }

    /// <summary>Each edge once, in the order of its ends. If it is undirected, the lower end comes first.</summary>
    public IEnumerable<Edge> Edges
    {
        get
        {
            for (var i = 0; i < NodeCount; i++)
            {
                for (var arc = OutArcs.Start[i]; arc < OutArcs.Start[i + 1]; arc++)
                {
                    if (IsDirected || OutArcs.Target[arc] >= i)
                    {
                        yield return new Edge(i, OutArcs.Target[arc], OutArcs.Affinity[arc], OutArcs.Cost[arc]);
                    }
                }
            }
        }
    }

    /// <summary>For code that relies on symmetry. No such code can misread a directed graph, as it is refused here.</summary>
    internal Adjacency Arcs =>
        IsDirected ? throw new BadInputException("This measure needs an undirected graph. Symmetrise the graph.") : OutArcs;

    /// <summary>For code that takes a directed graph too.</summary>
    internal Adjacency OutArcs { get; }

    /// <summary>The undirected graph of the pairs that have an arc either way. Its weights mean nothing.</summary>
    internal Graph Skeleton => IsDirected ? Shared(nameof(Skeleton), _ => new Graph(NodeCount, OutArcs.Pairs())) : this;

    internal int LoopCount { get; }

    /// <summary>A node without a neighbour counts as one.</summary>
    internal int ComponentCount { get; }

    internal bool IsConnected => ComponentCount == 1;

    /// <summary>Whether it is a component of another graph, and not the largest.</summary>
    internal bool IsMinorComponent { get; init; }

    /// <summary>Null unless it is two-mode. Then each node has 1 or −1, or 0 if no edge of its file says which.</summary>
    internal sbyte[]? Sides { get; init; }

    /// <summary>Each node's sum of the affinities that leave it. A self-loop counts once.</summary>
    internal double[] Degrees { get; }

    /// <summary>The distinct labels, in the order they first appear.</summary>
    public IReadOnlyList<string> ClassNames => field ??= [.. Labels.OfType<string>().Distinct()];

    /// <summary>Each node's index in <see cref="ClassNames"/>, or −1 where it has no class.</summary>
    public IReadOnlyList<int> Classes => field ??= Array.AsReadOnly(NumberClasses());

    /// <summary>Whether there is anything to score a result against.</summary>
    internal bool HasClasses => ClassNames.Count > 1;

    /// <summary>A SHA-256 of the content: the same graph has the same hash, whatever file it came from.</summary>
    internal string Hash => field ??= HashContent();

    /// <summary>Builds a directed graph, in which a path must lead from every node to every other.</summary>
    /// <param name="nodeCount">The number of nodes, at least 2.</param>
    /// <param name="arcs">Each leads from its first end to its second, and is given once.</param>
    /// <param name="names">A name for each node; 1, 2, 3… if left out.</param>
    /// <param name="labels">A class for each node, or null for a node that has none.</param>
    /// <exception cref="BadInputException">The graph is not strongly connected, or an arc is not valid.</exception>
    public static Graph Directed(
        int nodeCount,
        IEnumerable<Edge> arcs,
        IEnumerable<string>? names = null,
        IEnumerable<string?>? labels = null
    ) => new(nodeCount, arcs, names, labels, mayHaveComponents: false, isDirected: true);

    /// <summary>The graph with these affinities, where 0 is no edge. Each cost is the reciprocal, as in the paper.</summary>
    /// <param name="affinities">A symmetric matrix, dense or sparse.</param>
    /// <param name="names">A name for each node; 1, 2, 3… if left out.</param>
    /// <param name="labels">A class for each node, or null for a node that has none.</param>
    /// <exception cref="BadInputException">The matrix is not symmetric, an entry is not valid, or the graph is not connected.</exception>
    public static Graph FromMathNet(
        Matrix<double> affinities,
        IEnumerable<string>? names = null,
        IEnumerable<string?>? labels = null
    )
    {
        BadInputException.ThrowUnless(affinities.RowCount == affinities.ColumnCount, "The matrix is not square.");
        var edges = new List<Edge>();
        foreach (var (from, to, affinity) in affinities.EnumerateIndexed(Zeros.AllowSkip))
        {
            if (Math.Abs(affinity - affinities[to, from]) > 1e-12 * Math.Abs(affinity))
            {
                throw new BadInputException($"The matrix is not symmetric at [{from}, {to}]. Use (A + Aᵀ) / 2.");
            }

            if (from <= to && affinity != 0)
            {
                edges.Add(new Edge(from, to, affinity));
            }
        }

        return new Graph(affinities.RowCount, edges, names, labels);
    }

    /// <summary>The affinities, as a sparse matrix.</summary>
    public Matrix<double> ToMathNet() =>
        Matrix<double>.Build.SparseFromCompressedSparseRowFormat(
            NodeCount,
            NodeCount,
            OutArcs.Count,
            [.. OutArcs.Start],
            [.. OutArcs.Target],
            [.. OutArcs.Affinity]
        );

    /// <summary>
    /// Some distances leave n×n matrices with the graph, so that their other parameter values cost little. This lets the
    /// garbage collector have them. It changes no result, and is safe while other threads compute on the graph.
    /// </summary>
    public void FreeSharedMatrices() => shared.Clear();

    /// <summary>Computes a value once for all the distances and threads that ask for it.</summary>
    internal T Shared<T>(string name, Func<Graph, T> compute) =>
        (T)UnsharedTime.Fetch(shared.GetOrAdd(name, _ => new(() => UnsharedTime.Of<object?>(() => compute(this)))))!;

    /// <summary>The same nodes with other edges, which need not connect them.</summary>
    internal Graph WithEdges(IEnumerable<Edge> edges) =>
        new(NodeCount, edges, Names, Labels, mayHaveComponents: true) { Sides = Sides };

    /// <summary>A copy of the nodes, if a matrix can be made among them.</summary>
    internal int[] CheckChosen(IReadOnlyList<int> nodes)
    {
        BadInputException.ThrowUnless(nodes.Count >= 2, "Choose at least two nodes.");
        Limits.RequireMatrices(nodes.Count, 1);
        return CheckNodes(nodes);
    }

    /// <summary>A copy of the nodes, if they are distinct. Null stands for all.</summary>
    internal int[] CheckNodes(IReadOnlyList<int>? nodes)
    {
        nodes ??= [.. Enumerable.Range(0, NodeCount)];
        BadInputException.ThrowUnless(nodes.Count > 0, "Choose at least one node.");
        var seen = new HashSet<int>();
        foreach (var node in nodes)
        {
            if (node < 0 || node >= NodeCount)
            {
                throw new BadInputException($"There is no node {node}. Choose among 0 to {NodeCount - 1}.");
            }

            if (!seen.Add(node))
            {
                throw new BadInputException($"The node {node} is chosen twice. Give each once.");
            }
        }

        return [.. nodes];
    }

    private int[] NumberClasses()
    {
        var numbers = ClassNames.Index().ToDictionary(name => name.Item, name => name.Index);
        return [.. Labels.Select(label => label is null ? -1 : numbers[label])];
    }

    private string HashContent()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(MemoryMarshal.AsBytes(OutArcs.Start.AsSpan()));
        hash.AppendData(MemoryMarshal.AsBytes(OutArcs.Target.AsSpan()));
        hash.AppendData(MemoryMarshal.AsBytes(OutArcs.Affinity.AsSpan()));
        hash.AppendData(MemoryMarshal.AsBytes(OutArcs.Cost.AsSpan()));
        hash.AppendData(MemoryMarshal.AsBytes(NumberClasses().AsSpan()));
        hash.AppendData(Encoding.UTF8.GetBytes(string.Join('\0', Names)));
        hash.AppendData(MemoryMarshal.AsBytes(Sides.AsSpan()));
        hash.AppendData(IsDirected ? "\0directed"u8 : []);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
