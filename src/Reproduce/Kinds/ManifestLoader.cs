using Reproduce.Datasets;
using Reproduce.Formatting;
using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;
using Reproduce.Results;

namespace Reproduce.Kinds;

/// <summary>Finds manifests, applies overrides, and checks them all before it reports any error.</summary>
internal sealed class ManifestLoader(Problems problems, IReadOnlyList<Override> overrides)
{
    private readonly HashSet<Override> applied = [];

    /// <summary>A kind that reads other manifests names itself here, so that it cannot read itself for ever.</summary>
    public string? RefusedKind { get; init; }

    public static Manifest[] Load(
        IEnumerable<string> paths,
        IReadOnlyList<string> knownDatasets,
        params IReadOnlyList<Override> overrides
    )
    {
        var problems = new Problems { KnownDatasets = knownDatasets };
        var manifests = new ManifestLoader(problems, overrides).ReadAll(paths);
        problems.ThrowIfAny();
        return manifests;
    }

    /// <summary>The manifest in a results folder, whose inputs may be long gone.</summary>
    public static Manifest LoadResolved(ResultsFolder folder, string experiment)
    {
        var problems = new Problems { NeedsInputs = false };
        var manifests = new ManifestLoader(problems, []).ReadAll([folder.At(experiment, ResultsFolder.ManifestFile)]);
        problems.ThrowIfAny();
        return manifests[0];
    }

    public Manifest[] ReadAll(IEnumerable<string> paths)
    {
        var manifests = new List<Manifest>();
        foreach (var path in paths)
        {
            manifests.AddRange(
                Files(path)
                    .Select(Read)
                    .OfType<Manifest>()
                    .OrderBy(manifest => manifest.Root.Find("order")?.Integer ?? int.MaxValue)
            );
        }

        foreach (
            var same in manifests
                .GroupBy(manifest => manifest.Name, StringComparer.OrdinalIgnoreCase)
                .Where(same => same.Count() > 1)
        )
        {
            problems.Add(
                same.Last().Root,
                $"another manifest is also named '{same.Key}', and results go by that name. Rename one of the files."
            );
        }

        foreach (var unused in overrides.Except(applied).Where(_ => problems.Count == 0))
        {
            var keys = manifests
                .SelectMany(manifest => ManifestShape.KeysOf(manifest.Kind).Select(key => key.Name).Append(manifest.Name))
                .Distinct();
            problems.Add(
                unused.Value,
                $"no manifest of this run has the key '{unused.Path[0]}'.{Suggestion.For(unused.Path[0], keys)}"
            );
        }

        return [.. manifests];
    }

    private static string NameOf(string file) =>
        Names.ForFile(
            Path.GetFileName(file) == ResultsFolder.ManifestFile
                ? Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(file))!)
                : Path.GetFileNameWithoutExtension(file)
        );

    private static ExperimentKind? KindOf(YamlValue root) =>
        ExperimentKinds.All.FirstOrDefault(kind => kind.Name.Equals(root.Find("kind")?.Text, StringComparison.OrdinalIgnoreCase));

    /// <summary>A file, the manifests of a folder or of a finished run, or either among the tool's own experiments.</summary>
    private string[] Files(string path)
    {
        string[] places =
        [
            path,
            Path.Combine(Installation.Experiments, path),
            Path.Combine(Installation.Experiments, path + ".yaml"),
        ];
        var found = places.FirstOrDefault(Path.Exists) ?? path;
        if (!Directory.Exists(found))
        {
            return [found == path ? path : Names.Shown(found)];
        }

        var files = new ResultsFolder(found).HasRun
            ? Directory
                .GetDirectories(found)
                .Select(folder => Path.Combine(folder, ResultsFolder.ManifestFile))
                .Where(File.Exists)
            : Directory
                .GetFiles(found)
                .Where(file =>
                    Path.GetExtension(file).ToLowerInvariant() is ".yaml" or ".yml" && !Path.GetFileName(file).StartsWith('.')
                );
        string[] sorted = [.. files.Select(Names.Shown).Order(StringComparer.Ordinal)];
        if (sorted.Length == 0)
        {
            problems.Add(
                new BadInputException($"{path}: this folder has no manifest. `reproduce new clustering > mine.yaml` writes one.")
            );
        }

        return sorted;
    }

    private Manifest? Read(string file)
    {
        var before = problems.Count;
        try
        {
            var root = Override(NameOf(file), YamlReader.ReadFile(file, problems));
            problems.OwnDatasets =
            [
                .. (root.Find("datasets")?.Items ?? [])
                    .Select(item => item.Find("name")?.Text ?? Path.GetFileNameWithoutExtension(item.Find("file")?.Text))
                    .OfType<string>(),
            ];
            root = ManifestShape.Whole.Check(root, problems);
            if (problems.Count > before)
            {
                return null;
            }

            var manifest = new Manifest(NameOf(file), KindOf(root)!, root);
            if (manifest.Kind.Name == RefusedKind)
            {
                throw manifest["kind"].Place.Error($"one {RefusedKind} cannot run another. List the experiments themselves.");
            }

            if (problems.NeedsInputs)
            {
                manifest.Kind.Check(manifest, problems);
                CheckDatasetNames(manifest);
            }

            return manifest;
        }
        catch (BadInputException error)
        {
            problems.Add(error);
            return null;
        }
    }

    private YamlValue Override(string name, YamlValue root)
    {
        foreach (var change in overrides.Where(_ => root is Mapping))
        {
            // A list of methods is short for a mapping to nothing, and a path may lead into that.
            if (root.Find("methods") is Sequence list && change.Path.SkipLast(1).Contains("methods"))
            {
                root = root.With(
                    "methods",
                    new Mapping(
                        list.Place,
                        [.. list.Items.OfType<Scalar>().Select(method => (method, (YamlValue)new Scalar(method.Place, "")))]
                    )
                );
            }

            var isAddressed = change.Path is [var first, _, ..] && first == name;
            if (
                isAddressed
                || change.Path[0] == "kind"
                || (
                    KindOf(root) is { } kind
                    && ManifestShape.KeysOf(kind).Any(key => key.Name.Equals(change.Path[0], StringComparison.OrdinalIgnoreCase))
                )
            )
            {
                root = (isAddressed ? change with { Path = change.Path[1..] } : change).ApplyTo(root);
                applied.Add(change);
            }
        }

        return root;
    }

    /// <summary>A claim may be about a catalog graph that was left out, but not about one that exists nowhere.</summary>
    private void CheckDatasetNames(Manifest manifest)
    {
        string[] own = [.. (manifest.Root.Find("datasets")?.Items ?? []).Select(item => new DatasetSpec(item).Name)];
        foreach (var claim in manifest.Root.Find("claims")?.Items ?? [])
        {
            if (claim.Find("dataset") is { } name && !own.Contains(name.Text) && !problems.KnownDatasets.Contains(name.Text))
            {
                problems.Add(name, $"this experiment has no dataset '{name.Text}'.{Suggestion.For(name.Text, own)}");
            }
        }
    }
}
