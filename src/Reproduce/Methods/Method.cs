using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Methods.External;

namespace Reproduce.Methods;

/// <summary>A method as manifests name it, as tables print it, and in words.</summary>
internal sealed record Method(string Name, string Label, string Title)
{
    public KnownName KnownName => new(Name, Label);

    /// <summary>The built-in method that computes it, which is not a variant's own name. Null if it is external.</summary>
    public string? BuiltInName { get; init; }

    /// <summary>That of a built-in method. An external one has only the axes of its grid.</summary>
    public Parameter? Parameter { get; init; }

    /// <summary>As a manifest would write it.</summary>
    public string? DefaultGrid { get; init; }

    /// <summary>Null if the parameter means the same whatever the unit of the weights.</summary>
    public GridUnit? Unit { get; init; }

    /// <summary>It ignores the value if there is no parameter. Null for an external method.</summary>
    public Func<Graph, double, SquareMatrix>? Compute { get; init; }

    public bool IsKernel { get; init; }

    public ExternalMethod? External { get; init; }

    /// <summary>The library's distance at a value of the parameter. Null for a kernel, and for an external method.</summary>
    public Func<double, IDistance>? Distance { get; init; }

    /// <summary>Null unless it can score a pair without a matrix.</summary>
    public LocalScore? Local { get; init; }

    /// <summary>A program gets the directed matrix, and is trusted to know what to do with it.</summary>
    public bool TakesDirected => External is not null || Distance?.Invoke(1) is IOneWayDistance;

    public bool IsProgram => External is { IsStored: false };

    public bool ReturnsClusters => External is { Returns: Returns.Clusters };

    public bool ReturnsClasses => External is { Returns: Returns.Classes };

    /// <summary>It fixes the colour and the marker in figures.</summary>
    public int StyleNumber { get; init; }

    /// <summary>As #RRGGBB, if the manifest sets one.</summary>
    public string? Colour { get; init; }

    /// <summary>The most n×n matrices that it holds at once.</summary>
    public int Matrices { get; init; } = Limits.DenseMatrices;

    /// <summary>The same on a graph that goes the sparse way. Null if the method has none.</summary>
    public int? SparseMatrices { get; init; } = 1;

    /// <summary>Replaces the estimate of <see cref="Seconds"/>, for a method whose time is not that of an inverse.</summary>
    public Func<GraphOutline, double>? SpecialSeconds { get; init; }

    public Method ComputedBy(Func<double, IDistance> at, Parameter? parameter = null, string? grid = null) =>
        this with { Distance = at, Compute = (graph, x) => at(x).Compute(graph), Parameter = parameter, DefaultGrid = grid };

    public Method ComputedBy(Func<double, IKernel> at, Parameter parameter, string grid) =>
        this with { IsKernel = true, Compute = (graph, x) => at(x).Compute(graph), Parameter = parameter, DefaultGrid = grid };

    /// <summary>Roughly, on one core. The order of work, the progress bars and the estimates depend on it.</summary>
    public double Seconds(GraphOutline graph) => PartsOf(graph).Sum(SecondsOnPart);

    /// <summary>For a program's repeats after the first, if it is known to be called in each; or else for checking it.</summary>
    public double SecondsOfFurtherCalls(GraphOutline graph, int repeats) =>
        IsProgram ? (ReturnsClusters || External!.TakesSeed ? repeats - 1 : 1) * Seconds(graph) : 0;

    /// <summary>The most that it holds at once. The sparse solver is done before the last matrices are made.</summary>
    public double Bytes(GraphOutline graph) => PartsOf(graph).Sum(BytesOnPart);

    /// <summary>A program gets the whole graph, as it could not be started for each of hundreds of components.</summary>
    private GraphOutline[] PartsOf(GraphOutline graph) => External is null ? graph.Parts : [graph];

    private double SecondsOnPart(GraphOutline graph) =>
        SpecialSeconds?.Invoke(graph)
        ?? (graph.IsDirected ? 6 : 1) * (5e-10 * SparseCostOn(graph)?.Work ?? 5e-11 * Math.Pow(graph.NodeCount, 3));

    private double BytesOnPart(GraphOutline graph)
    {
        var matrixBytes = sizeof(double) * Math.Pow(graph.NodeCount, 2);
        if (graph.IsDirected && External is null)
        {
            // The values one way, and their mean; or, the dense way, several networks of up to three doubles an entry.
            return SparseCostOn(graph) is { } plan ? plan.Bytes + (2 * matrixBytes) : 20 * matrixBytes;
        }

        return SparseCostOn(graph) is { } sparse
            ? Math.Max(sparse.Bytes, SparseMatrices!.Value * matrixBytes)
            : Matrices * matrixBytes;
    }

    private SparseCost? SparseCostOn(GraphOutline graph) => SparseMatrices is null ? null : graph.Sparse;
}
