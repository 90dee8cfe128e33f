using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Kinds.SeedSweep;

internal static class SeedSweepKeys
{
    public static ExperimentKind Kind { get; } =
        new(
            Name,
            "other manifests under several seeds: how often each claim holds",
            [
                Key.Required(
                    "manifests",
                    Shape.ListOf(Shape.Text.Then(Locate)),
                    "Manifest files, relative to this one, or the names of the paper's experiments."
                ),
                new("seeds", Shape.Whole(1, 1000), "How many seeds, counting up from `seed`.", "10"),
                new("set", Shape.ListOf(Shape.Text, 0), "Overrides for those manifests, each as --set takes it.", "[]"),
            ],
            [],
            Read,
            (settings, loader) => new SeedSweepExperiment((SeedSweepSettings)settings, loader),
            (settings, scores) => SeedSweepReport.Of((SeedSweepSettings)settings, scores)
        )
        {
            Check = (manifest, problems) => LoadParts(Read(manifest), manifest.Seed, problems),
        };

    private static SeedSweepSettings Read(Manifest m) =>
        new(m.Seed, m["seeds"].Integer, m["manifests"].Texts, m["set"].Texts);

    private const string Name = "seed-sweep";

    public static Manifest[] LoadParts(SeedSweepSettings settings, int seed, Problems problems)
    {
        Override[] overrides = [.. settings.Overrides.Append($"seed={seed}").Select(Override.Parse)];
        return new ManifestLoader(problems, overrides) { RefusedKind = Name }.ReadAll(settings.Manifests);
    }

    private static YamlValue Locate(YamlValue name, Problems problems) =>
        Path.HasExtension(name.Text) ? Shape.File.Check(name, problems) : name;
}
