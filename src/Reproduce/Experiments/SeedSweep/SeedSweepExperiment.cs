using Reproduce.Analysis.Claims;
using Reproduce.Datasets;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.SeedSweep;

/// <summary>
/// Other manifests under several seeds, to see how often each of their claims holds, or without claims how their scores
/// move. The seeds go in waves, so that only the graphs and results of a few are held at once.
/// </summary>
internal sealed class SeedSweepExperiment : Experiment
{
    public const string Holds = "holds";
    public const string Inconclusive = "inconclusive";

    private const double WaveBytes = 200e6;

    private const double EdgeBytes = 40;

    private readonly SeedSweepSettings settings;
    private readonly Workload oneSeed;
    private readonly int seedsInAWave;

    /// <summary>The experiments of the present wave.</summary>
    private readonly List<ExperimentRun> runs;

    public SeedSweepExperiment(SeedSweepSettings settings, ExperimentContext context)
        : base(context)
    {
        this.settings = settings;
        runs = Start(settings.Seed, context.Loader.Store);
        context.Loader.Records.AddRange(AllDatasets());

        var drawnEdges = runs.SelectMany(run => run.Datasets)
            .Where(dataset => dataset.Drawn)
            .Sum(dataset => (double)dataset.Edges * (dataset.Family?.Draws ?? 1));
        var work = Workload.Sum(runs.ConvertAll(run => run.Workload));
        oneSeed = work with { HeldBytes = work.HeldBytes + (EdgeBytes * drawnEdges) };
        seedsInAWave = (int)Math.Clamp(WaveBytes / oneSeed.HeldBytes, 1, settings.Seeds);
    }

    public override IEnumerable<MethodFileRecord> MethodFiles => runs.SelectMany(run => run.Record.MethodFiles);

    /// <summary>A wave's first stage is the first of all its experiments, and so on.</summary>
    public override IEnumerable<Stage> Stages()
    {
        var stageNumber = 1;
        foreach (var wave in Enumerable.Range(settings.Seed, settings.Seeds).Chunk(seedsInAWave))
        {
            // The very first seed was started to check the manifests.
            foreach (var seed in wave.Where(seed => seed != settings.Seed))
            {
                runs.AddRange(Start(seed, Context.Loader.Store.ForAnotherSeed()));
            }

            while (runs.Exists(run => run.Stage is not null))
            {
                yield return new Stage($"stage {stageNumber++}", [.. runs.SelectMany(run => run.Stage?.Units ?? [])]);
                AdvanceAll();
            }

            Recorded.Trials.AddRange(runs.SelectMany(TrialsOf));
            runs.Clear();
        }
    }

    public override Workload Forecast(Stage first) =>
        oneSeed with
        {
            Seconds = settings.Seeds * oneSeed.Seconds,
            HeldBytes = seedsInAWave * oneSeed.HeldBytes,
            LargeCount = seedsInAWave * oneSeed.LargeCount,
            CacheBytes = settings.Seeds * oneSeed.CacheBytes,
        };

    protected override IUnitTask TaskOf(StageName stage, Dataset dataset) =>
        throw new InvalidOperationException("A sweep has only the units of its parts.");

    private List<ExperimentRun> Start(int seed, DatasetStore store) =>
        ExperimentKinds.StartAll(Context.Manifest.Parts.Select(part => part.WithSeed(seed)), store, $"{Context.Folder}/");

    /// <summary>Two manifests may each have a graph of their own under one name.</summary>
    private List<DatasetRecord> AllDatasets()
    {
        var all = new List<DatasetRecord>();
        foreach (var run in runs)
        {
            foreach (var dataset in run.Datasets.Except(all).ToList())
            {
                var isNameTaken = all.Exists(other => other.Name == dataset.Name);
                all.Add(isNameTaken ? dataset with { Name = $"{run.Manifest.Name}/{dataset.Name}" } : dataset);
            }
        }

        return all;
    }

    private void AdvanceAll()
    {
        foreach (var run in runs.Where(run => run.Stage is not null))
        {
            run.Advance();
            BadInputException.ThrowUnless(run.Error is null, $"In {run.Manifest.Name}: {run.Error}");
        }

        // Most refusals are the same under every seed.
        Recorded.Refusals.AddRange([.. runs.SelectMany(run => run.Record.Refusals).Except(Recorded.Refusals)]);
    }

    private static List<Trial> TrialsOf(ExperimentRun run)
    {
        var verdicts = Verdicts(run).ToList();
        return verdicts.Count > 0 ? verdicts : [.. MeanScores(run)];
    }

    /// <summary>A cell with one value keeps no parameter, as tuning may choose another under each seed.</summary>
    private static IEnumerable<Trial> MeanScores(ExperimentRun run)
    {
        var seed = run.Manifest.Common.Seed;
        var samples = run.Results.Where(Trial.Evaluation, null);
        foreach (var cell in samples.GroupBy(sample => (sample.Dataset, sample.Method, sample.Condition, sample.Metric)))
        {
            var (dataset, method, condition, metric) = cell.Key;
            var where = $"{run.Manifest.Name}/{dataset}";
            foreach (var sample in cell)
            {
                var parameter = cell.Count() > 1 ? sample.Parameter : null;
                yield return new(Trial.AcrossSeeds, where, method, parameter, condition, seed, metric, sample.Mean);
            }
        }
    }

    private static IEnumerable<Trial> Verdicts(ExperimentRun run)
    {
        foreach (var claim in Rules.Judge(run.Manifest, run.Results).Where(claim => claim.Verdict != Verdict.NotChecked))
        {
            var holds = new Trial(Trial.Evaluation, claim.Experiment, "", null, claim.Name, run.Manifest.Common.Seed, Holds, 0);
            yield return holds with { Value = claim.Verdict == Verdict.Reproduced ? 1 : 0 };
            yield return holds with { Metric = Inconclusive, Value = claim.Verdict == Verdict.Inconclusive ? 1 : 0 };
        }
    }
}
