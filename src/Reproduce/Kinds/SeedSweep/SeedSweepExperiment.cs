using Reproduce.Claims;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Results;
using Reproduce.Settings;
using Reproduce.Stages;

namespace Reproduce.Kinds.SeedSweep;

/// <param name="FirstSeed">The seeds count up from this one.</param>
/// <param name="Seeds">How many there are.</param>
/// <param name="Manifests">Files, or the names of the tool's own experiments.</param>
/// <param name="Overrides">Changes to those, each as <c>--set</c> takes it.</param>
internal sealed record SeedSweepSettings(int FirstSeed, int Seeds, string[] Manifests, string[] Overrides) : IKindSettings
{
    public string Metric => SeedSweepExperiment.Holds;
}

/// <summary>Other manifests under several seeds, to see how often each of their claims holds.</summary>
internal sealed class SeedSweepExperiment : IExperiment
{
    public const string Holds = "holds";
    public const string Inconclusive = "inconclusive";

    private readonly List<ExperimentRun> runs = [];

    public SeedSweepExperiment(SeedSweepSettings settings, DatasetLoader loader)
    {
        var problems = new Problems { KnownDatasets = loader.Store.Catalog.Names };
        foreach (var seed in Enumerable.Range(settings.FirstSeed, settings.Seeds))
        {
            foreach (var manifest in SeedSweepKeys.LoadParts(settings, seed, problems))
            {
                runs.Add(ExperimentKinds.Start(manifest, loader.Store));
            }
        }

        problems.ThrowIfAny();
        loader.Records.AddRange(runs.SelectMany(run => run.Datasets).DistinctBy(dataset => dataset.Name));
    }

    /// <summary>Its first stage is the first of all those experiments, and so on.</summary>
    public IReadOnlyList<Func<ExperimentResults, Stage>> Stages =>
        [.. Enumerable.Range(1, runs.Max(run => run.StageCount)).Select(Round)];

    private Func<ExperimentResults, Stage> Round(int number) =>
        _ => new Stage($"stage {number}", [.. runs.SelectMany(run => run.Stage?.Units ?? [])], _ => AdvanceAll());

    /// <summary>The verdicts are the sweep's trials, once every experiment has finished.</summary>
    private List<Trial> AdvanceAll()
    {
        foreach (var run in runs.Where(run => run.Stage is not null))
        {
            run.Advance();
        }

        return runs.Exists(run => run.Stage is not null) ? [] : [.. runs.SelectMany(Verdicts)];
    }

    private static IEnumerable<Trial> Verdicts(ExperimentRun run)
    {
        foreach (var claim in Rules.Judge(run.Manifest, run.Results).Where(claim => claim.Verdict != Verdict.NotChecked))
        {
            Trial Whether(string metric, Verdict verdict) =>
                new(
                    Trial.Evaluation,
                    claim.Experiment,
                    "",
                    null,
                    claim.Name,
                    run.Manifest.Common.Seed,
                    metric,
                    claim.Verdict == verdict ? 1 : 0
                );
            yield return Whether(Holds, Verdict.Reproduced);
            yield return Whether(Inconclusive, Verdict.Inconclusive);
        }
    }
}
