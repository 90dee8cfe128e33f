using GraphDistances.Distances;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;

namespace Reproduce.Manifests;

/// <summary>How a manifest gives the values of a method's parameter.</summary>
internal static class GridKeys
{
    private static readonly Key<int> Points = Key.WithDefault(
        "points",
        "20",
        Types.Whole(2, MethodGrid.MostPoints),
        "How many values, both ends included."
    );

    /// <summary>A stored manifest writes a default grid out, and must still say that it moves.</summary>
    public static Key<bool?> FollowsWeights { get; } =
        Key.OptionalValue(
            "follow-weights",
            Types.Flag,
            "Move the values on each graph by a power of ten that suits the unit of its weights, as a default grid does."
        );

    /// <summary>The keys of a grid of evenly spaced values.</summary>
    public static string[] Names { get; } = ["log", "linear", Points.Name, FollowsWeights.Name];

    public static SettingType<MethodGrid> TypeOf(BuiltInMethod method)
    {
        var nothing = new NothingType<MethodGrid>(new MethodGrid(method));
        if (method.Parameter is null)
        {
            return nothing.Expecting($"no value, as {method.Name} has no parameter");
        }

        var given = AxisOf(method.Parameter, method.Unit).As(axis => new MethodGrid(method, axis));
        var keys = method.Unit is null ? method.DefaultGrid : $"{method.DefaultGrid}, {FollowsWeights.Name}: true";
        YamlValue DefaultGrid(YamlValue empty, Scope scope) =>
            keys?.Contains(':') == true
                ? given.Check(YamlReader.ReadText($"{{ {keys} }}", empty.Location.ToString()), scope)
                : new Scalar(empty.Location, keys ?? "");
        return Types.Either(nothing.Then(DefaultGrid), given).Expecting(given.Expected);
    }

    /// <summary>Values that are written out.</summary>
    public static SettingType<GridAxis> AxisOf(Parameter parameter, GridUnit? unit = null)
    {
        var value = double.IsFinite(parameter.Low) ? Types.ValueOf(parameter) : Types.AnyNumber;
        var single = value.As(one => GridAxis.Listed(parameter, one));
        var list = Types
            .ListOf(value, 1, MethodGrid.MostPoints)
            .WithoutRepeats(one => $"{one}")
            .As(all => GridAxis.Listed(parameter, all));
        return Types
            .Either(single, list, SpacedType(parameter, unit, value))
            .Expecting("a number, a list of numbers, or a grid such as { log: [0.001, 10], points: 20 }");
    }

    private static SettingType<GridAxis> SpacedType(Parameter parameter, GridUnit? unit, SettingType<double> value)
    {
        var ends = Types.ListOf(value, 2, 2);
        var positiveEnds = ends.Unless(both => both.Min() <= 0 ? "a log grid cannot reach 0. Use `linear`." : null);
        var log = Key.Optional("log", positiveEnds, "The first and last of values that are evenly spaced in their logarithm.");
        var linear = Key.Optional("linear", ends, "The first and last of evenly spaced values.");
        GridAxis Read(Fields fields)
        {
            var given = fields.Get(log) ?? fields.Get(linear)!;
            var axis = GridAxis.Spaced(parameter, given[0], given[1], fields.Get(Points), isLogarithmic: fields.Has(log));
            return axis with { Unit = fields.Get(FollowsWeights) == true ? unit : null };
        }

        const string TooClose = "the ends of this grid are too close for its points. Give a single value instead.";
        return Types
            .FieldsOf(unit is null ? [log, linear, Points] : [log, linear, Points, FollowsWeights])
            .Unless(fields => fields.Has(log) == fields.Has(linear) ? "give either `log` or `linear`." : null)
            .As(Read)
            .Unless(axis => axis.Values.Distinct().Count() < axis.Values.Length ? TooClose : null);
    }
}
