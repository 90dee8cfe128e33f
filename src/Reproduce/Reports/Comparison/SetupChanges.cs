using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>Something that reads differently in the two runs. Null stands for absent.</summary>
internal sealed record Change(string? Experiment, string What, string? A, string? B)
{
    /// <summary>
    /// Where the values are hashes: the file that differs, or else words for its content. Readers see only this.
    /// </summary>
    public string? Input { get; init; }

    public static Change OnlyIn(string experiment, string what, bool isInA) =>
        isInA ? new(experiment, what, "present", null) : new(experiment, what, null, "present");

    /// <summary>The names whose values are not the same in both lists.</summary>
    public static IEnumerable<Change> Between(
        string? experiment,
        IEnumerable<(string Name, string Value)> a,
        IEnumerable<(string Name, string Value)> b
    )
    {
        var first = a.ToLookup(fact => fact.Name, fact => fact.Value);
        var second = b.ToLookup(fact => fact.Name, fact => fact.Value);
        var names = first.Concat(second).Select(fact => fact.Key).Distinct();
        return names
            .Select(name => new Change(experiment, name, first[name].FirstOrDefault(), second[name].FirstOrDefault()))
            .Where(change => change.A != change.B);
    }
}

/// <summary>What differs in how two runs were made.</summary>
internal static class SetupChanges
{
    private const int HashDigits = 12;

    public static IEnumerable<Change> Of(RunRecord a, RunRecord b) => Change.Between(null, Facts(a), Facts(b));

    /// <summary>Those that both runs used, and that their versions define differently.</summary>
    public static IEnumerable<Change> OfDefinitions(ExperimentPair pair, RunRecord a, RunRecord b) =>
        Change
            .Between(pair.Name, Upgrade.Definitions(a, pair.A.Manifest), Upgrade.Definitions(b, pair.B.Manifest))
            .Where(change => change.A is not null && change.B is not null);

    public static List<Change> Of(ExperimentPair pair)
    {
        var changes = Change.Between(pair.Name, Settings(pair.A), Settings(pair.B)).ToList();
        changes.AddRange(OfMethodFiles(pair));
        if (pair.A.Manifest.Parts.Length > 0 && pair.B.Manifest.Parts.Length > 0)
        {
            var ofFirst = pair.A.Manifest.Resolved.ListedOfParts();
            changes.AddRange(Change.Between(pair.Name, ofFirst, pair.B.Manifest.Resolved.ListedOfParts()));
        }

        return [.. changes, .. pair.Datasets().SelectMany(graphs => OfDataset(pair, graphs.A, graphs.B))];
    }

    private static IEnumerable<Change> OfDataset(ExperimentPair pair, DatasetRecord a, DatasetRecord b)
    {
        Change Hashes(string what, string was, string now, string? file) =>
            new(pair.Name, $"SHA-256 of {what}", was[..HashDigits], now[..HashDigits])
            {
                Input = file is null ? what : Names.Shown(file),
            };

        // Only the graph's file has a hash of its own. If that and the manifest's entry are the same, the labels are not.
        var spec = Array.Find(pair.B.Manifest.Common.Datasets, dataset => dataset.Name == b.Name);
        var isSameEntry = pair.A.Manifest.Common.Datasets.Any(dataset => dataset.Identity == spec?.Identity);
        var labels = isSameEntry ? (spec as FileDataset)?.Options.LabelsFile : null;
        var changed = a.FileSha256 == b.FileSha256 ? labels : (spec as FileDataset)?.Path;
        if (a.GraphSha256 != b.GraphSha256)
        {
            yield return Hashes($"the graph {a.Name}", a.GraphSha256, b.GraphSha256, changed);
        }
        else if (a.HasOtherClassNames(b))
        {
            yield return Hashes($"the classes' names in {a.Name}", a.ClassesSha256!, b.ClassesSha256!, changed);
        }

        if (a.Splits is { } before && b.Splits is { } after && before != after)
        {
            var file = spec?.Splits is [SplitsInFile only] ? only.Path : null;
            yield return Hashes($"the splits of {a.Name}", before.Sha256, after.Sha256, file);
        }
    }

    /// <summary>Of the methods that both runs have.</summary>
    private static IEnumerable<Change> OfMethodFiles(ExperimentPair pair)
    {
        static IEnumerable<(string, string)> Files(ExperimentReport own, ExperimentReport other) =>
            from file in own.Results.MethodFiles
            where other.Manifest.MethodNamed(file.Method) is not null
            select (file.Describe(), file.Sha256[..HashDigits]);
        var changes = Change.Between(pair.Name, Files(pair.A, pair.B), Files(pair.B, pair.A));
        return changes.Select(change => change with { What = $"SHA-256 of {change.What}", Input = change.What });
    }

    private static (string, string)[] Facts(RunRecord run) =>
        [
            ("version", run.Versions.Reproduce),
            ("commit", run.Commit ?? "none"),
            ("runtime", run.Versions.Runtime),
            ("backend", $"{run.Backend.Name}: {run.Backend.Description}"),
        ];

    private static (string, string)[] Settings(ExperimentReport experiment) =>
        [("name", experiment.Name), .. experiment.Manifest.Resolved.Listed()];
}
