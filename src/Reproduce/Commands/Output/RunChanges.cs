using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Commands.Output;

/// <summary>How a run that is about to start differs from the one that a folder holds.</summary>
internal sealed class RunChanges(RunRecord earlier, RunRecord now, Manifest[] manifests)
{
    /// <summary>
    /// The earlier manifests are known only by the fingerprint, which these would give with the earlier graphs.
    /// </summary>
    private readonly bool hasSameManifests =
        earlier.Experiments.Count == manifests.Length && earlier.Fingerprint == Fingerprint(manifests, earlier.Experiments);

    /// <summary>
    /// Whether running again would write the same results. A catalog gives titles and groups, so no manifest has them.
    /// </summary>
    public bool IsSameRun =>
        earlier.Fingerprint == now.Fingerprint
        && HasSameCode
        && UndeclaredPrograms.Length == 0
        && !DataChanges.Any()
        && Datasets.All(pair => pair.Was.Title == pair.Is.Title && pair.Was.Group == pair.Is.Group);

    /// <summary>Whether an unfinished run may be taken over. Mending a script is how its failure is cured.</summary>
    public bool CanResume => hasSameManifests && Datasets.All(pair => ChangeIn(pair.Was, pair.Is) is null);

    /// <summary>Whether the only changes in the inputs are real graphs in the place of stand-ins.</summary>
    public bool ReplacesStandIns =>
        DataChanges.Any() && DataChanges.Count() == Datasets.Count(pair => pair.Was.StandsInFor == pair.Is.Name);

    /// <summary>What sets the earlier run apart, to follow "an earlier run".</summary>
    public string Difference
    {
        get
        {
            if (!hasSameManifests)
            {
                return " of other manifests or options";
            }

            if (DataChanges.FirstOrDefault() is { } change)
            {
                return $" of other data: {change}";
            }

            if (UndeclaredPrograms.Length > 0)
            {
                return $", and {UndeclaredPrograms[0]} may give other results now, as it has no `depends-on`";
            }

            return HasSameCode ? "" : " by another build or backend";
        }
    }

    private string[] UndeclaredPrograms => [.. manifests.SelectMany(manifest => manifest.UndeclaredPrograms)];

    private bool HasSameCode =>
        earlier.Versions.Code == now.Versions.Code
        && earlier.Backend.Name == now.Backend.Name
        && earlier.Backend.Version == now.Backend.Version;

    private IEnumerable<(ExperimentRecord First, ExperimentRecord Second)> Experiments =>
        hasSameManifests ? earlier.Experiments.Zip(now.Experiments) : [];

    private IEnumerable<(DatasetRecord Was, DatasetRecord Is)> Datasets =>
        Experiments.SelectMany(pair => DatasetsOf(pair.First, pair.Second));

    private IEnumerable<string> DataChanges => Experiments.SelectMany(pair => InInputs(pair.First, pair.Second));

    /// <summary>Of the manifests, of their graphs, and of the files of their external methods.</summary>
    public static string Fingerprint(IEnumerable<Manifest> manifests, IEnumerable<ExperimentRecord> experiments)
    {
        var lines = new List<string>();
        foreach (var (manifest, experiment) in manifests.Zip(experiments))
        {
            var graphs = string.Join(' ', experiment.Datasets.Select(dataset => dataset.GraphSha256 + dataset.Splits?.Sha256));
            var files = string.Concat(experiment.MethodFiles.Select(file => $" {file.Sha256}"));
            lines.Add($"{manifest.Name} {manifest.Resolved.Line} {graphs}{files}");
        }

        return Names.Hash(string.Join('\n', lines));
    }

    /// <summary>What has changed in the graphs and the methods' files that both experiments have.</summary>
    public static IEnumerable<string> InInputs(ExperimentRecord was, ExperimentRecord now)
    {
        static string Name(MethodFileRecord file) => file.Describe();
        var graphs = DatasetsOf(was, now).Select(pair => ChangeIn(pair.Was, pair.Is)).OfType<string>();
        var files = now.MethodFiles.Except(was.MethodFiles).IntersectBy(was.MethodFiles.Select(Name), Name);
        return graphs.Concat(files.Select(file => $"{Name(file)} has changed"));
    }

    private static IEnumerable<(DatasetRecord Was, DatasetRecord Is)> DatasetsOf(ExperimentRecord was, ExperimentRecord now) =>
        was.Datasets.Join(now.Datasets, one => one.GivenName(), one => one.GivenName(), (first, second) => (first, second));

    /// <summary>Null if a dataset is as it was.</summary>
    private static string? ChangeIn(DatasetRecord was, DatasetRecord now)
    {
        if (was.StandsInFor != now.StandsInFor)
        {
            return was.StandsInFor is null ? $"{was.Name} was the real graph, and is a stand-in" : $"{now.Name} was a stand-in";
        }

        if (was.GraphSha256 != now.GraphSha256)
        {
            return $"the graph or the labels of {now.Name} have changed";
        }

        if (was.Splits is not null && now.Splits is not null && was.Splits != now.Splits)
        {
            return $"the splits of {now.Name} have changed";
        }

        return was.HasOtherClassNames(now) ? $"the names of the classes of {now.Name} have changed" : null;
    }
}
