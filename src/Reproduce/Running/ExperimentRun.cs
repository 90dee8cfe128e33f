using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Running;

/// <summary>An experiment on its way through its stages. It keeps the trials, and plans each stage from those before.</summary>
internal sealed class ExperimentRun
{
    private readonly DatasetLoader loader;
    private readonly Queue<Func<ExperimentResults, Stage>> plans;
    private readonly FamilyResults families;
    private readonly MethodFileRecord[] files;
    private readonly List<Trial> trials = [];
    private readonly List<Refusal> refusals = [];
    private readonly List<Trial> partitions = [];
    private List<NodeResult>? nodes;

    public ExperimentRun(Manifest manifest, IExperiment experiment, DatasetLoader loader)
    {
        Manifest = manifest;
        this.loader = loader;
        families = new FamilyResults(loader.Draws);
        plans = new(experiment.Stages);
        StageCount = plans.Count;
        files = [.. MethodFiles.Of(manifest.Common.Methods, loader.GraphNames).Union(experiment.MethodFilesOfParts)];
        Stage = PlanNext();
        Workload = experiment.Forecast(Stage!);
    }

    public Manifest Manifest { get; }

    public Workload Workload { get; }

    /// <summary>The most stages that it may have.</summary>
    public int StageCount { get; }

    /// <summary>The units to do next; null once it has finished or failed.</summary>
    public Stage? Stage { get; private set; }

    public string? Error { get; private set; }

    public IReadOnlyList<DatasetRecord> Datasets => loader.Records;

    public ExperimentResults Results =>
        new([.. trials], loader.Records, loader.Drawings)
        {
            Refusals = [.. refusals],
            Nodes = nodes,
            Partitions = partitions,
        };

    public ExperimentRecord Record =>
        new(Manifest.Name, Manifest.Kind, Status, Manifest.Common.Seed, Datasets, Error)
        {
            Refusals = [.. refusals],
            MethodFiles = files,
        };

    private string Status
    {
        get
        {
            if (Error is not null)
            {
                return RunRecord.Failed;
            }

            return Stage is null ? RunRecord.Finished : RunRecord.Running;
        }
    }

    /// <summary>Takes in the present stage, whose units have all been tried, and plans the next.</summary>
    public void Advance()
    {
        var stage = Stage ?? throw new InvalidOperationException($"{Manifest.Name} has no stage left.");
        var failed = stage.Units.Where(unit => !unit.IsDone).ToList();
        if (failed.Count > 0)
        {
            var others = failed.Count > 1 ? $", as did {failed.Count - 1} more" : "";
            Error = $"{failed[0].Name} failed{others}: {failed[0].Error}";
            Stage = null;
            return;
        }

        try
        {
            TakeIn(stage);
            Stage = PlanNext();
        }
        catch (BadInputException error)
        {
            // Only now does a sweep draw the graphs of later seeds, or tuning say which stored matrices are needed.
            Error = error.Message;
            Stage = null;
        }
    }

    private void TakeIn(Stage stage)
    {
        WorkUnit[] measured = [.. stage.Units.Where(unit => !unit.IsRefused)];
        trials.AddRange(families.Pool(stage.Trials(measured)));
        partitions.AddRange(families.Pool(stage.Partitions(measured)));
        nodes = stage.Nodes?.Invoke(measured).ToList();
        refusals.AddRange(families.Pool(stage.Refusals([.. stage.Units.Where(unit => unit.IsRefused)])));
        foreach (var unit in stage.Units)
        {
            if (unit.Result.CertifiedGap is { } gap)
            {
                trials.Add(unit.ToTrial(Trial.Certificate, "gap", gap));
            }
        }
    }

    /// <summary>A stage without units is passed over.</summary>
    private Stage? PlanNext()
    {
        while (plans.TryDequeue(out var plan))
        {
            var stage = plan(Results);
            var protocol = $"{Manifest.Resolved.Protocol}\n{stage.Name}";
            var origin = new UnitOrigin(Manifest.Name, Manifest.Common.Seed, stage.Name);
            foreach (var unit in stage.Units)
            {
                MethodFiles.RequireStored(unit);

                // The units of a sweep already have those of their own experiment.
                unit.Protocol ??= protocol;
                unit.Origin = unit.Origin is { } part ? part with { Experiment = $"{Manifest.Name}/{part.Experiment}" } : origin;
            }

            if (stage.Units.Count > 0)
            {
                return stage;
            }

            refusals.AddRange(families.Pool(stage.Refusals([])));
        }

        return null;
    }
}
