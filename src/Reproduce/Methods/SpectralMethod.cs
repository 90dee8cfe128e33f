using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;

namespace Reproduce.Methods;

/// <summary>Without values of its own, it has as many dimensions as there are clusters to find, or classes.</summary>
internal sealed record SpectralMethod() : BuiltInMethod("spectral", "Spectral", "spectral embedding", Returns.Kernel)
{
    public override bool AsksForClusters(GridPoint point) => point.OwnValue is null;

    public override double Seconds(GraphOutline graph) => base.Seconds(graph) + (1e-7 * graph.Pairs);

    public override string? Fault(GridPoint point, GraphOutline graph) =>
        point.OwnValue > graph.Parts[0].NodeCount
            ? $"has only {graph.Parts[0].NodeCount:N0} connected nodes, so it has no {point.OwnValue} dimensions. Ask for fewer."
            : null;

    protected override SquareMatrix Compute(Graph graph, double value) => new SpectralKernel((int)value).Compute(graph);
}
