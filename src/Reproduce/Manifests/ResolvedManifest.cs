using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Settings;

namespace Reproduce.Manifests;

/// <summary>A manifest's YAML once it is checked: overrides applied, defaults filled in, paths absolute.</summary>
internal sealed class ResolvedManifest(KindKeys kind, YamlValue root)
{
    public Place Place => root.Place;

    /// <summary>All of it on one line, to tell it from any other.</summary>
    public string Line => YamlWriter.Line(root);

    /// <summary>Every setting that a unit's numbers can depend on, beyond its graph and method.</summary>
    public string Protocol
    {
        get
        {
            var keys = kind.OwnKeys.Where(key => !key.IsAnalysisOnly).Prepend(CommonKeys.Seed);
            var settings = root.Entries.Where(entry => keys.Any(key => key.Name == entry.Key.Text));
            var lines = settings
                .Select(entry => $"{entry.Key.Text}: {YamlWriter.Line(entry.Value)}")
                .Order(StringComparer.Ordinal);
            return string.Join('\n', lines.Prepend(kind.Name));
        }
    }

    /// <summary>Every file that it names.</summary>
    public IEnumerable<string> Files => root.Paths();

    public Manifest Read(string name)
    {
        var fields = new Fields(root);
        var common = CommonKeys.Read(name, fields, kind.ReadClaims(fields));
        return new Manifest(name, kind.Name, common, kind.Read(fields, common), this);
    }

    /// <summary>A whole file, with paths relative to the folder where it will lie.</summary>
    public string ToFile(string folder) => YamlWriter.Document(root, folder);

    /// <summary>With one list of <c>only</c> replaced, unless there are no names.</summary>
    public ResolvedManifest KeepingOnly(Key list, string[] names)
    {
        if (names.Length == 0)
        {
            return this;
        }

        var place = new Place("--only");
        var kept = new Sequence(place, [.. names.Select(name => new Scalar(place, name, IsQuoted: true))]);
        var only = root.Find(CommonKeys.Only.Name) ?? new Mapping(place, []);
        return new ResolvedManifest(kind, root.With(CommonKeys.Only.Name, only.With(list.Name, kept)));
    }

    /// <summary>Its settings as text, by the paths that --set takes, down to each method, dataset and claim.</summary>
    public List<(string Name, string Value)> Listed()
    {
        var settings = new List<(string Name, YamlValue Value)>();
        foreach (var (key, value) in root.Entries)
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
}
