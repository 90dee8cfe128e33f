using System.Text.Json.Nodes;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;
using Reproduce.Settings;

namespace Reproduce.Manifests;

/// <summary>How a manifest names methods.</summary>
internal static class MethodKeys
{
    public const string Advice = "`reproduce list` shows them all.";

    public static KnownName[] BuiltIn { get; } = [.. MethodRegistry.All.Select(NameOf)];

    public static SettingType<string> Name { get; } = new MethodNameType();

    public static SettingType<string[]> Names { get; } = Types.ListOf(Name);

    /// <summary>A mapping from names to grids, or a list of names with their default grids.</summary>
    public static SettingType<Written<MethodGrid>[]> Grids { get; } = GridsType();

    public static KnownName NameOf(Method method) => new(method.Name, method.Label);

    /// <summary>A list of names is short for a mapping of each to nothing.</summary>
    public static Mapping ToMapping(YamlValue names) =>
        new(names.Place, [.. names.Items.OfType<Scalar>().Select(name => (name, (YamlValue)new Scalar(name.Place, "")))]);

    /// <summary>A mapping from some methods to a value for each.</summary>
    public static SettingType<KeyValuePair<string, T>[]> ByMethod<T>(SettingType<T> value) =>
        new ByMethodType<T>(_ => value, Types.MapOf(value).Schema);

    private static SettingType<Written<MethodGrid>[]> GridsType()
    {
        static SettingType<Written<MethodGrid>> TypeOf(string name) => GridKeys.TypeOf(MethodRegistry.Get(name)).WithPlace();
        var byName = new ByMethodType<Written<MethodGrid>>(TypeOf, GridsSchema)
            .As(entries => Array.ConvertAll(entries, entry => entry.Value))
            .Unless(grids => grids.Length == 0 ? $"name at least one method. {Advice}" : null);
        var listed = new RefinedType<Written<MethodGrid>[]>(Names, byName.Read)
        {
            Step = (names, problems) => byName.Check(ToMapping(names), problems),
        };
        return Types.Either(byName, listed);
    }

    private static JsonObject GridsSchema()
    {
        var properties = new JsonObject();
        var labels = new JsonObject();
        foreach (var method in MethodRegistry.All)
        {
            var help = $"The {method.Title}; {method.Parameter?.Range ?? "no parameter"}.";
            properties[method.Name] = new Key(method.Name, GridKeys.TypeOf(method), help).Schema();
            labels[$"^{method.Label}$"] = new JsonObject { ["description"] = $"The same as {method.Name}." };
        }

        return new()
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["patternProperties"] = labels,
            ["additionalProperties"] = false,
        };
    }
}
