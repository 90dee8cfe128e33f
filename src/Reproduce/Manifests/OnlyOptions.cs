using Reproduce.Datasets;

namespace Reproduce.Manifests;

/// <summary>The <c>--only KEY=VALUE</c> options. Values of one key add up; different keys must all hold.</summary>
internal static class OnlyOptions
{
    private const string Experiment = "experiment";
    private const string Dataset = "dataset";
    private const string Method = "method";

    public static Manifest[] Apply(Manifest[] manifests, IEnumerable<string> options, IReadOnlyList<KnownName> catalog)
    {
        var wanted = options.SelectMany(Parse).ToLookup(option => option.Key, option => option.Value);
        string[] Wanted(string key, IEnumerable<KnownName> known) =>
            [.. wanted[key].Select(value => Find(key, value, [.. known]))];
        KnownName NameOf(DatasetSpec spec) =>
            new(spec.Name, spec.Title ?? catalog.FirstOrDefault(known => known.Name == spec.Name)?.Printed);

        var all = Array.ConvertAll(manifests, manifest => manifest.Common);
        var experiments = Wanted(Experiment, manifests.Select(manifest => new KnownName(manifest.Name, null)));
        var datasets = Wanted(Dataset, all.SelectMany(common => common.Datasets).Select(NameOf));
        var methods = Wanted(Method, all.SelectMany(common => common.Methods).Select(grid => grid.Method.KnownName));
        Manifest Narrow(Manifest manifest) =>
            manifest
                .Resolved.KeepingOnly(CommonKeys.OnlyDatasets, datasets)
                .KeepingOnly(CommonKeys.OnlyMethods, methods)
                .Read(manifest.Name);

        var kept = manifests
            .Where(manifest => experiments.Length == 0 || experiments.Contains(manifest.Name))
            .Select(Narrow)
            .Where(manifest => !manifest.Common.IsEmpty)
            .ToArray();
        BadInputException.ThrowUnless(
            kept.Length > 0,
            "`only` leaves nothing to run: no experiment has all that it names. Name less."
        );
        return kept;
    }

    private static IEnumerable<(string Key, string Value)> Parse(string option)
    {
        var parts = option.Split('=', 2);
        var key = parts[0].ToLowerInvariant().TrimEnd('s');
        BadInputException.ThrowUnless(
            parts.Length == 2 && key is Experiment or Dataset or Method,
            $"--only {option}: expected experiment=NAME, dataset=NAME or method=NAME."
        );
        return parts[1].Split(',', StringSplitOptions.TrimEntries).Select(value => (key, value));
    }

    private static string Find(string key, string value, KnownName[] known) =>
        KnownName.Find(value, known)
        ?? (key == Experiment ? KnownName.Find(Names.ForFile(value), known) : null)
        ?? throw new BadInputException(
            $"--only {key}={value}: this run has no such {key}.{Suggestion.For(value, known.Select(one => one.Name).Distinct())}"
        );
}
