using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;
using Reproduce.Results;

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

    protected override string Metric => SeedSweepFindings.Holds;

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

        foreach (var run in runs)
        {
            foreach (var claim in run.Experiment.Judge(run.Work.Results).Where(claim => claim.Verdict != Verdict.NotChecked))
            {
                var trial = new Trial(Trial.Evaluation, claim.Experiment, "", null, claim.Name, run.Manifest.Seed, Metric, 0);
                work.Trials.Add(trial with { Value = claim.Verdict == Verdict.Reproduced ? 1 : 0 });
                work.Trials.Add(trial with { Metric = SeedSweepFindings.Inconclusive, Value = claim.Verdict == Verdict.Inconclusive ? 1 : 0 });
            }
        }
    }

    public override Findings Analyse(Evidence evidence) => SeedSweepFindings.Of(evidence.Results, Manifest["seeds"].Integer);

    private static YamlValue Locate(YamlValue name, Problems problems) =>
        Path.HasExtension(name.Text) ? Shape.File.Check(name, problems) : name;

    private static Manifest[] Parts(Manifest sweep, int seed, Problems problems)
    {
        Override[] overrides = [.. sweep["set"].Texts.Append($"seed={seed}").Select(Override.Parse)];
        return new ManifestLoader(problems, overrides) { RefusedKind = Name }.ReadAll(sweep["manifests"].Texts);
    }
}
