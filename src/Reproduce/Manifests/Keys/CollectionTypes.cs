using System.Text.Json.Nodes;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests.Keys;

internal sealed class ListType<T>(SettingType<T> item, int least, int most) : SettingType<T[]>
{
    public override string Expected => least == most ? $"a list of {least}" : "a list";

    public override bool HasForm(YamlValue value) => value is Sequence;

    public override YamlValue Resolve(YamlValue value, Scope scope)
    {
        var count = value.Items.Count;
        if (count < least || count > most)
        {
            var bound = count < least ? $"at least {least:N0}" : $"at most {most:N0}";
            scope.Problems.Add(value.Location, $"this list has {count} entries: give {(least == most ? $"{least:N0}" : bound)}.");
        }

        return new Sequence(value.Location, [.. value.Items.Select(one => item.Check(one, scope))]);
    }

    public override JsonObject Schema() =>
        new()
        {
            ["type"] = "array",
            ["items"] = item.Schema(),
            ["minItems"] = least,
            ["maxItems"] = Math.Min(most, YamlReader.MostValues),
        };

    public override T[] Read(YamlValue resolved) => [.. resolved.Items.Select(item.Read)];
}

/// <summary>A mapping whose keys are the user's own. Each entry is read with the text and the place of its key.</summary>
internal sealed class MapType<T>(SettingType<T> item) : SettingType<Written<T>[]>
{
    public override string Expected => "keys and values";

    public override bool HasForm(YamlValue value) => value is Mapping;

    public override YamlValue Resolve(YamlValue value, Scope scope) =>
        new Mapping(value.Location, [.. value.Entries.Select(entry => (entry.Key, item.Check(entry.Value, scope)))]);

    public override JsonObject Schema() => new() { ["type"] = "object", ["additionalProperties"] = item.Schema() };

    public override Written<T>[] Read(YamlValue resolved) =>
        [.. resolved.Entries.Select(entry => new Written<T>(item.Read(entry.Value), entry.Key.Text, entry.Key.Location))];
}

/// <summary>The first of some types whose form the value has. Resolving may turn it into the form of another of them.</summary>
internal sealed class EitherType<T>(SettingType<T>[] types) : SettingType<T>
{
    public override string Expected => string.Join(", or ", types.Select(type => type.Expected));

    public override bool HasForm(YamlValue value) => types.Any(type => type.HasForm(value));

    public override YamlValue Resolve(YamlValue value, Scope scope) => TypeOf(value).Resolve(value, scope);

    public override JsonObject Schema() => new() { ["anyOf"] = new JsonArray([.. types.Select(type => type.Schema())]) };

    public override T Read(YamlValue resolved) => TypeOf(resolved).Read(resolved);

    private SettingType<T> TypeOf(YamlValue value) => types.First(type => type.HasForm(value));
}
