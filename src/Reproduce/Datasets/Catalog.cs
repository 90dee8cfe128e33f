using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Datasets;

internal sealed record CatalogEntry(
    string Name,
    string Title,
    string Group,
    string File,
    string Labels,
    int Nodes,
    int Edges,
    int Classes,
    int Bytes,
    string Sha256,
    string Url
);

/// <summary>The published graphs, and the folders where copies may lie. Downloads go to the first folder.</summary>
internal sealed record Catalog(IReadOnlyList<string> Folders, IReadOnlyList<CatalogEntry> Entries)
{
    private static readonly string[] TextKeys = ["name", "title", "group", "file", "labels", "sha256", "url"];
    private static readonly string[] CountKeys = ["nodes", "edges", "classes", "bytes"];

    public IReadOnlyList<string> Names => [.. Entries.Select(entry => entry.Name)];

    public static Catalog Load(string? path)
    {
        var problems = new Problems();
        var entry = Key.Fields([
            .. TextKeys.Select(key => Key.Required(key, Shape.Text, "")),
            .. CountKeys.Select(key => Key.Required(key, Shape.Whole(1), "")),
        ]);
        var root = Key.Fields(
                Key.Required("folders", Shape.ListOf(Shape.Text), ""),
                Key.Required("graphs", Shape.ListOf(entry), "")
            )
            .Check(YamlReader.ReadFile(path ?? Installation.Catalog, problems), problems);
        problems.ThrowIfAny();

        // An installed tool's own folder is replaced on every update, and has no neighbours worth searching.
        string[] folders =
            path is null && Installation.Checkout is null
                ? [Path.Combine(Installation.UserCache, "data")]
                : [.. root["folders"].Texts.Select(folder => Path.GetFullPath(folder, root.Place.Folder))];
        return new(
            folders,
            [
                .. root["graphs"]
                    .Items.Select(graph => new CatalogEntry(
                        graph["name"].Text,
                        graph["title"].Text,
                        graph["group"].Text,
                        Path.GetFileName(graph["file"].Text),
                        graph["labels"].Text,
                        graph["nodes"].Integer,
                        graph["edges"].Integer,
                        graph["classes"].Integer,
                        graph["bytes"].Integer,
                        graph["sha256"].Text.ToLowerInvariant(),
                        graph["url"].Text
                    )),
            ]
        );
    }
}
