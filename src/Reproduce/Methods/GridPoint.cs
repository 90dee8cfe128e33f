using System.Numerics.Tensors;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Results;

namespace Reproduce.Methods;

/// <summary>A method with a value for each of its parameters. The values are null if it has none.</summary>
internal sealed record GridPoint(Method Method, ParameterValues? Parameter)
{
    public string Label =>
        Method.Label + string.Concat((Parameter?.All ?? []).Select(one => $", {one.Name} = {Numbers.Short(one.Value)}"));

    public static GridPoint At(Method method, double value) => new(method, new((method.Parameter!.Symbol, value)));

    /// <summary>A built-in method's own matrix, be it distances or a kernel.</summary>
    public SquareMatrix Matrix(Graph graph)
    {
        var matrix = Method.Compute!(graph, Parameter?.Value ?? 0);

        // Experiments add up its entries.
        var halves = new double[matrix.Size];
        Computation.For(matrix.Size, s => halves[s] = TensorPrimitives.Sum<double>(matrix.Lower(s)));
        return double.IsFinite(2 * halves.Sum()) ? matrix : throw Accuracy.OutOfRange();
    }
}
