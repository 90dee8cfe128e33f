using System.Text.Json.Nodes;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>All that a manifest may hold: its kind, and then the keys of that kind.</summary>
internal sealed class ManifestKeys(IReadOnlyList<KindKeys> kinds)
{
    public TaggedType Type { get; } =
        new("kind", "The kind of experiment; `reproduce list` shows them.", [.. kinds.Select(kind => (kind.Name, kind.AllKeys))]);

    public KindKeys Of(string kind) => kinds.First(one => one.Name == kind);

    /// <summary>Null if the manifest names none that is known.</summary>
    public KindKeys? KindOf(YamlValue root) =>
        kinds.FirstOrDefault(kind => kind.Name.Equals(root.Find(Type.Tag.Name)?.Text, StringComparison.OrdinalIgnoreCase));

    /// <summary>The JSON Schema. The large parts that every kind repeats are written once.</summary>
    public JsonObject Schema()
    {
        var schema = Type.Schema();
        var definitions = new JsonObject();
        Key[] shared = [.. CommonKeys.OfEveryKind, CommonKeys.Methods, CommonKeys.Datasets];
        foreach (var kind in schema["allOf"]!.AsArray())
        {
            var properties = kind!["then"]!["properties"]!.AsObject();
            foreach (var key in shared.Where(key => properties.ContainsKey(key.Name)))
            {
                definitions[key.Name] = key.Schema();
                properties[key.Name] = new JsonObject { ["$ref"] = $"#/definitions/{key.Name}" };
            }
        }

        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "A Reproduce manifest");
        schema["definitions"] = definitions;
        return schema;
    }
}
