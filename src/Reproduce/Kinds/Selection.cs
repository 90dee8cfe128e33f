using Reproduce.Formatting;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;
using Reproduce.Settings;

namespace Reproduce.Kinds;

/// <summary>The <c>--only KEY=VALUE</c> options. Values of one key add up; different keys must all hold.</summary>
internal static class Selection
{
    private static readonly string[] Keys = ["experiment", "dataset", "method"];

    public static Manifest[] Apply(Manifest[] manifests, IEnumerable<string> options)
    {
        var wanted = options
            .SelectMany(option =>
                option.Split('=', 2) is [var key, var values] && Keys.Contains(key.ToLowerInvariant().TrimEnd('s'))
                    ? values
                        .Split(',', StringSplitOptions.TrimEntries)
                        .Select(value => (Key: key.ToLowerInvariant().TrimEnd('s'), Value: value))
                    : throw new BadInputException($"--only {option}: expected experiment=NAME, dataset=NAME or method=NAME.")
            )
            .ToLookup(pair => pair.Key, pair => pair.Value);
        string[] Resolve(string key, IEnumerable<string> known) =>
            [
                .. wanted[key]
                    .Select(value =>
                        known.FirstOrDefault(name => name.Equals(value, StringComparison.OrdinalIgnoreCase))
                        ?? throw new BadInputException(
                            $"--only {key}={value}: this run has no such {key}.{Suggestion.For(value, known.Distinct())}"
                        )
                    ),
            ];

        var experiments = Resolve("experiment", manifests.Select(manifest => manifest.Name));
        var datasets = Resolve("dataset", manifests.SelectMany(manifest => manifest.Datasets).Select(spec => spec.Name));
        var methods = Resolve(
            "method",
            manifests.SelectMany(manifest => manifest.Methods).Select<MethodGrid, string>(grid => grid.Method.Name)
        );
        Manifest[] kept =
        [
            .. manifests
                .Where(manifest => experiments.Length == 0 || experiments.Contains(manifest.Name))
                .Select(manifest => Narrow(Narrow(manifest, "datasets", datasets), "methods", methods))
                .Where(manifest => !manifest.IsEmpty),
        ];
        return kept.Length > 0
            ? kept
            : throw new BadInputException("`only` leaves nothing to run: no experiment has all that it names. Name less.");
    }

    private static Manifest Narrow(Manifest manifest, string list, string[] names)
    {
        var place = new Place("--only");
        var only = (manifest.Root.Find("only") ?? new Mapping(place, [])).With(
            list,
            new Sequence(place, [.. names.Select(name => new Scalar(place, name, IsQuoted: true))])
        );
        return names.Length == 0 ? manifest : manifest with { Root = manifest.Root.With("only", only) };
    }
}
