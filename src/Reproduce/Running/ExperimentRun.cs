using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods.External;
using Reproduce.Results;

namespace Reproduce.Running;

/// <summary>An experiment on its way through its stages.</summary>
internal sealed class ExperimentRun
{
    private readonly Experiment experiment;
    private readonly IEnumerator<Stage> stages;
    private readonly MethodFileRecord[] files;
    private readonly ProgramRecord[] programs;
    private readonly SortedSet<string> randomMethods = new(StringComparer.Ordinal);

    public ExperimentRun(Experiment experiment)
    {
        this.experiment = experiment;
        files = [.. experiment.MethodFiles.Distinct()];
        programs = [.. ExternalFiles.Programs(Manifest.AllMethods).Distinct()];
        stages = experiment.Stages().GetEnumerator();
        Stage = NextStage();
        Workload = experiment.Forecast(Stage!);
    }

    public Manifest Manifest => experiment.Context.Manifest;

    public Workload Workload { get; }

    /// <summary>The units to do next; null once it has finished or failed.</summary>
    public Stage? Stage { get; private set; }

    /// <summary>About what will follow that stage. Null if nothing does.</summary>
    public Stage? WaitingStage => Stage is null ? null : experiment.GuessAfter(Stage);

    public string? Error { get; private set; }

    public IReadOnlyList<DatasetRecord> Datasets => experiment.Context.Loader.Records;

    /// <summary>None for a sweep, whose parts have them.</summary>
    public IReadOnlyList<Dataset> Graphs => experiment.Context.Loader.Graphs;

    public ExperimentResults Results => experiment.Recorded.Pooled();

    public ExperimentRecord Record =>
        new(Manifest.Name, Manifest.Kind, Status, Manifest.Common.Seed, Datasets, Error)
        {
            Refusals = experiment.Recorded.PooledRefusals,
            MethodFiles = files,
            Programs = programs,
            RandomMethods = [.. randomMethods],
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

    /// <summary>Lets the experiment go on, now that all the units of its stage have been tried.</summary>
    public void Advance()
    {
        var done = Stage ?? throw new InvalidOperationException($"{Manifest.Name} has no stage left.");
        Stage = null;
        var failed = done.Units.Where(unit => !unit.IsDone).ToList();
        if (failed.Count > 0)
        {
            var others = failed.Count > 1 ? $", as did {failed.Count - 1} more" : "";
            Error = $"{failed[0].Name} failed{others}: {failed[0].Failure?.Message}";
            return;
        }

        randomMethods.UnionWith(done.Units.Where(unit => unit.Result.IsRandom).Select(unit => unit.Point.Method.Name));

        // A sweep's units belong to its parts.
        var timed = done.Units.Where(unit => unit.Result.Seconds is not null && Manifest.Parts.Length == 0);
        experiment.Recorded.Times.AddRange(timed.Select(unit => unit.ToTime()));
        try
        {
            Stage = NextStage();
        }
        catch (BadInputException error)
        {
            // Some input is first read now, such as the graphs of a sweep's later seeds.
            Error = error.Message;
        }

        foreach (var unit in done.Units.Where(unit => unit.Result.CertifiedGap is not null))
        {
            experiment.Recorded.Trials.Add(unit.ToTrial(Trial.Certificate, "gap", unit.Result.CertifiedGap!.Value));
        }
    }

    /// <summary>A stage without units is passed over.</summary>
    private Stage? NextStage()
    {
        while (stages.MoveNext())
        {
            foreach (var unit in stages.Current.Units)
            {
                ExternalFiles.RequireStored(unit.Point, unit.Dataset);
            }

            if (stages.Current.Units.Count > 0)
            {
                return stages.Current;
            }
        }

        return null;
    }
}
