using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Results;

namespace Reproduce.Manifests;

/// <summary>Reads manifests, applies overrides, and checks them all before it reports any error.</summary>
/// <param name="keys">What a manifest may hold.</param>
/// <param name="scope">Has the catalog's names, and collects the errors.</param>
/// <param name="changes">Overrides, each as <c>--set</c> takes it.</param>
internal sealed class ManifestLoader(ManifestKeys keys, Scope scope, IEnumerable<string> changes)
{
    private readonly Problems problems = scope.Problems;
    private readonly Override[] overrides = [.. changes.Select(Override.Parse)];
    private readonly HashSet<Override> applied = [];

    /// <summary>A part may have no parts, or a sweep could read itself for ever.</summary>
    private bool ReadsParts { get; init; }

    public static Manifest[] Load(
        ManifestKeys keys,
        IEnumerable<string> paths,
        IReadOnlyList<KnownName> knownDatasets,
        params IEnumerable<string> changes
    )
    {
        var scope = new Scope { KnownDatasets = knownDatasets };
        var manifests = new ManifestLoader(keys, scope, changes).ReadAll(paths);
        scope.Problems.ThrowIfAny();
        return manifests;
    }

    /// <summary>The manifest in a results folder, whose inputs may be long gone.</summary>
    public static Manifest LoadResolved(ManifestKeys keys, ResultsFolder folder, string experiment, params string[] changes)
    {
        var scope = new Scope { NeedsInputs = false };
        var manifests = new ManifestLoader(keys, scope, changes).ReadAll([folder.At(experiment, ResultsFolder.ManifestFile)]);
        scope.Problems.ThrowIfAny();

        // Its files are under the name that it had then, such as aux, whatever a new run would be given.
        return manifests[0] with { Name = Path.GetFileName(experiment) };
    }

    public Manifest[] ReadAll(IEnumerable<string> paths)
    {
        var manifests = new List<Manifest>();
        foreach (var path in paths)
        {
            var files = ManifestFiles.At(path);
            if (files.Length == 0)
            {
                problems.Add(
                    new BadInputException(
                        $"{path}: this folder has no manifest. `reproduce new clustering > mine.yaml` writes one."
                    )
                );
            }

            manifests.AddRange(
                files.Select(TryRead).OfType<Manifest>().OrderBy(manifest => manifest.Common.Order ?? int.MaxValue)
            );
        }

        CheckNamesDiffer(manifests);
        CheckOverridesApplied(manifests);
        return [.. manifests];
    }

    private Manifest? TryRead(string file)
    {
        try
        {
            return Read(file);
        }
        catch (BadInputException error)
        {
            problems.Add(error);
            return null;
        }
    }

    /// <summary>Null if some key is wrong by itself.</summary>
    private Manifest? Read(string file)
    {
        var before = problems.Count;
        var name = ManifestFiles.ExperimentName(file);
        var root = YamlReader.ReadFile(file, problems);
        if (ResultsFolder.Storing(file) is { } run)
        {
            root = Upgrade.Manifest(root, run).AsWrittenByTool();
        }

        root = ApplyOverrides(name, root);
        root = keys.Type.Check(root, ScopeOf(root));
        if (problems.Count > before)
        {
            return null;
        }

        var kind = keys.KindOf(root)!;
        root = IdleKey.RemoveAll(kind.AllIdleKeys(new Fields(root)), root, problems);
        var fields = kind.Completed(new Fields(root), problems);
        if (ReadsParts && kind.PartKeys is not null)
        {
            throw fields.LocationOf(keys.Type.Tag).Error($"one {kind.Name} cannot run another. List the experiments themselves.");
        }

        var manifest = new ResolvedManifest(kind, fields, ReadParts(kind, fields)).Read(name);
        if (scope.NeedsInputs)
        {
            CommonKeys.CheckGridSizes(fields, manifest.Common, problems);
            kind.Check(fields, manifest.Common, problems);
            CheckClaimedDatasets(kind, fields);
            CheckClaimedMetrics(kind.ClaimEntries(fields), manifest.Settings.PossibleMetrics);
            CommonKeys.CheckKindTakes(kind, fields, problems);
        }

        return manifest;
    }

    /// <summary>A manifest's keys may refer to its own graphs and methods, wherever it defines them.</summary>
    private Scope ScopeOf(YamlValue root)
    {
        KnownName? NameOf(YamlValue dataset) =>
            DatasetKeys.OwnName(dataset)
            ?? scope.KnownDatasets.FirstOrDefault(one => one.Name.Equals(dataset.Text, StringComparison.OrdinalIgnoreCase));

        var datasets = root.Find(CommonKeys.Datasets.Name)?.Items ?? [];
        return scope with
        {
            OwnDatasets = [.. datasets.Select(NameOf).OfType<KnownName>()],
            OwnMethods = MethodKeys.NamesIn(root.Find(CommonKeys.Methods.Name)),
            LearnerKeys = keys.KindOf(root)?.LearnerKeys ?? keys.AllLearnerKeys,
        };
    }

