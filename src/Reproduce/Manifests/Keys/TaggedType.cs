using System.Text.Json.Nodes;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests.Keys;

/// <summary>A mapping whose other keys depend on the value of one of them, as a manifest's do on its kind.</summary>
internal sealed class TaggedType : SettingType<Fields>
{
    private readonly IReadOnlyList<(string Name, Key[] Keys)> cases;

    public TaggedType(string tag, string help, IReadOnlyList<(string Name, Key[] Keys)> cases)
    {
        this.cases = cases;
        Tag = Key.Required(tag, Types.Choice(tag, [.. cases.Select(one => one.Name)]), help);
    }

    public Key<string> Tag { get; }

    public override string Expected => $"keys and values, starting with '{Tag.Name}:'";

    public override bool HasForm(YamlValue value) => value is Mapping;

    public override YamlValue Resolve(YamlValue value, Scope scope)
    {
        var tag = value.Find(Tag.Name)?.Text;
        var keys = cases.FirstOrDefault(one => one.Name.Equals(tag, StringComparison.OrdinalIgnoreCase)).Keys;
        return WithTag(keys ?? KeysOfAnyCase()).Resolve(value, scope);
    }

    public override JsonObject Schema()
    {
        var conditions = new JsonArray();
        foreach (var (name, keys) in cases)
        {
            var hasTag = new JsonObject { ["properties"] = new JsonObject { [Tag.Name] = new JsonObject { ["const"] = name } } };
            conditions.Add((JsonNode)new JsonObject { ["if"] = hasTag, ["then"] = WithTag(keys).Schema() });
        }

        return new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject { [Tag.Name] = Tag.Schema() },
            ["required"] = new JsonArray(Tag.Name),
            ["allOf"] = conditions,
        };
    }

    public override Fields Read(YamlValue resolved) => new(resolved);

    private FieldsType WithTag(IEnumerable<Key> keys) => new([Tag, .. keys]);

    /// <summary>Without the tag, the keys that mean the same in every case can still be checked.</summary>
    private IEnumerable<Key> KeysOfAnyCase()
    {
        foreach (var same in cases.SelectMany(one => one.Keys).GroupBy(key => key.Name))
        {
            yield return new Key(same.Key, same.Distinct().Count() == 1 ? same.First().Type : new AnyType(), "");
        }
    }

    private sealed class AnyType : SettingType
    {
        public override string Expected => "anything";

        public override bool HasForm(YamlValue value) => true;

        public override YamlValue Resolve(YamlValue value, Scope scope) => value;

        public override JsonObject Schema() => [];
    }
}
