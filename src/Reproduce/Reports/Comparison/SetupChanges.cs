using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>Something that reads differently in the two runs. Null stands for absent.</summary>
internal sealed record Change(string? Experiment, string What, string? A, string? B)
{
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
        changes.AddRange(Change.Between(pair.Name, MethodFiles(pair.A), MethodFiles(pair.B)));

        if (pair.A.Manifest.Parts.Length > 0 && pair.B.Manifest.Parts.Length > 0)
        {
            var ofFirst = pair.A.Manifest.Resolved.ListedOfParts();
            changes.AddRange(Change.Between(pair.Name, ofFirst, pair.B.Manifest.Resolved.ListedOfParts()));
        }

        foreach (var (first, second) in pair.Datasets().Where(graphs => graphs.A.GraphSha256 != graphs.B.GraphSha256))
        {
            var what = $"SHA-256 of the graph {first.Name}";
            changes.Add(new Change(pair.Name, what, first.GraphSha256[..HashDigits], second.GraphSha256[..HashDigits]));
        }

        foreach (var (first, second) in pair.Datasets().Where(graphs => graphs.A.HasOtherClassNames(graphs.B)))
        {
            var what = $"SHA-256 of the classes' names in {first.Name}";
            changes.Add(new Change(pair.Name, what, first.ClassesSha256![..HashDigits], second.ClassesSha256![..HashDigits]));
        }

        foreach (var (first, second) in pair.Datasets())
        {
            if (first.Splits is { } was && second.Splits is { } now && was != now)
            {
                var what = $"SHA-256 of the splits of {first.Name}";
                changes.Add(new Change(pair.Name, what, was.Sha256[..HashDigits], now.Sha256[..HashDigits]));
            }
        }

        return changes;
    }

    private static (string, string)[] Facts(RunRecord run) =>
        [
            ("version", run.Versions.Reproduce),
            ("commit", run.Commit ?? "none"),
            ("runtime", run.Versions.Runtime),
            ("backend", $"{run.Backend.Name}: {run.Backend.Description}"),
        ];

    private static IEnumerable<(string, string)> MethodFiles(ExperimentReport experiment) =>
        experiment.Results.MethodFiles.Select(file => ($"SHA-256 of {file.Describe()}", file.Sha256[..HashDigits]));

    private static (string, string)[] Settings(ExperimentReport experiment) =>
        [("name", experiment.Name), .. experiment.Manifest.Resolved.Listed()];
}
