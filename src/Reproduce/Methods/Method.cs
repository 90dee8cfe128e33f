using GraphDistances.Distances;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Methods.External;

namespace Reproduce.Methods;

/// <summary>
/// A method as manifests name it. <see cref="Compute"/> ignores the parameter if the method has none, and is null for an
/// <see cref="External"/> one.
/// </summary>
internal sealed record Method(
    string Name,
    string Label,
    string Title,
    Parameter? Parameter,
    string? DefaultGrid,
    Func<Graph, double, SquareMatrix>? Compute
)
{
    public const int UsualMatrices = 3;

    public bool IsKernel { get; init; }

    public ExternalMethod? External { get; init; }

    /// <summary>The library's distance at a value of the parameter. Null for a kernel, and for an external method.</summary>
    public Func<double, IDistance>? Distance { get; init; }

    public bool IsProgram => External is { IsStored: false };

    public bool ReturnsClusters => External is { Returns: Returns.Clusters };

    /// <summary>It fixes the colour and the marker in figures.</summary>
    public int StyleNumber { get; init; }

    /// <summary>The most n×n matrices that it holds at once.</summary>
    public int Matrices { get; init; } = UsualMatrices;

    /// <summary>The same on a graph that goes the sparse way. Null if the method has none.</summary>
    public int? SparseMatrices { get; init; }

    /// <summary>Replaces the estimate of <see cref="Seconds"/>, for a method whose time is not that of an inverse.</summary>
    public Func<Graph, double>? SpecialSeconds { get; init; }

    /// <summary>Roughly, on one core. The order of work, the progress bars and the estimates depend on it.</summary>
    public double Seconds(Graph graph) =>
        SpecialSeconds?.Invoke(graph) ?? 5e-10 * SparsePlan(graph)?.Work ?? 5e-11 * Math.Pow(graph.NodeCount, 3);

    /// <summary>The most that it holds at once. The sparse solver is done before the last matrices are made.</summary>
    public double Bytes(Graph graph)
    {
        var matrixBytes = sizeof(double) * Math.Pow(graph.NodeCount, 2);
        return SparsePlan(graph) is { } plan
            ? Math.Max(plan.Bytes(EliminationPlan.MostParts), SparseMatrices!.Value * matrixBytes)
            : Matrices * matrixBytes;
    }

    private EliminationPlan? SparsePlan(Graph graph) => SparseMatrices is null ? null : EliminationPlan.ForAllPairs(graph);
}
