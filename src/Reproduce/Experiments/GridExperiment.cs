using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments;

/// <summary>The simplest protocol: one stage, which measures the distances at every point of every grid on every graph.</summary>
/// <param name="context">Its manifest and graphs.</param>
/// <param name="drawsGraphs">Whether its figures show the graphs themselves.</param>
internal abstract class GridExperiment(ExperimentContext context, bool drawsGraphs) : Experiment(context)
{
    private readonly Dataset[] datasets = context.Loader.Load(context.Manifest.Common.Datasets, drawsGraphs);

    protected virtual string StageName => Trial.Evaluation;

    public override IEnumerable<Stage> Stages()
    {
        var stage = Plan(StageName, datasets, dataset => Context.Manifest.Common.Methods.PointsOn(dataset.Weights));
        yield return stage;
        Recorded.Trials.AddRange(stage.Measured.SelectMany(TrialsOf));
        Recorded.Refusals.AddRange(stage.Refusals);
    }

    /// <summary>By default each measurement is one number, and becomes a trial with its name as the metric.</summary>
    protected virtual IEnumerable<Trial> TrialsOf(WorkUnit unit) =>
        unit.Result.Names.Select(metric => unit.ToTrial(Trial.Evaluation, metric, unit.Result[metric].Single()));
}

/// <summary>Measures a method's distances, with the rows in the order of the dataset's nodes.</summary>
internal sealed class DistancesTask(Func<SquareMatrix, Measurements> measure, CostEstimate? cost = null) : IUnitTask
{
    /// <summary>Putting a matrix back in order takes a second one, and what is measured on it may take a third.</summary>
    public CostEstimate Cost(GridPoint point) => (cost ?? new()) with { Matrices = 3 };

    public Measurements Run(MethodCall call)
    {
        using var distances = call.DistancesByNode();
        return measure(distances);
    }
}
