using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using Reproduce.Results;

namespace Reproduce.Datasets;

/// <summary>
/// What planning and recording need to know of a graph, and the way to the graph itself. A family's graphs would not fit
/// in memory together, so such a one is drawn again when a unit needs it, and let go after its last unit.
/// </summary>
internal sealed class GraphOutline
{
    private readonly Lock gate = new();
    private readonly Func<Graph>? drawAgain;
    private readonly Lazy<SparseCost?> sparse;
    private readonly Lazy<int> depth;

    /// <summary>Null for a draw, whose nodes are numbered from 1.</summary>
    private readonly IReadOnlyList<string>? names;

    /// <summary>Null if the graph is connected.</summary>
    private readonly Lazy<Component[]>? components;
    private Graph? held;

    /// <param name="graph">It is kept, unless there is a way to draw it again.</param>
    /// <param name="drawAgain">Gives the same graph each time.</param>
    public GraphOutline(Graph graph, Func<Graph>? drawAgain = null)
    {
        this.drawAgain = drawAgain;
        NodeCount = graph.NodeCount;
        EdgeCount = graph.EdgeCount;
        Hash = graph.Hash;
        Classes = graph.Classes;
        ClassNames = graph.ClassNames;
        ComponentCount = graph.ComponentCount;
        LoopCount = graph.LoopCount;
        IsDirected = graph.IsDirected;
        PairsAcrossSides = graph.Sides?.LongCount(side => side > 0) * graph.Sides?.Count(side => side < 0);
        components = graph.IsConnected ? null : new(() => Component.AllOf(Graph));
        if (drawAgain is null)
        {
            held = graph;
            names = graph.Names;
            sparse = new(() => SparseCost.Of(Graph));
            depth = new(graph.OutArcs.Depth);
        }
        else
        {
            sparse = new(SparseCost.Of(graph));
            depth = new(graph.OutArcs.Depth());
        }
    }

    public int NodeCount { get; }

    public int EdgeCount { get; }

    /// <summary>They are among the edges.</summary>
    public int LoopCount { get; }

    public bool IsDirected { get; }

    /// <summary>Null unless it is two-mode.</summary>
    public long? PairsAcrossSides { get; }

    public string Hash { get; }

    /// <summary>A node without a neighbour counts as one.</summary>
    public int ComponentCount { get; }

    /// <summary>The graphs that a method is computed on: the whole, or each component that has several nodes.</summary>
    public Component[] Components => components?.Value ?? Component.AllOf(Graph);

    /// <summary>The outlines of those, for estimates.</summary>
    public GraphOutline[] Parts =>
        field ??= components is null ? [this] : Array.ConvertAll(Components, component => new GraphOutline(component.Graph));

    /// <summary>The entries in their matrices.</summary>
    public double Pairs => Parts.Sum(part => Math.Pow(part.NodeCount, 2));

    /// <summary>Each node's index in <see cref="ClassNames"/>, or −1 where it has no class.</summary>
    public IReadOnlyList<int> Classes { get; }

    public IReadOnlyList<string> ClassNames { get; }

    public int LabelledCount => Classes.Count(number => number >= 0);

    public bool HasClasses => ClassNames.Count > 1;

    public WeightScale Weights => field ??= WeightScale.Of(Graph);

    /// <summary>Null if all pairs go the dense way.</summary>
    public SparseCost? Sparse => sparse.Value;

    /// <summary>Between half of its diameter and all of it. An iterative solver needs about so many steps.</summary>
    public int Depth => depth.Value;

    /// <summary>It is held from now until <see cref="Release"/>.</summary>
    public Graph Graph
    {
        get
        {
            lock (gate)
            {
                return held ??= drawAgain!();
            }
        }
    }

    public string NameOf(int node) => names?[node] ?? $"{node + 1}";

    public string? LabelOf(int node) => Classes[node] < 0 ? null : ClassNames[Classes[node]];

    /// <summary>Frees all that can be made again.</summary>
    public void Release()
    {
        lock (gate)
        {
            held?.FreeSharedMatrices();
            Array.ForEach(components is { IsValueCreated: true } ? Components : [], part => part.Graph.FreeSharedMatrices());
            held = drawAgain is null ? held : null;
        }
    }
}

/// <summary>The operations and the memory that the sparse solver takes for all pairs.</summary>
internal sealed record SparseCost(double Work, double Bytes)
{
    public static SparseCost? Of(Graph graph) =>
        EliminationPlan.ForAllPairs(graph.Skeleton) is { } plan ? new(plan.Work, plan.Bytes(EliminationPlan.MostParts)) : null;
}
