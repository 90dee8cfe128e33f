using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace Reproduce.Methods;

/// <summary>
/// A method as manifests name it. <see cref="Compute"/> ignores the parameter if the method has none, and is null for one
/// from <see cref="Outside"/>.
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

    public OutsideMethod? Outside { get; init; }

    public bool IsProgram => Outside is { IsStored: false };

    /// <summary>It fixes the colour and the marker in figures.</summary>
    public int StyleNumber { get; init; }

    /// <summary>The most n×n matrices that it holds at once.</summary>
    public int Matrices { get; init; } = UsualMatrices;

    /// <summary>Rough seconds on one core. The order of work, the progress bars and the estimates depend on it.</summary>
    public Func<Graph, double> Effort { get; init; } = graph => 5e-11 * Math.Pow(graph.NodeCount, 3);
}
