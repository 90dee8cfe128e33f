using System.Numerics.Tensors;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace Reproduce.Methods;

/// <summary>A method at one value of its parameter.</summary>
internal sealed record GridPoint(Method Method, double? Parameter)
{
    public string Label =>
        Parameter is { } value ? $"{Method.Label}, {Method.Parameter!.Symbol} = {Numbers.Short(value)}" : Method.Label;

    /// <summary>A built-in method's own matrix, be it distances or a kernel.</summary>
    public SquareMatrix Matrix(Graph graph)
    {
        var matrix = Method.Compute!(graph, Parameter ?? 0);

        // Experiments add up its entries.
        var halves = new double[matrix.Size];
        Computation.For(matrix.Size, s => halves[s] = TensorPrimitives.Sum<double>(matrix.Lower(s)));
        return double.IsFinite(2 * halves.Sum()) ? matrix : throw Accuracy.OutOfRange();
    }
}
