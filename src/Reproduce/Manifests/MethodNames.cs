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

    public override YamlValue Resolve(YamlValue value, Scope scope)
    {
        var name = MethodKeys.Find(value.Text, scope.OwnMethods);
        if (name is null)
        {
            scope.Problems.Add(value.Location, MethodKeys.Unknown(value.Text, scope.OwnMethods.Select(own => own.Name)));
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

    public override YamlValue Resolve(YamlValue value, Scope scope)
    {
        var resolved = new List<(Scalar Key, YamlValue Value)>();
        foreach (var (key, given) in value.Entries)
        {
            var before = scope.Problems.Count;
            var name = MethodKeys.Name.Check(key, scope).Text;
            if (resolved.Find(entry => entry.Key.Text == name).Key is { } first)
            {
                scope.Problems.AddRepeated(key.Text, first.Location, key.Location);
            }
            else if (scope.Problems.Count == before)
            {
                resolved.Add((key with { Value = name }, typeOf(name, value).Check(given, scope)));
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
