using Reproduce.Analysis;
using Reproduce.Documents;
using Reproduce.Manifests;
using Reproduce.Results;
using Reproduce.Storage;

namespace Reproduce.Experiments.SeedSweep;

/// <summary>Other manifests under several seeds, to see how often each of their claims holds.</summary>
internal sealed class SeedSweepExperiment(Manifest manifest) : Experiment(manifest)
{
    private const string Name = "seed-sweep";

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
            manifest => new SeedSweepExperiment(manifest)
        )
        {
            Check = (manifest, problems) => Parts(manifest, manifest.Seed, problems),
        };

    protected override string Metric => "holds";

    public override IEnumerable<Stage> Run(Workspace work)
    {
        var problems = new Problems { KnownDatasets = work.Store.Catalog.Names };
        var runs = Enumerable
            .Range(Manifest.Seed, Manifest["seeds"].Integer)
            .SelectMany(seed => Parts(Manifest, seed, problems))
            .Select(part => new ExperimentRun(part, work.Store))
            .ToList();
        problems.ThrowIfAny();
        work.Datasets.AddRange(runs.SelectMany(run => run.Work.Datasets).DistinctBy(dataset => dataset.Name));
        for (var round = 1; runs.Exists(run => run.Stage is not null); round++)
        {
            yield return new($"stage {round}", [.. runs.SelectMany(run => run.Stage?.Units ?? [])]);
            runs.ForEach(run => run.Advance());
        }

        work.Trials.AddRange(
            from run in runs
            from claim in run.Experiment.Judge(run.Work.Results)
            where claim.Holds is not null
            select new Trial(
                Trial.Evaluation,
                claim.Experiment,
                "",
                null,
                claim.Name,
                run.Manifest.Seed,
                Metric,
                claim.Holds == true ? 1 : 0
            )
        );
    }

    public override Findings Analyse(Evidence evidence)
    {
        var (claims, seeds) = (evidence.Scores(), Manifest["seeds"].Integer);
        string Failures(Sample claim) =>
            string.Join(
                ", ",
                evidence
                    .Results.Trials.Where(trial =>
                        trial is { Metric: "holds", Value: 0 }
                        && (trial.Dataset, trial.Condition) == (claim.Dataset, claim.Condition)
                    )
                    .Select(trial => trial.Repeat)
            );
        Table Listing(string name, string caption, IEnumerable<Sample> rows) =>
            new(
                name,
                caption,
                ["Experiment", "Claim", "Holds", "Differs under seeds"],
                [
                    .. rows.Select(claim =>
                        Table.Row(
                            claim.Dataset,
                            claim.Condition,
                            $"{claim.Values.Sum()} of {claim.Values.Length}",
                            Failures(claim)
                        )
                    ),
                ]
            )
            {
                TextColumns = 2,
            };

        Sample[] fragile = [.. claims.Where(claim => claim.Mean < 1).OrderBy(claim => claim.Mean)];
        return new(
            [
                new Paragraph(
                    $"{claims.Length - fragile.Length} of {Numbers.Count(claims.Length, "checked claim")} hold under all of {Numbers.Count(seeds, "seed")}."
                ),
                Listing("fragile-claims", "The claims that differ under some seed.", fragile),
                Listing("all-claims", "How often each claim holds.", claims) with
                {
                    IsDetail = true,
                },
            ],
            ("claims that always hold", $"{claims.Length - fragile.Length}")
        );
    }

    private static YamlValue Locate(YamlValue name, Problems problems) =>
        Path.HasExtension(name.Text) ? Shape.File.Check(name, problems) : name;

    private static Manifest[] Parts(Manifest sweep, int seed, Problems problems)
    {
        Override[] overrides = [.. sweep["set"].Texts.Append($"seed={seed}").Select(Override.Parse)];
        return new ManifestLoader(problems, overrides) { RefusedKind = Name }.ReadAll(sweep["manifests"].Texts);
    }
}
