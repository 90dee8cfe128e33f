using System.Text.Json.Nodes;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;

namespace Reproduce.Manifests;

/// <summary>How a manifest names methods.</summary>
internal static class MethodKeys
{
    public const string Advice = "`reproduce list` shows them all. An external method needs `command` or `matrix`.";

    /// <summary>The part of the JSON Schema for a method that is given with keys.</summary>
    public const string EntryDefinition = "method";

    public static SettingType<string> Name { get; } = new MethodNameType();

    public static SettingType<string[]> Names { get; } = Types.ListOf(Name);

    /// <summary>A mapping from names to grids, or a list of names with their default grids.</summary>
    public static SettingType<Written<MethodGrid>[]> Grids { get; } = GridsType();

    /// <summary>A list of names is short for a mapping of each to nothing.</summary>
    public static Mapping ToMapping(YamlValue names) =>
        new(names.Location, [.. names.Items.OfType<Scalar>().Select(name => (name, (YamlValue)new Scalar(name.Location, "")))]);

    /// <summary>A mapping from some methods to a value for each.</summary>
    public static SettingType<KeyValuePair<string, T>[]> ByMethod<T>(SettingType<T> value) =>
        new ByMethodType<T>((_, _) => value, Types.MapOf(value).Schema);

    /// <summary>The names and labels of a manifest's methods, even before they are checked.</summary>
    public static KnownName[] NamesIn(YamlValue? methods)
    {
        static KnownName? NameOf((Scalar Key, YamlValue Value) entry) =>
            ExternalKeys.IsExternal(entry.Value)
                ? new KnownName(entry.Key.Text, entry.Value.Find("label")?.Text)
                : MethodRegistry.Find(entry.Key.Text)?.KnownName;

        var entries = methods is Sequence ? ToMapping(methods).Entries : methods?.Entries ?? [];
        return [.. entries.Select(NameOf).OfType<KnownName>()];
    }

    /// <summary>The manifest's own methods come first, so that a new built-in one takes no name away. Null if none.</summary>
    public static string? Find(string text, IReadOnlyList<KnownName> own) =>
        KnownName.Find(text, own) ?? MethodRegistry.Find(text)?.Name;

    private static SettingType<Written<MethodGrid>[]> GridsType()
    {
        static SettingType<Written<MethodGrid>> TypeOf(string name, YamlValue entry) =>
            ExternalKeys.IsExternal(entry) || MethodRegistry.Named(name) is not { } method
                ? ExternalKeys.TypeOf(name).WithLocation()
                : GridKeys.TypeOf(method).WithLocation();
        var byName = new ByMethodType<Written<MethodGrid>>(TypeOf, GridsSchema)
            .As(entries => WithStyles(Array.ConvertAll(entries, entry => entry.Value)))
            .Unless(grids => grids.Length == 0 ? $"name at least one method. {Advice}" : null);
        var listed = new RefinedType<Written<MethodGrid>[]>(Names, byName.Read)
        {
            Step = (names, problems) => byName.Check(ToMapping(names), problems),
        };
        return Types.Either(byName, listed);
    }

    /// <summary>An external method takes a colour that no other of the manifest has, and last one of the paper's.</summary>
    private static Written<MethodGrid>[] WithStyles(Written<MethodGrid>[] grids)
    {
        const int PapersMethods = 6;
        var builtIn = grids.Select(grid => grid.Value.Method).Where(method => method.External is null);
        var others = Enumerable.Range(PapersMethods, MethodRegistry.All.Count - PapersMethods);
        var preferred = others.Concat(Enumerable.Range(0, MethodRegistry.All.Count + grids.Length));
        var free = new Queue<int>(preferred.Except(builtIn.Select(method => method.StyleNumber)));
        Written<MethodGrid> Styled(Written<MethodGrid> grid) =>
            grid with { Value = new MethodGrid(grid.Value.Method with { StyleNumber = free.Dequeue() }, grid.Value.Axes) };
        return Array.ConvertAll(grids, grid => grid.Value.Method.External is null ? grid : Styled(grid));
    }

    private static JsonObject GridsSchema()
    {
        static JsonObject WithKeys() => new() { ["$ref"] = $"#/definitions/{EntryDefinition}" };
        var properties = new JsonObject();
        var labels = new JsonObject();
        foreach (var method in MethodRegistry.All)
        {
            var help = $"The {method.Title}; {method.Parameter?.Range ?? "no parameter"}.";
            var forms = new JsonArray(GridKeys.TypeOf(method).Schema(), WithKeys());
            properties[method.Name] = new JsonObject { ["description"] = help, ["anyOf"] = forms };
            labels[$"^{method.Label}$"] = new JsonObject { ["description"] = $"The same as {method.Name}." };
        }

        return new()
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["patternProperties"] = labels,
            ["additionalProperties"] = WithKeys(),
        };
    }
}
