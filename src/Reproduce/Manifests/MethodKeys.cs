using System.Text.Json.Nodes;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;

namespace Reproduce.Manifests;

/// <summary>How a manifest names methods, and the values of their parameters.</summary>
internal static class MethodKeys
{
    private const string Advice = " `reproduce list` shows them all.";

    private static readonly Key<int> Points = Key.WithDefault(
        "points",
        "20",
        Types.Whole(2, MethodGrid.MostPoints),
        "How many values, both ends included."
    );

    public static SettingType<string> Name { get; } =
        Types.Choice("method", [.. MethodRegistry.All.Select(method => method.Name)]);

    public static SettingType<string[]> Names { get; } = Types.ListOf(Name);

    /// <summary>A mapping from names to grids, or a list of names with their default grids.</summary>
    public static SettingType<Written<MethodGrid>[]> Grids { get; } = GridsType();

    /// <summary>A list of names is short for a mapping of each to nothing.</summary>
    public static Mapping ToMapping(YamlValue names) =>
        new(names.Place, [.. names.Items.OfType<Scalar>().Select(name => (name, (YamlValue)new Scalar(name.Place, "")))]);

    /// <summary>A mapping from some methods to a value for each.</summary>
    public static SettingType<KeyValuePair<string, T>[]> ByMethod<T>(SettingType<T> value)
    {
        var keys = MethodRegistry.All.Select(method => new Key<T>(method.Name, value, "", value.Read)).ToArray();
        KeyValuePair<string, T>[] Read(Fields fields) =>
            [.. fields.InOrder(keys).Select(key => KeyValuePair.Create(key.Name, fields.Get(key)))];
        JsonObject Schema() =>
            new()
            {
                ["type"] = "object",
                ["propertyNames"] = Name.Schema(),
                ["additionalProperties"] = value.Schema(),
            };
        return new FieldsType(keys) { What = "method" }
            .As(Read)
            .WithSchema(Schema);
    }

    private static SettingType<Written<MethodGrid>[]> GridsType()
    {
        var keys = MethodRegistry.All.Select(KeyOf).ToArray();
        var byName = new FieldsType(keys) { What = "method", Advice = Advice }
            .As(fields => fields.InOrder(keys).Select(fields.Get).ToArray())
            .Unless(grids => grids.Length == 0 ? $"name at least one method.{Advice}" : null);
        var listed = new RefinedType<Written<MethodGrid>[]>(Names, byName.Read)
        {
            Step = (names, problems) => byName.Check(ToMapping(names), problems),
        };
        return Types.Either(byName, listed);
    }

    private static Key<Written<MethodGrid>> KeyOf(Method method)
    {
        var type = GridType(method).WithPlace();
        var help = $"The {method.Title}; {method.Parameter?.Range ?? "no parameter"}.";
        return new(method.Name, type, help, type.Read) { Aliases = MethodRegistry.Aliases(method) };
    }

    private static SettingType<MethodGrid> GridType(Method method)
    {
        var nothing = new NothingType<MethodGrid>(MethodGrid.WithoutParameter(method));
        if (method.Parameter is null)
        {
            return nothing.Expecting($"no value, as {method.Name} has no parameter");
        }

        var value = Types.ValueOf(method.Parameter);
        var spaced = SpacedType(method, value);
        YamlValue DefaultGrid(YamlValue empty, Problems problems) =>
            spaced.Check(YamlReader.ReadText($"{{ {method.DefaultGrid} }}", empty.Place.ToString()), problems);

        var single = value.As(one => MethodGrid.Listed(method, one));
        var list = Types
            .ListOf(value, 1, MethodGrid.MostPoints)
            .WithoutRepeats(one => $"{one}")
            .As(all => MethodGrid.Listed(method, all));
        return Types
            .Either(nothing.Then(DefaultGrid), single, list, spaced)
            .Expecting("a number, a list of numbers, or a grid such as { log: [0.001, 10], points: 20 }");
    }

    private static SettingType<MethodGrid> SpacedType(Method method, SettingType<double> value)
    {
        var ends = Types.ListOf(value, 2, 2);
        var positiveEnds = ends.Unless(both => both.Min() <= 0 ? "a log grid cannot reach 0. Use `linear`." : null);
        var log = Key.Optional("log", positiveEnds, "The first and last of values that are evenly spaced in their logarithm.");
        var linear = Key.Optional("linear", ends, "The first and last of evenly spaced values.");
        MethodGrid Read(Fields fields)
        {
            var given = fields.Get(log) ?? fields.Get(linear)!;
            return MethodGrid.Spaced(method, given[0], given[1], fields.Get(Points), isLogarithmic: fields.Has(log));
        }

        const string TooClose = "the ends of this grid are too close for its points. Give a single value instead.";
        return Types
            .FieldsOf(log, linear, Points)
            .Unless(fields => fields.Has(log) == fields.Has(linear) ? "give either `log` or `linear`." : null)
            .As(Read)
            .Unless(grid => grid.Points.Distinct().Count() < grid.Points.Count ? TooClose : null);
    }
}