    /// <summary>They are read once, so an edit during the run changes nothing. They get the seed of the whole.</summary>
    private Manifest[] ReadParts(KindKeys kind, Fields fields)
    {
        if (kind.PartKeys is not { } partKeys)
        {
            return [];
        }

        var paths = fields.Get(partKeys.Manifests);
        bool IsKept(string path) =>
            File.Exists(path) && Path.GetDirectoryName(Path.GetDirectoryName(path)) == fields.Location.Folder;
        if (!scope.NeedsInputs && !paths.All(IsKept))
        {
            // Only the copies that a results folder keeps are known to be what ran.
            return [];
        }

        string[] changesToParts = [.. fields.Get(partKeys.Overrides), $"{CommonKeys.Seed.Name}={fields.Get(CommonKeys.Seed)}"];
        return new ManifestLoader(keys, scope, changesToParts) { ReadsParts = true }.ReadAll(paths);
    }

    /// <summary>An override applies where its path starts with the experiment's name, or with a key of its kind.</summary>
    private YamlValue ApplyOverrides(string name, YamlValue root)
    {
        if (root is not Mapping)
        {
            return root;
        }

        foreach (var change in overrides)
        {
            var (first, rest) = Override.FirstName(change.Path, text => Names.ForFile(text) == name);
            var isAddressed = rest.Length > 0 && Names.ForFile(first) == name;
            var path = isAddressed ? rest : change.Path;
            var keysOfKind = keys.KindOf(root)?.AllKeys ?? [];
            var key = keysOfKind.FirstOrDefault(one => one.Name.Equals(path[0], StringComparison.OrdinalIgnoreCase));
            if (isAddressed || first == keys.Type.Tag.Name || key is not null)
            {
                root = change.ApplyTo(root, path, scope.KnownDatasets);
                root = key?.Replaces is { } replaced && Types.Flag.Read(change.Value) ? root.With(replaced, null) : root;
                applied.Add(change);
            }
        }

        return root;
    }

    /// <summary>A claim may be about a catalog graph that was left out, but not about one that exists nowhere.</summary>
    private void CheckClaimedDatasets(KindKeys kind, Fields fields)
    {
        var own = CommonKeys.AllDatasets(fields).SelectMany(spec => spec.NamesInResults).ToList();
        var known = own.Concat(scope.KnownDatasets.Select(entry => entry.Name)).ToList();
        foreach (var claim in kind.ClaimEntries(fields))
        {
            if (claim.Get(RuleKeys.Dataset) is { } name && !known.Contains(name))
            {
                problems.Add(
                    claim.LocationOf(RuleKeys.Dataset),
                    $"this experiment has no dataset '{name}'.{Suggestion.For(name, own)}"
                );
            }
        }
    }

    private void CheckClaimedMetrics(Fields[] claims, string[] metrics)
    {
        foreach (var claim in claims)
        {
            if (claim.Get(RuleKeys.Metric) is { } name && !metrics.Contains(name))
            {
                problems.Add(claim.LocationOf(RuleKeys.Metric), $"unknown metric '{name}'.{Suggestion.For(name, metrics)}");
            }
        }
    }

    private void CheckNamesDiffer(List<Manifest> manifests)
    {
        foreach (var same in manifests.GroupBy(manifest => manifest.Name, StringComparer.OrdinalIgnoreCase))
        {
            if (same.Count() > 1)
            {
                problems.Add(
                    same.Last().Resolved.Location,
                    $"another manifest is also named '{same.Key}', and results go by that name. Rename one of the files."
                );
            }
        }
    }

    /// <summary>Only where nothing else is wrong, since a manifest that could not be read might have had the key.</summary>
    private void CheckOverridesApplied(List<Manifest> manifests)
    {
        if (problems.Count > 0 || overrides.Except(applied).FirstOrDefault() is not { } unused)
        {
            return;
        }

        var known = manifests.SelectMany(manifest =>
            keys.Of(manifest.Kind).AllKeys.Select(key => key.Name).Append(manifest.Name)
        );
        var first = unused.Path[0];
        problems.Add(
            unused.Value.Location,
            $"no manifest of this run has the key '{first}'.{Suggestion.For(first, known.Distinct())}"
        );
    }
}
