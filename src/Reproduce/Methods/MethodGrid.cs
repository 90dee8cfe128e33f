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

internal static class MethodGrids
{
    public static string LabelOf(this IEnumerable<MethodGrid> grids, string method) =>
        grids.First(grid => grid.Method.Name == method).Method.Label;
}

/// <summary>A method and the values of its parameter that an experiment tries, in the manifest's order.</summary>
internal sealed record MethodGrid(Method Method, IReadOnlyList<GridPoint> Points, bool IsLogarithmic)
{
    public const int MostPoints = 1000;

    /// <summary>A list whose values span more than this factor is drawn on a logarithmic axis.</summary>
    private const double WideSpan = 30;

    public string Range
    {
        get
        {
            if (Method.Parameter is null)
            {
                return "no parameter";
            }

            var first = Points[0].Parameter!.Short();
            var last = Points[^1].Parameter!.Short();
            return Points.Count == 1
                ? $"{Method.Parameter.Symbol} = {first}"
                : $"{Method.Parameter.Symbol} from {first} to {last}";
        }
    }

    public GridPoint At(ParameterValues? parameter) => Points.First(point => point.Parameter == parameter);

    /// <summary>The same values for another method, under the name of its parameter.</summary>
    public MethodGrid For(Method method) =>
        method.Parameter is null
            ? WithoutParameter(method)
            : new(method, [.. Points.Select(point => GridPoint.At(method, point.Parameter!.Value))], IsLogarithmic);

    public static GridPoint[] AllPoints(IEnumerable<MethodGrid> grids) => [.. grids.SelectMany(grid => grid.Points)];

    public static MethodGrid WithoutParameter(Method method) => new(method, [new GridPoint(method, null)], IsLogarithmic: false);

    public static MethodGrid Listed(Method method, params double[] values)
    {
        var points = Array.ConvertAll(values, value => GridPoint.At(method, value));
        return new MethodGrid(method, points, IsLogarithmic: values.Min() > 0 && values.Max() > WideSpan * values.Min());
    }

    /// <summary>Both ends are included, exactly. Twelve digits hide the last bit of pow, which differs between systems.</summary>
    public static MethodGrid Spaced(Method method, double from, double to, int count, bool isLogarithmic)
    {
        var values = new double[count];
        values[0] = from;
        values[^1] = to;
        for (var i = 1; i < count - 1; i++)
        {
            var share = i / (count - 1.0);
            var value = isLogarithmic ? Math.Exp(double.Lerp(Math.Log(from), Math.Log(to), share)) : from + ((to - from) * share);
            values[i] = double.Parse(value.ToString("G12"));
        }

        return Listed(method, values) with
        {
            IsLogarithmic = isLogarithmic,
        };
    }
}
