using Reproduce.Formatting;
using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Datasets;

/// <summary>A dataset as a manifest gives it: a catalog name, or keys with a file, edges or a generator.</summary>
internal sealed record DatasetSpec(YamlValue Keys)
{
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".txt", ".npy", ".gz"];

    public static Shape Shape { get; } = BuildShape();

    public string Name => Keys.Find("name")?.Text ?? Keys.Text;

    private static string[] Sources => ["file", "edges", .. GraphGenerator.All.Select(generator => generator.Key.Name)];

    private static Shape BuildShape()
    {
        var edge = Shape
            .ListOf(Shape.Text, 2, 4)
            .Then(
                (ends, problems) =>
                    new Sequence(
                        ends.Place,
                        [.. ends.Items.Select((item, i) => i < 2 ? item : Shape.Positive.Check(item, problems))]
                    )
            );
        var fields = Key.Fields([
                new("name", Shape.Text, "The name in results and claims; by default the file's."),
                new("title", Shape.Text, "The name in tables and figures; by default the name."),
                new("group", Shape.Text, "Datasets of one group share a figure."),
                new("file", Shape.File, "A graph file, relative to the manifest."),
                new("edges", Shape.ListOf(edge), "The edges, each [from, to], [from, to, weight] or [from, to, affinity, cost]."),
                .. GraphGenerator.All.Select(generator => generator.Key),
                new(
                    "labels",
                    Shape.Either(Shape.Text, Shape.MapOf(Shape.Text)),
                    "The nodes' classes: an attribute, a variable, a file, a column of labels-file, or { node: class }."
                ),
                new("labels-file", Shape.File, "A table of nodes and their classes."),
                .. ReadingKeys.All,
            ])
            .Unless(Fault)
            .Then(Complete);

        var byName = Shape.Text.Then(
            (name, problems) =>
            {
                if (!problems.NeedsInputs || problems.KnownDatasets.Contains(name.Text, StringComparer.OrdinalIgnoreCase))
                {
                    return new Scalar(
                        name.Place,
                        problems.KnownDatasets.FirstOrDefault(known =>
                            known.Equals(name.Text, StringComparison.OrdinalIgnoreCase)
                        ) ?? name.Text
                    );
                }

                if (problems.OwnDatasets.Contains(name.Text))
                {
                    return name;
                }

                if (Path.HasExtension(name.Text))
                {
                    return fields.Check(new Mapping(name.Place, []).With("file", name), problems);
                }

                problems.Add(
                    name,
                    $"unknown dataset '{name.Text}'.{Suggestion.For(name.Text, [.. problems.OwnDatasets, .. problems.KnownDatasets])} For a graph of your own, write {{ file: PATH }}."
                );
                return name;
            }
        );
        return Shape.Either(byName, fields) with
        {
            Expected = "a name from the catalog, or keys such as { file: graph.gml, labels: group }",
        };
    }

    private static string? Fault(YamlValue keys)
    {
        var sources = Array.FindAll(Sources, source => keys.Find(source) is not null);
        if (sources is not [var source])
        {
            return $"give exactly one of {string.Join(", ", Sources)}.";
        }

        string[] forFiles = ["labels", "labels-file", .. ReadingKeys.All.Select(key => key.Name)];
        return source is not ("file" or "edges") && forFiles.FirstOrDefault(key => keys.Find(key) is not null) is { } stray
                ? $"'{stray}' does not apply to a generated graph. Remove it."
            : keys.Find("labels") is Mapping && keys.Find("labels-file") is not null
                ? "give the labels here or in labels-file, not both."
            : null;
    }

    private static YamlValue Complete(YamlValue keys, Problems problems)
    {
        if (
            keys.Find("labels") is Scalar labels
            && keys.Find("labels-file") is null
            && (
                TableExtensions.Contains(Path.GetExtension(labels.Text).ToLowerInvariant())
                || (problems.NeedsInputs && File.Exists(Path.Combine(labels.Place.Folder, labels.Text)))
            )
        )
        {
            keys = keys.With("labels", null).With("labels-file", Shape.File.Check(labels, problems));
        }

        var source = Sources.First(source => keys.Find(source) is not null);
        return keys.Find("name") is not null
            ? keys
            : keys.With(
                "name",
                new Scalar(
                    keys.Place,
                    source == "file" ? Path.GetFileNameWithoutExtension(keys["file"].Text) : source,
                    IsQuoted: true
                )
            );
    }
}
