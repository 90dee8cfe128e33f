using Reproduce.Formatting;

namespace Reproduce.Manifests;

/// <summary>The <c>--only KEY=VALUE</c> options. Values of one key add up; different keys must all hold.</summary>
internal static class Selection
{
    private const string Experiment = "experiment";
    private const string Dataset = "dataset";
    private const string Method = "method";

    public static Manifest[] Apply(Manifest[] manifests, IEnumerable<string> options)
    {
        var wanted = options.SelectMany(Parse).ToLookup(option => option.Key, option => option.Value);
        string[] Wanted(string key, IEnumerable<string> known) => [.. wanted[key].Select(value => Find(key, value, known))];

        var experiments = Wanted(Experiment, manifests.Select(manifest => manifest.Name));
        var datasets = Wanted(Dataset, manifests.SelectMany(manifest => manifest.Common.Datasets).Select(spec => spec.Name));
        var methods = Wanted(Method, manifests.SelectMany(manifest => manifest.Common.Methods).Select(grid => grid.Method.Name));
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

    private static string Find(string key, string value, IEnumerable<string> known) =>
        known.FirstOrDefault(name => name.Equals(value, StringComparison.OrdinalIgnoreCase))
        ?? known.FirstOrDefault(name => key == Experiment && name == Names.ForFile(value))
        ?? throw new BadInputException(
            $"--only {key}={value}: this run has no such {key}.{Suggestion.For(value, known.Distinct())}"
        );
}
