using System.Text.Json.Nodes;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;

namespace Reproduce.Manifests;

/// <summary>A method's name or label. It resolves to the name.</summary>
internal sealed class MethodNameType : SettingType<string>
{
    public override string Expected => "a method's name";

    public override bool HasForm(YamlValue value) => Types.Text.HasForm(value);

    public override YamlValue Resolve(YamlValue value, Problems problems)
    {
        var name = MethodKeys.Find(value.Text, problems.OwnMethods);
        if (name is null)
        {
            problems.Add(value.Location, MethodKeys.Unknown(value.Text, problems.OwnMethods.Select(own => own.Name)));
        }

        return new Scalar(value.Location, name ?? value.Text, IsQuoted: true);
    }

    /// <summary>The list is for an editor's completion.</summary>
    public override JsonObject Schema() =>
        new() { ["type"] = "string", ["examples"] = new JsonArray([.. MethodRegistry.All.Select(one => (JsonNode)one.Name)]) };

    public override string Read(YamlValue resolved) => resolved.Text;
}

/// <summary>A mapping from methods to values, whose type may depend on the method and on the whole mapping.</summary>
internal sealed class ByMethodType<T>(Func<string, YamlValue, SettingType<T>> typeOf, Func<JsonObject> schema)
    : SettingType<KeyValuePair<string, T>[]>
{
    public override string Expected => "keys and values";

    public override bool HasForm(YamlValue value) => value is Mapping;

    public override YamlValue Resolve(YamlValue value, Problems problems)
    {
        var resolved = new List<(Scalar Key, YamlValue Value)>();
        foreach (var (key, given) in value.Entries)
        {
            var before = problems.Count;
            var name = MethodKeys.Name.Check(key, problems).Text;
            if (resolved.Find(entry => entry.Key.Text == name).Key is { } first)
            {
                problems.AddRepeated(key.Text, first.Location, key.Location);
            }
            else if (problems.Count == before)
            {
                resolved.Add((key with { Value = name }, typeOf(name, value).Check(given, problems)));
            }
        }

        return new Mapping(value.Location, resolved);
    }

    public override JsonObject Schema() => schema();

    public override KeyValuePair<string, T>[] Read(YamlValue resolved)
    {
        KeyValuePair<string, T> ReadEntry(string name, YamlValue value) => new(name, typeOf(name, resolved).Read(value));
        return [.. resolved.Entries.Select(entry => ReadEntry(entry.Key.Text, entry.Value))];
    }
}
