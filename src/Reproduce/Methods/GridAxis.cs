using GraphDistances.Distances;
using Reproduce.Results;

namespace Reproduce.Methods;

/// <summary>One parameter, and the values of it that an experiment tries, in the manifest's order.</summary>
internal sealed record GridAxis(Parameter Parameter, double[] Values, bool IsLogarithmic)
{
    /// <summary>A list whose values span more than this factor is drawn on a logarithmic axis.</summary>
    private const double WideSpan = 30;

    /// <summary>Where a method's entry gives these values, such as <c>parameters.p</c>. Null for its plain values.</summary>
    public string? Key { get; init; }

    /// <summary>Whether it is a setting of the learner, which leaves the method's matrix as it is. Such axes come last.</summary>
    public bool IsOfLearner { get; init; }

    /// <summary>Null unless its values follow the unit of each graph's weights, as those of a default grid do.</summary>
    public GridUnit? Unit { get; init; }

    public string Symbol => Parameter.Symbol;

    public string Range =>
        Values.Length == 1 ? Text(Values[0]) : $"{Symbol} from {Numbers.Short(Values[0])} to {Numbers.Short(Values[^1])}";

    /// <summary>With the values that it has on a graph.</summary>
    public GridAxis On(WeightScale graph) =>
        Unit is null ? this : this with { Values = Array.ConvertAll(Values, value => Unit.On(graph, value)), Unit = null };

    /// <summary>Such as "β = 0.07".</summary>
    public string Text(double value, int digits = 4) => $"{Symbol} = {Numbers.Short(value, digits)}";

    /// <summary>Whether it is the lowest or the highest of several values, and the parameter's range goes on beyond it.</summary>
    public bool CouldGoBeyond(double value) =>
        Values.Length > 1 && (value == Values.Min() || value == Values.Max()) && !Parameter.EndsAt(value);

    public static GridAxis Listed(Parameter parameter, params double[] values) =>
        new(parameter, values, IsLogarithmic: values.Min() > 0 && values.Max() > WideSpan * values.Min());

    /// <summary>Both ends are included, exactly. Twelve digits hide the last bit of pow, which differs between systems.</summary>
    public static GridAxis Spaced(Parameter parameter, double from, double to, int count, bool isLogarithmic)
    {
        var values = new double[count];
        values[0] = from;
        values[^1] = to;
        for (var i = 1; i < count - 1; i++)
        {
            var share = i / (count - 1.0);
            var value = isLogarithmic ? Math.Exp(double.Lerp(Math.Log(from), Math.Log(to), share)) : from + ((to - from) * share);
            values[i] = parameter.IsWhole ? Math.Round(value) : double.Parse(value.ToString("G12"));
        }

        return new GridAxis(parameter, values, isLogarithmic);
    }
}
