using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests.Keys;

/// <summary>A mapping that has been checked, to be read by its keys and not by their names. Each is read only once.</summary>
internal sealed class Fields(YamlValue mapping)
{
    private readonly ConcurrentDictionary<Key, object?> values = new(ReferenceEqualityComparer.Instance);

    public YamlValue Yaml => mapping;

    public SourceLocation Location => mapping.Location;

    /// <summary>All of it on one line, to tell it from any other.</summary>
    public string Line => YamlWriter.Line(mapping);

    private IReadOnlyList<(Scalar, YamlValue)> Entries => mapping.Entries;

    public bool Has(Key key) => mapping.Find(key.Name) is not null;

    /// <summary>An idle key that was removed has its default. Any other absent key is null.</summary>
    public T Get<T>(Key<T> key) => (T)values.GetOrAdd(key, _ => Read(key))!;

    /// <summary>With the other's keys where it has none of its own.</summary>
    public Fields Over(Fields other) => new(new Mapping(other.Location, [.. Entries, .. other.Entries]));

    /// <summary>With a key's default, which is given as YAML.</summary>
    public Fields WithDefault(Key key, string byDefault) =>
        new(mapping.With(key.Name, (key with { Default = byDefault }).DefaultAt(Location)));

    /// <summary>The keys of a key's value, or of each entry if that is a list.</summary>
    public Fields[] Inside(Key key)
    {
        var value = mapping.Find(key.Name);
        return [.. (value?.Items ?? []).Append(value).OfType<Mapping>().Select(keys => new Fields(keys))];
    }

    /// <summary>None if the key is absent.</summary>
    public IdleKey[] Idle(Key key, string reason, SourceLocation cause) =>
        mapping.Find(key.Name) is { } value ? [new IdleKey(key.Name, value, reason, cause)] : [];

    /// <summary>Where the key's value stands; or the whole mapping, if it has none.</summary>
    public SourceLocation LocationOf(Key key) => mapping.Find(key.Name)?.Location ?? Location;

    private T? Read<T>(Key<T> key) =>
        (mapping.Find(key.Name) ?? key.DefaultAt(Location)) is { } value ? key.Read(value) : default;
}

/// <summary>A mapping with these keys, in any letter case, and no others.</summary>
internal sealed class FieldsType(IReadOnlyList<Key> keys) : SettingType<Fields>
{
    public override string Expected => "keys and values";

    public override bool HasForm(YamlValue value) => value is Mapping;

    public override YamlValue Resolve(YamlValue value, Scope scope)
    {
        var resolved = new List<(Scalar Key, YamlValue Value)>();
        foreach (var (name, given) in value.Entries)
        {
            var key = keys.FirstOrDefault(one => one.Name.Equals(name.Text, StringComparison.OrdinalIgnoreCase));
            if (key is null)
            {
                scope.Problems.Add(name.Location, $"unknown key '{name.Text}'.{Remedy(name.Text)}");
            }
            else if (resolved.Find(entry => entry.Key.Text == key.Name).Key is { } first)
            {
                scope.Problems.AddRepeated(name.Text, first.Location, name.Location);
            }
            else
            {
                resolved.Add((name with { Value = key.Name }, key.Type.Check(given, scope)));
            }
        }

        foreach (var key in keys.Where(key => value.Find(key.Name) is null))
        {
            if (key.DefaultAt(value.Location) is { } byDefault)
            {
                resolved.Add((new Scalar(value.Location, key.Name), byDefault));
            }
            else if (key.IsRequired)
            {
                scope.Problems.Add(value.Location, $"'{key.Name}' is missing. {key.Help}");
            }
        }

        return new Mapping(value.Location, resolved);
    }

    public override JsonObject Schema()
    {
        var properties = new JsonObject();
        var required = new JsonArray();
        foreach (var key in keys)
        {
            properties[key.Name] = key.Schema();
            if (key.IsRequired)
            {
                required.Add((JsonNode)key.Name);
            }
        }

        return new()
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["required"] = required,
            ["additionalProperties"] = false,
        };
    }

    public override Fields Read(YamlValue resolved) => new(resolved);

    private string Remedy(string unknown)
    {
        if (unknown is [>= '0' and <= '9', ..])
        {
            return " If this is part of a number, write it with a decimal point.";
        }

        var aliases = keys.SelectMany(key => key.Aliases.Select(alias => (alias, key.Name)));
        return Suggestion.For(unknown, keys.Select(key => key.Name), aliases);
    }
}
