using System.Text.Json.Nodes;
using Reproduce.Claims;
using Reproduce.Manifests;
using Reproduce.Results;
using Reproduce.Settings;

namespace Reproduce.Kinds;

/// <summary>What a manifest may hold: the keys that all kinds share, then each kind's own.</summary>
internal static class ManifestShape
{
    public static Key[] CommonKeys { get; } =
    [
        new("title", Shape.Text, "The experiment's heading in reports; by default the file's name."),
        new("description", Shape.Text, "A paragraph under that heading."),
        new(
            "paper",
            Key.Fields(
                Key.Required("title", Shape.Text, "Its title."),
                new Key("authors", Shape.Text, "Its authors."),
                new Key("url", Shape.Text.Unless(url => Paper.IsWebAddress(url.Text) ? null : "this is no web address. Start it with https://."), "Where to read it.")
            ),
            "The paper that the experiment reproduces. Reports name it, and link to it."
        ),
        new("order", Shape.Whole(0), "Its place among the manifests of a folder, which otherwise go by name."),
        new("seed", Shape.Whole(0), "The source of every random choice.", "1"),
        new(
            "numbering",
            Shape.MapOf(Shape.Text),
            "Published numbers for tables and figures, by their file name or its start: { scores: Table 2 }."
        ),
        new(
            "only",
            Key.Fields(
                new Key("datasets", Shape.ListOf(Shape.Text), "Datasets to keep."),
                new Key("methods", Rule.Methods, "Methods to keep.")
            ),
            "Runs a part of the experiment, as --only does."
        ),
    ];

    public static Shape Whole { get; } =
        Key.Tagged(
            "kind",
            "The kind of experiment; `reproduce list` shows them.",
            [.. ExperimentKinds.All.Select(kind => (kind.Name, KeysOf(kind)))]
        );

    public static Key[] KeysOf(ExperimentKind kind) =>
        kind.Rules.Length == 0
            ? [.. CommonKeys, .. kind.Keys]
            : [.. CommonKeys, .. kind.Keys, new("claims", Rule.ListShape(kind.Rules), "Published results to compare with.")];

    /// <summary>The JSON Schema. The large parts that every kind repeats are written once.</summary>
    public static string Schema()
    {
        var schema = Whole.Schema();
        var shared = new JsonObject();
        foreach (var properties in schema["allOf"]!.AsArray().Select(kind => kind!["then"]!["properties"]!.AsObject()))
        {
            foreach (
                var key in CommonKeys
                    .Append(ExperimentKind.Methods)
                    .Append(ExperimentKind.Datasets)
                    .Where(key => properties.ContainsKey(key.Name))
            )
            {
                shared[key.Name] = key.Schema();
                properties[key.Name] = new JsonObject { ["$ref"] = $"#/definitions/{key.Name}" };
            }
        }

        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "A Reproduce manifest");
        schema["definitions"] = shared;
        return schema.ToJsonString(ResultsJson.Settings(indented: true)) + "\n";
    }
}
