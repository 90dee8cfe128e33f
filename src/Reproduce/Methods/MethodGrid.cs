using GraphDistances.Distances.Solvers;
using Reproduce.Results;

namespace Reproduce.Methods;

/// <summary>A method with a value for each of its parameters. The values are null if it has none.</summary>
internal sealed record GridPoint(Method Method, ParameterValues? Parameter)
{
    public string Label =>
        Method.Label + string.Concat((Parameter?.All ?? []).Select(one => $", {one.Name} = {Numbers.Short(one.Value)}"));

    /// <summary>The last of its values, if that is a setting of the learner that is tuned with the method.</summary>
    public double? OfLearner { get; init; }

    /// <summary>The first value that is the method's own. Null if there is none.</summary>
    public double? OwnValue => Parameter?.All.Length > (OfLearner is null ? 0 : 1) ? Parameter.All[0].Value : null;

    /// <summary>Null unless the method is the inverse of a sparse matrix.</summary>
    public IInverseKernel? InverseKernel => (Method as KernelMethod)?.At(OwnValue ?? 0) as IInverseKernel;
}

internal static class MethodGrids
{
    public static string LabelOf(this IEnumerable<MethodGrid> grids, string method) =>
        grids.First(grid => grid.Method.Name == method).Method.Label;

    public static MethodGrid[] On(this IEnumerable<MethodGrid> grids, WeightScale graph) =>
        [.. grids.Select(grid => grid.On(graph))];

    public static GridPoint[] PointsOn(this IEnumerable<MethodGrid> grids, WeightScale graph) =>
        [.. grids.On(graph).SelectMany(grid => grid.Points)];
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

    /// <summary>With the values that it has on a graph. Only a default grid has others there.</summary>
    public MethodGrid On(WeightScale graph) =>
        axes.Any(axis => axis.Unit is not null) ? new(method, Array.ConvertAll(axes, axis => axis.On(graph))) : this;

    /// <summary>The values may have been read from a file, and so have lost their names.</summary>
    public GridPoint At(ParameterValues? parameter) => PointOf(parameter?.All.Select(one => one.Value) ?? []);

    /// <summary>Values that were tuned on one graph, for another whose weights may have another unit.</summary>
    public GridPoint Carried(ParameterValues tuned, WeightScale from, WeightScale to) =>
        PointOf(axes.Zip(tuned.All, (axis, one) => axis.Unit?.Carried(from, to, one.Value) ?? one.Value));

    /// <summary>Such as "p = 2, q = 5". A lone value that was read from a results folder has lost its name.</summary>
    public string Text(ParameterValues values, int digits = 4) =>
        string.Join(", ", axes.Zip(values.All, (axis, one) => axis.Text(one.Value, digits)));

    private List<GridPoint> Combinations()
    {
        List<double[]> combinations = [[]];
        foreach (var axis in axes)
        {
            combinations = [.. combinations.SelectMany(_ => axis.Values, (start, value) => start.Append(value).ToArray())];
        }

        return combinations.ConvertAll(PointOf);
    }

    private GridPoint PointOf(IEnumerable<double> values)
    {
        // A bare number would be taken for the method's own parameter.
        var isNamed = axes.Length > 1 || axes.Any(axis => axis.IsOfLearner);
        return new GridPoint(method, axes.Length == 0 ? null : new([.. axes.Select(axis => axis.Symbol).Zip(values)], isNamed))
        {
            OfLearner = axes is [.., { IsOfLearner: true }] ? values.Last() : null,
        };
    }
}
