using System.Text.Json.Nodes;
using Reproduce.Formatting;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>One key of a mapping. Its default, if it has one, is YAML.</summary>
internal sealed record Key(string Name, Shape Shape, string Help, string? Default = null)
{
    public bool IsRequired { get; init; }

    /// <summary>Whether it changes only what is done with a unit's numbers, so that cached units stay valid.</summary>
    public bool IsAnalysisOnly { get; init; }

    /// <summary>Other names that people try, to be answered with this one.</summary>
    public string[] Aliases { get; init; } = [];

    public static Key Required(string name, Shape shape, string help) => new(name, shape, help) { IsRequired = true };

    public static Shape Fields(params Key[] keys) => Named("key", "", keys);

    /// <summary>A mapping with these keys, in any letter case, and no others.</summary>
    public static Shape Named(string what, string advice, Key[] keys) =>
        new(
            "keys and values",
            value => value is Mapping,
            (value, problems) =>
            {
                var resolved = new List<(Scalar Key, YamlValue Value)>();
                foreach (var (name, given) in value.Entries)
                {
                    if (keys.FirstOrDefault(key => key.Name.Equals(name.Text, StringComparison.OrdinalIgnoreCase)) is not { } key)
                    {
                        problems.Add(
                            name,
                            $"unknown {what} '{name.Text}'."
                                + (
                                    name.Text is [>= '0' and <= '9', ..]
                                        ? " If this is part of a number, write it with a decimal point."
                                        : Suggestion.For(
                                            name.Text,
                                            keys.Select(one => one.Name),
                                            keys.SelectMany(one => one.Aliases.Select(alias => (alias, one.Name)))
                                        ) + advice
                                )
                        );
                    }
                    else if (resolved.Find(entry => entry.Key.Text == key.Name).Key is { } first)
                    {
                        problems.AddRepeated(name, first.Place);
                    }
                    else
                    {
                        resolved.Add((name with { Value = key.Name }, key.Shape.Check(given, problems)));
                    }
                }

                foreach (var key in keys.Where(key => value.Find(key.Name) is null))
                {
                    if (key.Default is not null)
                    {
                        resolved.Add(
                            (new Scalar(value.Place, key.Name), YamlReader.ReadText(key.Default, value.Place.ToString()))
                        );
                    }
                    else if (key.IsRequired)
                    {
                        problems.Add(value, $"'{key.Name}' is missing. {key.Help}");
                    }
                }

                return new Mapping(value.Place, resolved);
            },
            () =>
                new()
                {
                    ["type"] = "object",
                    ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)key.Schema()))),
                    ["required"] = new JsonArray([.. keys.Where(key => key.IsRequired).Select(key => (JsonNode)key.Name)]),
                    ["additionalProperties"] = false,
                }
        );

    /// <summary>A mapping whose other keys depend on the value of one of them.</summary>
    public static Shape Tagged(string tag, string help, IReadOnlyList<(string Name, Key[] Keys)> cases)
    {
        var choice = Required(tag, Shape.Choice(tag, [.. cases.Select(one => one.Name)]), help);
        Shape Whole(Key[] keys) => Fields([choice, .. keys]);
        return new(
            $"keys and values, starting with '{tag}:'",
            value => value is Mapping,
            (value, problems) =>
            {
                if (
                    cases
                        .FirstOrDefault(one => one.Name.Equals(value.Find(tag)?.Text, StringComparison.OrdinalIgnoreCase))
                        .Keys is
                    { } keys
                )
                {
                    return Whole(keys).Resolve(value, problems);
                }

                // Without the tag, the keys that mean the same in every case can still be checked.
                var anything = new Shape("", _ => true, (any, _) => any, () => []);
                return Whole([
                        .. cases
                            .SelectMany(one => one.Keys)
                            .GroupBy(key => key.Name)
                            .Select(same => new Key(same.Key, same.Distinct().Count() == 1 ? same.First().Shape : anything, "")),
                    ])
                    .Resolve(value, problems);
            },
            () =>
                new()
                {
                    ["type"] = "object",
                    ["properties"] = new JsonObject { [tag] = choice.Schema() },
                    ["required"] = new JsonArray(tag),
                    ["allOf"] = new JsonArray([
                        .. cases.Select(one => new JsonObject
                        {
                            ["if"] = new JsonObject
                            {
                                ["properties"] = new JsonObject { [tag] = new JsonObject { ["const"] = one.Name } },
                            },
                            ["then"] = Whole(one.Keys).Schema(),
                        }),
                    ]),
                }
        );
    }

    public JsonObject Schema()
    {
        var schema = Shape.Schema();
        schema.Insert(0, "description", Default is null ? Help : $"{Help} Default: {Default}.");
        return schema;
    }
}
