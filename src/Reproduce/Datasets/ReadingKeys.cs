using GraphDistances.Formats;
using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Datasets;

/// <summary>The options for reading a graph file. Each is a key of a dataset, and a flag of <c>reproduce distances</c>.</summary>
internal static class ReadingKeys
{
    public static Key[] All { get; } =
    [
        new("format", Choice<GraphFormat>("format"), "The file's format, where its content leaves a doubt."),
        new(
            "weights",
            Choice<WeightMeaning>("meaning"),
            "Whether a larger weight is a closer tie (affinities, the default) or a longer way (costs)."
        ),
        new("weight-from", Shape.Text, "The column, attribute or variable that holds the weights, or none."),
        new("symmetrise", Choice<Symmetrisation>("way"), "How to join the two directions of a directed graph.")
        {
            Aliases = ["symmetrize"],
        },
        new("sum-repeated", Shape.Flag, "Add up the weights of an edge that is given more than once."),
        new("largest-component", Shape.Flag, "Keep only the largest component."),
        new(
            "header",
            Shape.Choice("answer", "first-row", "none"),
            "Whether an edge list's first row names its columns, where the names are not the usual ones."
        ),
        new("decimal", Shape.Choice("mark", "point", "comma"), "The decimal mark, where the other one separates thousands."),
    ];

    public static ReadOptions Read(YamlValue keys) =>
        new()
        {
            Format = Parse<GraphFormat>(keys.Find("format")),
            Weights = Parse<WeightMeaning>(keys.Find("weights")),
            WeightFrom = keys.Find("weight-from")?.Text,
            Symmetrise = Parse<Symmetrisation>(keys.Find("symmetrise")),
            SumRepeated = keys.Find("sum-repeated")?.IsTrue ?? false,
            LargestComponent = keys.Find("largest-component")?.IsTrue ?? false,
            Header = keys.Find("header") is { } header ? header.Text != "none" : null,
            DecimalComma = keys.Find("decimal") is { } mark ? mark.Text == "comma" : null,
            Labels = keys.Find("labels") is Scalar labels ? labels.Text : null,
            LabelsFile = keys.Find("labels-file")?.Text,
        };

    private static Shape Choice<T>(string what)
        where T : struct, Enum => Shape.Choice(what, [.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())]);

    private static T? Parse<T>(YamlValue? value)
        where T : struct, Enum => value is null ? null : Enum.Parse<T>(value.Text, ignoreCase: true);
}
