using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;
using Reproduce.Methods.External;
using Reproduce.Results;

namespace Reproduce.Manifests;

/// <summary>A manifest's YAML once it is checked: overrides applied, defaults filled in, paths absolute.</summary>
/// <param name="kind">Its keys.</param>
/// <param name="fields">Their values.</param>
/// <param name="parts">The manifests that it runs, if it is a sweep, with its overrides applied.</param>
internal sealed class ResolvedManifest(KindKeys kind, Fields fields, Manifest[] parts)
{
    private readonly YamlValue root = fields.Yaml;

    public SourceLocation Location => root.Location;

    public string MainNameOfKind => kind.MainName;

    public Manifest[] Parts => parts;

    /// <summary>All of it on one line, to tell it from any other. Parts count by what they say, wherever they lie.</summary>
    public string Line =>
        YamlWriter.Line(WithoutPartKeys()) + string.Concat(parts.Select(part => $" {part.Name} {part.Resolved.Line}"));

    /// <summary>Every setting that a unit's numbers can depend on, beyond its graph, method and learner.</summary>
    public string Protocol
    {
        get
        {
            var keys = kind.OwnKeys.Except(kind.LearnerKeys).Where(key => !key.IsAnalysisOnly).Prepend(CommonKeys.Seed);
            var settings = root.Entries.Where(entry => keys.Any(key => key.Name == entry.Key.Text));
            var lines = settings
                .Select(entry => $"{entry.Key.Text}: {YamlWriter.Line(entry.Value)}")
                .Order(StringComparer.Ordinal);
            return string.Join('\n', lines.Prepend(kind.Name));
        }
    }

    /// <summary>Every file that it names.</summary>
    public IEnumerable<string> Files => root.Paths().Concat(parts.SelectMany(part => part.Resolved.Files));

    /// <summary>Its own, with those that <c>only</c> leaves out.</summary>
    public IEnumerable<ExternalMethod> Externals =>
        (fields.Get(CommonKeys.Methods) ?? []).Select(entry => entry.Grid.Method).OfType<ExternalMethod>();

    public bool LacksItsParts => kind.PartKeys is not null && parts.Length == 0;

    public SourceLocation LocationOf(Method method) => CommonKeys.LocationOf(method, fields);

    /// <param name="name">The experiment's.</param>
    /// <param name="styled">Gives a method its place in the figures of a whole run.</param>
    public Manifest Read(string name, Func<Method, Method>? styled = null)
    {
        var common = CommonKeys.Read(name, fields, kind.ReadClaims(fields));
        if (styled is not null)
        {
            common = common with { Methods = [.. common.Methods.Select(grid => new MethodGrid(styled(grid.Method), grid.Axes))] };
        }

        return new Manifest(name, kind.Name, kind.Read(fields, common), this);
    }

    /// <summary>
    /// The files that keep it in a folder, by their names from there: its own, and one for each part. Paths in them are
    /// relative, so the folder needs nothing outside it but the graphs.
    /// </summary>
    public IEnumerable<(string Name, string Text)> ToFiles(string folder)
    {
        var kept = root;
        if (kind.PartKeys is { } keys)
        {
            var copies = parts.Select(part => new Scalar(Location, $"{part.Name}/{ResultsFolder.ManifestFile}", IsQuoted: true));
            kept = WithoutPartKeys().With(keys.Manifests.Name, new Sequence(Location, [.. copies]));
        }

        yield return (ResultsFolder.ManifestFile, YamlWriter.Document(kept, folder));
        foreach (var part in parts)
        {
            foreach (var (name, text) in part.Resolved.ToFiles(Path.Combine(folder, part.Name)))
            {
                yield return ($"{part.Name}/{name}", text);
            }
        }
    }

    /// <summary>As it must read when its files lie elsewhere.</summary>
    public ResolvedManifest Moved(INewHome home)
    {
        YamlValue WithNewFiles(YamlValue dataset) => DatasetKeys.Moved(dataset, spec => home.FilesOf(spec, this), kind);

        var moved = WithoutPartKeys();
        foreach (var key in kind.KeysOfGraphs)
        {
            if (root.Find(key.Name) is Sequence list)
            {
                moved = moved.With(key.Name, list with { Values = [.. list.Items.Select(WithNewFiles)] });
            }
            else if (root.Find(key.Name) is { } single)
            {
                moved = moved.With(key.Name, WithNewFiles(single));
            }
        }

        foreach (var (grid, _) in fields.Get(CommonKeys.Methods) ?? [])
        {
            var methods = moved.Find(CommonKeys.Methods.Name)!;
            if (grid.Method is ExternalMethod external && methods.Find(grid.Method.Name) is { } entry)
            {
                var rewritten = ExternalKeys.Moved(entry, home.WordsOf(external), path => home.PathOf(path, external));
                moved = moved.With(CommonKeys.Methods.Name, methods.With(grid.Method.Name, rewritten));
            }
        }

        return new(kind, new Fields(moved), Array.ConvertAll(parts, part => part with { Resolved = part.Resolved.Moved(home) }));
    }

    public ResolvedManifest WithSeed(int seed) => With(CommonKeys.Seed, new Scalar(Location, $"{seed}"));

    /// <summary>With one list of <c>only</c> replaced, unless there are no names.</summary>
    public ResolvedManifest KeepingOnly(Key list, string[] names)
    {
        if (names.Length == 0)
        {
            return this;
        }

        var location = new SourceLocation("--only");
        var kept = new Sequence(location, [.. names.Select(name => new Scalar(location, name, IsQuoted: true))]);
        var only = root.Find(CommonKeys.Only.Name) ?? new Mapping(location, []);
        return With(CommonKeys.Only, only.With(list.Name, kept));
    }

    /// <summary>Its own settings as text, by the paths that --set takes, down to each method, dataset and claim.</summary>
    public List<(string Name, string Value)> Listed()
    {
        var settings = new List<(string Name, YamlValue Value)>();
        foreach (var (key, value) in WithoutPartKeys().Entries)
        {
            if (key.Text == CommonKeys.Datasets.Name)
            {
                settings.AddRange(value.Items.Select(item => ($"{key.Text}.{DatasetKeys.Type.Read(item).Name}", item)));
            }
            else if (key.Text == KindKeys.Claims)
            {
                settings.AddRange(value.Items.Select((item, i) => ($"{key.Text}.{i}", item)));
            }
            else if (value is Mapping && key.Text != CommonKeys.Paper.Name)
            {
                settings.AddRange(value.Entries.Select(inner => ($"{key.Text}.{inner.Key.Text}", inner.Value)));
            }
            else
            {
                settings.Add((key.Text, value));
            }
        }

        return settings.ConvertAll(setting => (setting.Name, YamlWriter.Line(setting.Value, Environment.CurrentDirectory)));
    }

    /// <summary>The settings of its parts, but for the seed that they have from it.</summary>
    public List<(string Name, string Value)> ListedOfParts()
    {
        var settings = new List<(string, string)>();
        foreach (var part in parts)
        {
            var own = part.Resolved.Listed().Where(setting => setting.Name != CommonKeys.Seed.Name);
            settings.AddRange(own.Select(setting => ($"{part.Name}.{setting.Name}", setting.Value)));
        }

        return settings;
    }

    private ResolvedManifest With(Key key, YamlValue value) => new(kind, new Fields(root.With(key.Name, value)), parts);

    private YamlValue WithoutPartKeys() =>
        kind.PartKeys is { } keys ? root.With(keys.Manifests.Name, null).With(keys.Overrides.Name, null) : root;
}
