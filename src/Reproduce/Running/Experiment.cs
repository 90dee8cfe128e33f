using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Methods.External;
using Reproduce.Results;

namespace Reproduce.Running;

/// <summary>What an experiment of any kind starts from.</summary>
/// <param name="Manifest">Its settings.</param>
/// <param name="Loader">Its graphs.</param>
/// <param name="Folder">Where the results folder keeps its manifest. For a sweep's part, it is SWEEP/PART.</param>
internal sealed record ExperimentContext(Manifest Manifest, DatasetLoader Loader, string Folder);

/// <summary>Units that depend on none of each other.</summary>
internal sealed record Stage(string Name, IReadOnlyList<WorkUnit> Units)
{
    /// <summary>Once it is done, the units that gave numbers.</summary>
    public WorkUnit[] Measured => [.. Units.Where(unit => !unit.IsRefused)];

    public IEnumerable<Refusal> Refusals => Units.Where(unit => unit.IsRefused).Select(unit => unit.ToRefusal(Name));
}

/// <summary>One manifest's protocol. Making it loads its graphs, and refuses all that can be refused.</summary>
internal abstract class Experiment(ExperimentContext context)
{
    private readonly string protocol = context.Manifest.Resolved.Protocol;

    public ExperimentContext Context => context;

    public RecordedResults Recorded { get; } = new(context.Loader);

    /// <summary>The files that its external methods read.</summary>
    public virtual IEnumerable<MethodFileRecord> MethodFiles =>
        ExternalFiles.Of(context.Manifest.Common.Methods, context.Loader.Graphs);

    /// <summary>
    /// The protocol. At each <c>yield return</c> it waits until all the units of that stage are done, and then goes on to
    /// record their trials, and to plan the next stage from them.
    /// </summary>
    public abstract IEnumerable<Stage> Stages();

    /// <summary>What all its stages will take, as far as can be told before the first has run.</summary>
    public virtual Workload Forecast(Stage first) => Workload.Of([.. first.Units, .. GuessAfter(first)?.Units ?? []]);

    /// <summary>About what will follow a stage. Null if nothing does.</summary>
    public Stage? GuessAfter(Stage stage) => GuessLastStage() is { } last && last.Name != stage.Name ? last : null;

    /// <summary>These need no earlier results, so a Slurm task can plan its own units again.</summary>
    public List<WorkUnit> Units(StageName stage, Dataset dataset, IEnumerable<GridPoint> points)
    {
        var task = TaskOf(stage, dataset);
        var origin = new UnitOrigin(context.Folder, context.Manifest.Common.Seed, stage);
        List<WorkUnit> units = [.. points.Select(point => new WorkUnit(dataset, point, task, origin, protocol))];
        foreach (var method in units.Where(unit => unit.Cost.HasMatrix).Select(unit => unit.Point.Method).Distinct())
        {
            var nodes = method.NodesOfMatrix(dataset.Outline);
            if (nodes > Limits.MatrixNodes)
            {
                throw new BadInputException($"{dataset.Name}, for {method.Name}: {Limits.TooManyPairs(nodes)}");
            }
        }

        return units;
    }

    /// <summary>A stage with a unit for each of the points on each of the graphs.</summary>
    protected Stage Plan(string stage, IEnumerable<Dataset> datasets, Func<Dataset, IEnumerable<GridPoint>> pointsOn) =>
        new(stage, [.. datasets.SelectMany(dataset => Units(new StageName(stage), dataset, pointsOn(dataset)))]);

    /// <summary>What the units of a stage do on a graph.</summary>
    protected abstract IUnitTask TaskOf(StageName stage, Dataset dataset);

    /// <summary>For an experiment whose last stage waits for the results of an earlier one.</summary>
    protected virtual Stage? GuessLastStage() => null;
}
