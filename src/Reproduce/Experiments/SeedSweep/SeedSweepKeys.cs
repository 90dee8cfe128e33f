using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.SeedSweep;

internal sealed class SeedSweepKeys()
    : KindKeys<SeedSweepSettings>(
        "seed-sweep",
        "other manifests under several seeds: how often each claim holds",
        [Manifests, Seeds, Set],
        []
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

    public override SeedSweepSettings Read(Fields fields, CommonSettings common) => new(common.Seed, fields.Get(Seeds));

    public override void Check(Fields fields, CommonSettings common, Problems problems)
    {
        var settings = Read(fields, common);
        var last = (long)settings.FirstSeed + settings.Seeds - 1;
        if (last > int.MaxValue)
        {
            problems.Add(
                fields.LocationOf(CommonKeys.Seed),
                $"{settings.Seeds} seeds from {settings.FirstSeed} would end at {last}, and the largest is {int.MaxValue}. "
                    + "Lower `seed`."
            );
        }
    }
}
