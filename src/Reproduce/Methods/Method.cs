using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Formatting;

namespace Reproduce.Methods;

/// <summary>
/// A distance or a kernel as manifests name it. <see cref="Compute"/> ignores the parameter if the method has none.
/// </summary>
internal sealed record Method(
    string Name,
    string Label,
    string Title,
    Parameter? Parameter,
    string? DefaultGrid,
    Func<Graph, double, SquareMatrix> Compute
)
{
    public bool IsKernel { get; init; }

    /// <summary>The most n×n matrices that it holds at once.</summary>
    public int Matrices { get; init; } = 3;

    /// <summary>Rough seconds on one core. Only the order of work and the progress bars depend on it.</summary>
    public Func<Graph, double> Effort { get; init; } = graph => 5e-11 * Math.Pow(graph.NodeCount, 3);
}

/// <summary>A method at one value of its parameter.</summary>
internal sealed record GridPoint(Method Method, double? Parameter)
{
    public string Label =>
        Parameter is { } value ? $"{Method.Label}, {Method.Parameter!.Symbol} = {Numbers.Short(value)}" : Method.Label;

    /// <summary>The method's own matrix, be it distances or a kernel.</summary>
    public SquareMatrix Matrix(Graph graph)
    {
        var matrix = Method.Compute(graph, Parameter ?? 0);
        return double.IsFinite(System.Numerics.Tensors.TensorPrimitives.Sum<double>(matrix.Values))
            ? matrix
            : throw new ArithmeticException(
                $"{Label} is beyond the range of double precision on this graph. Use a less extreme parameter, or rescale the weights."
            );
    }

    /// <summary>A kernel K stands for the distances k_ss + k_tt − 2k_st.</summary>
    public SquareMatrix Distances(Graph graph) => Method.IsKernel ? Matrix(graph).ToDistances(1) : Matrix(graph);

    public SquareMatrix Kernel(Graph graph) => Method.IsKernel ? Matrix(graph) : Matrix(graph).ToKernel();
}
