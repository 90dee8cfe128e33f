using Reproduce.Manifests;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Recording;

/// <summary>How a run that is about to start stands to one that a folder holds.</summary>
internal sealed class RunIdentity
{
    private readonly RunRecord earlier;
    private readonly RunRecord now;

    /// <summary>Each dataset as it was and as it is. Empty unless the manifests are the same.</summary>
    private readonly List<(DatasetRecord Was, DatasetRecord Is)> datasets = [];

    private readonly List<string> changedFiles = [];

    public RunIdentity(RunRecord earlier, RunRecord now, IReadOnlyList<ExperimentRun> runs)
    {
        this.earlier = earlier;
        this.now = now;

        // The earlier manifests are known only by the fingerprint, which these would give with the earlier graphs.
        HasSameManifests =
            earlier.Experiments.Count == runs.Count
            && earlier.Fingerprint == Fingerprint(runs.Select(run => run.Manifest), earlier.Experiments);
        if (HasSameManifests)
        {
            foreach (var (first, second) in earlier.Experiments.Zip(now.Experiments))
            {
                datasets.AddRange(first.Datasets.Zip(second.Datasets));
                changedFiles.AddRange(ChangesIn(first.MethodFiles, second.MethodFiles));
            }
        }
    }

    public bool HasSameManifests { get; }

    /// <summary>Whether an unfinished run may be taken over. Mending a script is how its failure is cured.</summary>
    public bool CanResume => HasSameManifests && datasets.TrueForAll(pair => ChangeIn(pair.Was, pair.Is) is null);

    /// <summary>Whether running again would write the same results.</summary>
    public bool IsSameRun =>
        earlier.Fingerprint == now.Fingerprint
        && DataChanges.Count == 0
        && HasSameCode
        && datasets.TrueForAll(pair => IsShownAlike(pair.Was, pair.Is));

    /// <summary>Whether the only change in the inputs is that real graphs have come in the place of stand-ins.</summary>
    public bool ReplacesStandIns =>
        changedFiles.Count == 0
        && datasets.Exists(pair => HasBecomeReal(pair.Was, pair.Is))
        && datasets.TrueForAll(pair => HasBecomeReal(pair.Was, pair.Is) || ChangeIn(pair.Was, pair.Is) is null);

    /// <summary>What sets the earlier run apart, to follow "an earlier run".</summary>
    public string Difference
    {
        get
        {
            if (!HasSameManifests)
            {
                return " of other manifests or options";
            }

            if (DataChanges.Count > 0)
            {
                return $" of other data: {DataChanges[0]}";
            }

            return HasSameCode ? "" : " by another build or backend";
        }
    }

    private bool HasSameCode =>
        earlier.Versions.Code == now.Versions.Code
        && earlier.Backend.Name == now.Backend.Name
        && earlier.Backend.Version == now.Backend.Version;

    private List<string> DataChanges =>
        [.. datasets.Select(pair => ChangeIn(pair.Was, pair.Is)).OfType<string>(), .. changedFiles];

    /// <summary>Of the manifests, of their graphs, and of the files of their external methods.</summary>
    public static string Fingerprint(IEnumerable<Manifest> manifests, IEnumerable<ExperimentRecord> experiments)
    {
        var lines = new List<string>();
        foreach (var (manifest, experiment) in manifests.Zip(experiments))
        {
            var graphs = string.Join(' ', experiment.Datasets.Select(dataset => dataset.GraphSha256));
            var files = string.Concat(experiment.MethodFiles.Select(file => $" {file.Sha256}"));
            lines.Add($"{manifest.Name} {manifest.Resolved.Line} {graphs}{files}");
        }

        return Names.Hash(string.Join('\n', lines));
    }

    /// <summary>Null if a dataset is as it was.</summary>
    public static string? ChangeIn(DatasetRecord was, DatasetRecord now)
    {
        if (was.StandsInFor != now.StandsInFor)
        {
            return was.StandsInFor is null ? $"{was.Name} was the real graph, and is a stand-in" : $"{now.Name} was a stand-in";
        }

        if (was.GraphSha256 != now.GraphSha256)
        {
            return $"the graph or the labels of {now.Name} have changed";
        }

        return was.HasOtherClassNames(now) ? $"the names of the classes of {now.Name} have changed" : null;
    }

    public static IEnumerable<string> ChangesIn(IReadOnlyList<MethodFileRecord> was, IReadOnlyList<MethodFileRecord> now) =>
        now.Except(was)
            .Where(file => was.Any(old => old.Describe() == file.Describe()))
            .Select(file => $"{file.Describe()} has changed");

    private static bool HasBecomeReal(DatasetRecord was, DatasetRecord now) => was.StandsInFor == now.Name;

    /// <summary>A catalog gives these, and so no manifest has them.</summary>
    private static bool IsShownAlike(DatasetRecord was, DatasetRecord now) => was.Title == now.Title && was.Group == now.Group;
}
