using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Experiments;

/// <summary>An experiment on its way through its stages. Making one loads its graphs and plans its first stage.</summary>
internal sealed class ExperimentRun
{
    private readonly IEnumerator<Stage> stages;

    public ExperimentRun(Manifest manifest, DatasetStore store)
    {
        (Experiment, Work) = (manifest.Kind.Create(manifest), new Workspace(store, manifest));
        stages = Experiment.Run(Work).GetEnumerator();
        Advance();
    }

    public Experiment Experiment { get; }

    public Manifest Manifest => Experiment.Manifest;

    public Workspace Work { get; }

    /// <summary>The units to do next; null once it has finished or failed.</summary>
    public Stage? Stage { get; private set; }

    public string? Error { get; private set; }

    public ExperimentRecord Record =>
        new(
            Manifest.Name,
            Manifest.Kind.Name,
            Error is not null ? RunRecord.Failed
                : Stage is null ? RunRecord.Finished
                : RunRecord.Running,
            Manifest.Seed,
            Work.Datasets,
            Error
        );

    /// <summary>Starts every experiment, or reports what is wrong with any of their graphs.</summary>
    public static List<ExperimentRun> StartAll(IEnumerable<Manifest> manifests, DatasetStore store)
    {
        var (runs, problems) = (new List<ExperimentRun>(), new Manifests.Problems());
        foreach (var manifest in manifests)
        {
            try
            {
                runs.Add(new(manifest, store));
            }
            catch (BadInputException error)
            {
                problems.Add(error);
            }
        }

        problems.ThrowIfAny();
        return runs;
    }

    /// <summary>Takes in a stage whose units have all been tried, and plans the next.</summary>
    public void Advance()
    {
        var units = Stage?.Units ?? [];
        if (units.Where(unit => !unit.IsDone).ToArray() is [var first, .. var others])
        {
            (Stage, Error) = (
                null,
                $"{first.Name} failed{(others.Length > 0 ? $", as did {others.Length} more" : "")}: {first.Error}"
            );
        }
        else if (Error is null)
        {
            Stage = stages.MoveNext() ? stages.Current : null;
            Work.Trials.AddRange(units.Select(unit => unit.Certificate()).OfType<Trial>());
        }
    }
}
