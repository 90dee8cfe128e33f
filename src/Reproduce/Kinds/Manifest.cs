using Reproduce.Datasets;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;
using Reproduce.Settings;

namespace Reproduce.Kinds;

/// <summary>A manifest that has been checked and resolved. Its methods and datasets are those that <c>only</c> lets through.</summary>
internal sealed record Manifest(string Name, ExperimentKind Kind, YamlValue Root)
{
    public string Title => Root.Find("title")?.Text ?? Name;

    public Paper? Paper =>
        Root.Find("paper") is { } paper ? new(paper["title"].Text, paper.Find("authors")?.Text, paper.Find("url")?.Text) : null;

    public int Seed => Root["seed"].Integer;

    public MethodGrid[] Methods =>
        [
            .. (Root.Find("methods")?.Entries ?? [])
                .Where(entry => Lets("methods", entry.Key.Text))
                .Select(entry => MethodGrid.Read(entry.Key.Text, entry.Value)),
        ];

    public GridPoint[] Variants => [.. Methods.SelectMany(grid => grid.Points)];

    public DatasetSpec[] Datasets =>
        [
            .. (Root.Find("datasets")?.Items ?? [])
                .Select(item => new DatasetSpec(item))
                .Where(spec => Lets("datasets", spec.Name)),
        ];

    public bool HasAllMethods => Methods.Length == (Root.Find("methods")?.Entries.Count ?? 0);

    public bool HasAllDatasets => Datasets.Length == (Root.Find("datasets")?.Items.Count ?? 0);

    /// <summary>Whether <c>only</c> leaves nothing to run.</summary>
    public bool IsEmpty => (!HasAllMethods && Methods.Length == 0) || (!HasAllDatasets && Datasets.Length == 0);

    /// <summary>Every setting that a unit's numbers can depend on, beyond its graph and method.</summary>
    public string Protocol =>
        string.Join(
            '\n',
            Kind.Keys.Where(key => !key.IsAnalysisOnly && Root.Find(key.Name) is not null)
                .Select(key => $"{key.Name}: {YamlWriter.Line(Root[key.Name])}")
                .Prepend($"{Kind.Name}, seed {Seed}")
        );

    public YamlValue this[string key] => Root[key];

    public IKindSettings Settings => Kind.Read(this);

    private bool Lets(string list, string name) =>
        Root.Find("only")?.Find(list)?.Texts.Contains(name, StringComparer.OrdinalIgnoreCase) ?? true;
}
