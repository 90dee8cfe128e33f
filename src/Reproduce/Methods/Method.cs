using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Methods;

internal enum Returns
{
    Distances,
    Kernel,
    Clusters,

    /// <summary>A row of numbers for each node. Their inner products are the kernel.</summary>
    Vectors,

    /// <summary>For each of several splits, a class for each node.</summary>
    Classes,
}

/// <summary>
/// What turns a graph into distances, a kernel or the like: a <see cref="BuiltInMethod"/>, or an external one.
/// </summary>
/// <param name="Name">As manifests name it. A variant has a name of its own.</param>
/// <param name="Label">As tables print it.</param>
/// <param name="Returns">What it gives.</param>
internal abstract record Method(string Name, string Label, Returns Returns)
{
    public KnownName KnownName => new(Name, Label);

    /// <summary>It fixes the colour and the marker in figures.</summary>
    public int StyleNumber { get; init; }

    /// <summary>As #RRGGBB, if the manifest sets one.</summary>
    public string? Colour { get; init; }

    public bool IsKernel => Returns is Returns.Kernel or Returns.Vectors;

    /// <summary>Whether it returns clusters, and is not told how many.</summary>
    public virtual bool ChoosesNumberOfClusters => false;

    public abstract bool TakesDirected { get; }

    public virtual bool IsProgram => false;

    /// <summary>The folder of its entries in the cache, which its variants share.</summary>
    public abstract string CacheGroup { get; }

    /// <summary>Whether its result depends on the number of clusters to find, or else of classes.</summary>
    public virtual bool AsksForClusters(GridPoint point) => false;

    /// <summary>Why these values cannot suit a graph, to follow the graph's name. Null if they can.</summary>
    public virtual string? Fault(GridPoint point, GraphOutline graph) => null;

    /// <summary>All that its result on one graph at one value depends on, besides those two.</summary>
    public abstract string Identity(string dataset, ParameterValues? parameter);

    /// <summary>The same for all variants and learner's values that ask the same of it, within one run.</summary>
    public abstract string CallIdentity(string dataset, GridPoint point);

    /// <summary>Roughly, on one core. The order of work, the progress bars and the estimates depend on it.</summary>
    public abstract double Seconds(GraphOutline graph);

    /// <summary>For a program's repeats after the first, if it is known to be called in each; or else for checking it.</summary>
    public virtual double SecondsOfFurtherCalls(GraphOutline graph, int repeats) => 0;

    /// <summary>The rows of its largest matrix.</summary>
    public virtual int NodesOfMatrix(GraphOutline graph) => graph.NodeCount;

    /// <summary>The most that it holds at once.</summary>
    public abstract double Bytes(GraphOutline graph);

    /// <summary>It is mostly dense products, which AVX-512 makes twice as fast.</summary>
    public static double SecondsOfDenseInverse(GraphOutline graph) =>
        (WideLanes.IsSupported ? 2.5e-11 : 5e-11) * Math.Pow(graph.NodeCount, 3);

    protected static double SecondsOfInverse(GraphOutline graph, SparseCost? sparse) =>
        (graph.IsDirected ? 6 : 1) * (5e-10 * sparse?.Work ?? SecondsOfDenseInverse(graph));

    protected static double BytesOfMatrix(GraphOutline graph) => sizeof(double) * Math.Pow(graph.NodeCount, 2);
}
