using System.Text.Json.Nodes;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;

namespace Reproduce.Manifests;

/// <summary>How a manifest names methods.</summary>
internal static class MethodKeys
{
    public const string Advice =
        "`reproduce list` shows them all. An external method needs `command` or `matrix`, and a variant needs `method`.";

    /// <summary>The part of the JSON Schema for a method that is given with keys.</summary>
    public const string EntryDefinition = "method";

    public static SettingType<string> Name { get; } = new MethodNameType();

    public static SettingType<string[]> Names { get; } = Types.ListOf(Name);

    /// <summary>A mapping from names to grids, or a list of names with their default grids.</summary>
    public static SettingType<MethodEntry[]> Entries { get; } = EntriesType();

    /// <summary>A list of names is short for a mapping of each to nothing.</summary>
    public static Mapping ToMapping(YamlValue names) =>
        new(names.Location, [.. names.Items.OfType<Scalar>().Select(name => (name, (YamlValue)new Scalar(name.Location, "")))]);

    /// <summary>A mapping from some methods to a value for each.</summary>
    public static SettingType<KeyValuePair<string, T>[]> ByMethod<T>(SettingType<T> value) =>
        new ByMethodType<T>((_, _) => value, Types.MapOf(value).Schema);

    /// <summary>The names and labels of a manifest's methods, even before they are checked.</summary>
    public static KnownName[] NamesIn(YamlValue? methods) => [.. EntriesIn(methods).Select(entry => entry.Known)];

    /// <summary>The same with their entries. One whose name is not known is left out.</summary>
    public static IEnumerable<(KnownName Known, YamlValue Entry)> EntriesIn(YamlValue? methods)
    {
        foreach (var (key, entry) in methods is Sequence ? ToMapping(methods).Entries : methods?.Entries ?? [])
        {
            var isOwn = ExternalKeys.IsExternal(entry) || MethodEntryType.IsVariant(entry);
            if ((isOwn ? new KnownName(key.Text, null) : MethodRegistry.Find(key.Text)?.KnownName) is { } known)
            {
                yield return (known with { Printed = entry.Find(MethodEntryType.Label.Name)?.Text ?? known.Printed }, entry);
            }
        }
    }

    public static string Unknown(string text, IEnumerable<string> own)
    {
        var suggestion = Suggestion.For(text, own.Union(MethodRegistry.All.Select(one => one.Name)), MethodRegistry.Aliases);
        var isOfNumber = text is [>= '0' and <= '9', ..];
        var advice = isOfNumber ? " If this is part of a number, write it with a decimal point." : $"{suggestion} {Advice}";
        return $"unknown method '{text}'.{advice}";
    }

    /// <summary>The manifest's own methods come first, so that a new built-in one takes no name away. Null if none.</summary>
    public static string? Find(string text, IReadOnlyList<KnownName> own) =>
        KnownName.Find(text, own) ?? MethodRegistry.Find(text)?.Name;

    private static SettingType<MethodEntry[]> EntriesType()
    {
        var byName = new ByMethodType<MethodEntry>((name, methods) => new MethodEntryType(name, methods), GridsSchema)
            .As(entries => Array.ConvertAll(entries, entry => entry.Value))
            .Unless(entries => entries.Length == 0 ? $"name at least one method. {Advice}" : null);
        var listed = new RefinedType<MethodEntry[]>(Names, byName.Read)
        {
            Step = (names, problems) => byName.Check(ToMapping(names), problems),
        };
        return Types.Either(byName, listed);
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
