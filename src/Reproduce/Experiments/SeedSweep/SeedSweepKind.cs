using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.SeedSweep;

/// <summary>There are so many seeds, counting up from the manifest's.</summary>
internal sealed record SeedSweepSettings(CommonSettings Common, int Seeds) : KindSettings(Common, SeedSweepExperiment.Holds);

internal sealed class SeedSweepKind()
    : ExperimentKind<SeedSweepSettings>(
        "seed-sweep",
        "other manifests under several seeds: how often each claim holds",
        [Manifests, Seeds, Set],
        [],
        (settings, context) => new SeedSweepExperiment(settings, context),
        SeedSweepReport.Of
    )
{
    private static readonly Key<string[]> Manifests = Key.Required(
        "manifests",
        Types.ListOf(Types.FileOrName),
        "Manifest files, relative to this one, or the names of the paper's experiments."
    );

    private static readonly Key<int> Seeds = Key.WithDefault(
        "seeds",
        "10",
        Types.Whole(1, 1000),
        "How many seeds, counting up from `seed`."
    );

    private static readonly Key<string[]> Set = Key.WithDefault(
        "set",
        "[]",
        Types.ListOf(Types.Text, 0),
        "Overrides for those manifests, each as --set takes it."
    );

    public override PartKeys PartKeys => new(Manifests, Set);

    public override SeedSweepSettings Read(Fields fields, CommonSettings common) => new(common, fields.Get(Seeds));

    public override void Check(Fields fields, CommonSettings common, Problems problems)
    {
        var settings = Read(fields, common);
        var last = (long)settings.Seed + settings.Seeds - 1;
        if (last > int.MaxValue)
        {
            problems.Add(
                fields.LocationOf(CommonKeys.Seed),
                $"{settings.Seeds} seeds from {settings.Seed} would end at {last}, and the largest is {int.MaxValue}. "
                    + "Lower `seed`."
            );
        }
    }
}
