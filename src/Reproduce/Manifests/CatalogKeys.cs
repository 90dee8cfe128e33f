using GraphDistances.Formats.Splits;
using Reproduce.Datasets;
using Reproduce.Machine;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary><c>data/catalog.yaml</c>, or the file that <c>--catalog</c> names.</summary>
internal static class CatalogKeys
{
    private static readonly Key<string> Name = Key.Required("name", Types.Text, "");
    private static readonly Key<string> Title = Key.Required("title", Types.Text, "");
    private static readonly Key<string> Group = Key.Required("group", Types.Text, "");
    private static readonly Key<string> File = Key.Required("file", Types.Text, "");
    private static readonly Key<string?> Labels = Key.Optional("labels", Types.Text, "");
    private static readonly Key<string> Sha256 = Key.Required("sha256", Types.Text, "");

    private static readonly Key<string> Url = Key.Required("url", Types.Text, "");

    private static readonly Key<int> Nodes = Key.Required("nodes", Types.Whole(1), "");

    private static readonly Key<int> Edges = Key.Required("edges", Types.Whole(1), "");

    private static readonly Key<int> Classes = Key.Required("classes", Types.Whole(0), "");

    private static readonly Key<int> Bytes = Key.Required("bytes", Types.Whole(1), "");

    private static readonly Key<bool> IsOfPaper = Key.WithDefault("of-paper", "true", Types.Flag, "");

    private static readonly Key<string?> Credit = Key.Optional("credit", Types.Text, "");
    private static readonly Key<bool> AllComponents = Key.WithDefault("all-components", "false", Types.Flag, "");
    private static readonly Key<int[]?> Unlabelled = Key.Optional("unlabelled", Types.ListOf(Types.Whole(1)), "");

    /// <summary>The first and the last node of each set, in the order of <see cref="NodeSet"/>.</summary>
    private static readonly Key<int[]>[] Sets = Array.ConvertAll(
        ["train", "validation", "test"],
        name => Key.Required(name, Types.ListOf(Types.Whole(1), 2, 2), "")
    );

    private static readonly Key<Fields?> Split = Key.Optional("split", Types.FieldsOf([.. Sets]), "");
    private static readonly Key[] Optional = [IsOfPaper, Credit, AllComponents, Unlabelled, Split];

    private static readonly SettingType<CatalogEntry> Entry = Types
        .FieldsOf([Name, Title, Group, File, Labels, Sha256, Url, Nodes, Edges, Classes, Bytes, .. Optional])
        .As(ReadEntry);

    private static readonly Key<string[]> Folders = Key.Required("folders", Types.ListOf(Types.Text), "");

    private static readonly Key<CatalogEntry[]> Graphs = Key.Required("graphs", Types.ListOf(Entry), "");

    /// <summary>The tool's own catalog if the path is null.</summary>
    public static Catalog Load(string? path)
    {
        var problems = new Problems();
        var fields = Types.FieldsOf(Folders, Graphs).Load(YamlReader.ReadFile(path ?? Installation.Catalog, problems), problems);

        // An installed tool's own folder is replaced on every update, and has no neighbours worth searching.
        if (path is null && Installation.Checkout is null)
        {
            return new Catalog([Path.Combine(Installation.UserCache, "data")], fields.Get(Graphs));
        }

        var folders = Array.ConvertAll(fields.Get(Folders), fields.Location.FullPath);
        return new Catalog(folders, fields.Get(Graphs));
    }

    private static CatalogEntry ReadEntry(Fields fields) =>
        new(
            fields.Get(Name),
            fields.Get(Title),
            fields.Get(Group),
            Path.GetFileName(fields.Get(File)),
            fields.Get(Labels),
            fields.Get(Nodes),
            fields.Get(Edges),
            fields.Get(Classes),
            fields.Get(Bytes),
            fields.Get(Sha256).ToLowerInvariant(),
            fields.Get(Url)
        )
        {
            IsOfPaper = fields.Get(IsOfPaper),
            Credit = fields.Get(Credit),
            AllComponents = fields.Get(AllComponents),
            Unlabelled = fields.Get(Unlabelled) ?? [],
            Split = fields.Get(Split) is { } split
                ? [.. Sets.Select((key, set) => ((NodeSet)set, split.Get(key)[0], split.Get(key)[1]))]
                : [],
        };
}
