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
        var matrix = Method.Compute!(graph, Parameter?.All[0].Value ?? 0);

        // Experiments add up its entries.
        var halves = new double[matrix.Size];
        Computation.For(matrix.Size, s => halves[s] = TensorPrimitives.Sum<double>(matrix.Lower(s)));
        return double.IsFinite(2 * halves.Sum()) ? matrix : throw Accuracy.OutOfRange();
    }
}

internal static class MethodGrids
{
    public static string LabelOf(this IEnumerable<MethodGrid> grids, string method) =>
        grids.First(grid => grid.Method.Name == method).Method.Label;
}

/// <summary>A method, with an axis for each of its parameters. An experiment tries every combination of their values.</summary>
internal sealed class MethodGrid(Method method, params GridAxis[] axes)
{
    public const int MostPoints = 1000;

    public Method Method => method;

    public GridAxis[] Axes => axes;

    /// <summary>The number of points, which can be told without making them.</summary>
    public double Size => axes.Aggregate(1.0, (size, axis) => size * axis.Values.Length);

    /// <summary>The last axis varies fastest.</summary>
    public IReadOnlyList<GridPoint> Points => field ??= Combinations();

    public string Range => axes.Length == 0 ? "no parameter" : string.Join(", ", axes.Select(axis => axis.Range));

    public GridPoint At(ParameterValues? parameter) => Points.First(point => point.Parameter == parameter);

    /// <summary>Such as "p = 2, q = 5". A lone value that was read from a results folder has lost its name.</summary>
    public string Text(ParameterValues values, int digits = 4) =>
        string.Join(", ", axes.Zip(values.All, (axis, one) => axis.Text(one.Value, digits)));

    public static GridPoint[] AllPoints(IEnumerable<MethodGrid> grids) => [.. grids.SelectMany(grid => grid.Points)];

    private List<GridPoint> Combinations()
    {
        List<(string Name, double Value)[]> combinations = [[]];
        foreach (var axis in axes)
        {
            combinations = [.. combinations.SelectMany(_ => axis.Values, (start, x) => start.Append((axis.Symbol, x)).ToArray())];
        }

        // A bare number would be taken for the method's own parameter.
        var isNamed = axes.Length > 1 || axes.Any(axis => axis.IsOfLearner);
        return combinations.ConvertAll(values => new GridPoint(method, axes.Length == 0 ? null : new(values, isNamed)));
    }
}
