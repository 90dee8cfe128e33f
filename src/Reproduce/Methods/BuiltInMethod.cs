using System.Numerics.Tensors;
using GraphDistances.Distances;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Methods;

/// <summary>A method of the library, which is computed on each component. Its title says it in words.</summary>
internal abstract record BuiltInMethod(string Name, string Label, string Title, Returns Returns) : Method(Name, Label, Returns)
{
    /// <summary>It stays when a variant takes another name.</summary>
    public string BuiltInName { get; } = Name;

    /// <summary>Null if it has none, and then so are the next two.</summary>
    public Parameter? Parameter { get; private init; }

    /// <summary>As a manifest would write it, without braces. Null if the experiment supplies the value.</summary>
    public string? DefaultGrid { get; private init; }

    /// <summary>Null if the parameter means the same whatever the unit of the weights.</summary>
    public GridUnit? Unit { get; private init; }

    /// <summary>The most n×n matrices that it holds at once.</summary>
    public int Matrices { get; init; } = Limits.DenseMatrices;

    /// <summary>The same on a graph that goes the sparse way. Null if the method has none.</summary>
    public int? SparseMatrices { get; init; } = 1;

    /// <summary>For a method whose time is not that of an inverse.</summary>
    public Func<GraphOutline, double>? SpecialSeconds { get; init; }

    public override bool TakesDirected => false;

    public override string CacheGroup => BuiltInName;

    public BuiltInMethod Over(Parameter parameter, string? defaultGrid, GridUnit? unit = null) =>
        this with { Parameter = parameter, DefaultGrid = defaultGrid, Unit = unit };

    public SquareMatrix Matrix(Graph graph, double value)
    {
        var matrix = Compute(graph, value);

        // Experiments add up its entries.
        var halves = new double[matrix.Size];
        Computation.For(matrix.Size, s => halves[s] = TensorPrimitives.Sum<double>(matrix.Lower(s)));
        return double.IsFinite(2 * halves.Sum()) ? matrix : throw Accuracy.OutOfRange();
    }

    public override string Identity(string dataset, ParameterValues? parameter) => BuiltInName;

    public override string CallIdentity(string dataset, GridPoint point) => $"{BuiltInName} {point.OwnValue}";

    public override double Seconds(GraphOutline graph) =>
        graph.Parts.Sum(part => SpecialSeconds?.Invoke(part) ?? SecondsOfInverse(part, SparseCostOn(part)));

    public override int NodesOfMatrix(GraphOutline graph) => graph.Parts[0].NodeCount;

    public override double Bytes(GraphOutline graph) => graph.Parts.Sum(BytesOnComponent);

    /// <summary>It ignores the value if there is no parameter.</summary>
    protected abstract SquareMatrix Compute(Graph graph, double value);

    private double BytesOnComponent(GraphOutline graph)
    {
        var matrix = BytesOfMatrix(graph);
        if (graph.IsDirected)
        {
            // The values one way, and their mean; or, the dense way, several networks of up to three doubles an entry.
            return SparseCostOn(graph) is { } plan ? plan.Bytes + (2 * matrix) : 20 * matrix;
        }

        // The sparse solver is done before the last matrices are made.
        return SparseCostOn(graph) is { } sparse ? Math.Max(sparse.Bytes, SparseMatrices!.Value * matrix) : Matrices * matrix;
    }

    private SparseCost? SparseCostOn(GraphOutline graph) => SparseMatrices is null ? null : graph.Sparse;
}

internal sealed record DistanceMethod(string Name, string Label, string Title, Func<double, IDistance> At)
    : BuiltInMethod(Name, Label, Title, Returns.Distances)
{
    public override bool TakesDirected => At(1) is IOneWayDistance;

    protected override SquareMatrix Compute(Graph graph, double value) => At(value).Compute(graph);
}

internal sealed record KernelMethod(string Name, string Label, string Title, Func<double, IKernel> At)
    : BuiltInMethod(Name, Label, Title, Returns.Kernel)
{
    protected override SquareMatrix Compute(Graph graph, double value) => At(value).Compute(graph);
}

/// <summary>Link prediction asks it for pairs, without a matrix. To any other kind of experiment it is a kernel.</summary>
internal sealed record LocalMethod(string Name, string Label, string Title, LocalScore Score)
    : BuiltInMethod(Name, Label, Title, Returns.Kernel)
{
    public override double Seconds(GraphOutline graph) => 1e-8 * graph.Pairs;

    public override double Bytes(GraphOutline graph) => sizeof(double) * graph.Pairs;

    protected override SquareMatrix Compute(Graph graph, double value) => Score.Compute(graph);
}
