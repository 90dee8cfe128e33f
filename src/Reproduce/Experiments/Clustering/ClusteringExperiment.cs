using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Clustering;

/// <summary>
/// The paper's section "Graph node clustering". Each parameter is tuned (Table 1), and then held fixed while the other
/// graphs are clustered (Table 2).
/// </summary>
internal sealed class ClusteringExperiment : Experiment
{
    private readonly ClusteringSettings settings;
    private readonly Dataset[] datasets;
    private readonly ITuner tuner;

    public ClusteringExperiment(ClusteringSettings settings, ExperimentContext context)
        : base(context)
    {
        this.settings = settings;
        tuner = settings.Tuner(context.Loader);
        datasets = context.Loader.Load(settings.Common.Datasets);
        foreach (var grid in settings.Methods)
        {
            RequireFit(settings.ClustererOf(grid.Method), [.. tuner.Graphs, .. datasets]);
        }
    }

    public override IEnumerable<Stage> Stages()
    {
        // Tuning: every value of every grid.
        var tuning = Plan(Trial.Tuning, tuner.Graphs, _ => MethodGrid.AllPoints(settings.GridsToTune));
        yield return tuning;
        RecordScores(Trial.Tuning, tuning.Measured);
        Recorded.Refusals.AddRange(tuning.Refusals);

        // Evaluation: each method at its chosen value.
        var curves = Recorded.Pooled();
        var published = new PublishedPass(settings, curves);
        var evaluation = Plan(Trial.Evaluation, datasets, dataset => [.. Choose(dataset, curves), .. published.Points]);
        yield return evaluation;
        var chosen = Array.FindAll(evaluation.Measured, unit => !published.Has(unit));
        RecordScores(Trial.Evaluation, chosen);
        RecordScores(Trial.Published, evaluation.Measured.Where(published.Has));
        Recorded.Refusals.AddRange([.. evaluation.Refusals, .. Untuned(curves)]);
        Recorded.Partitions.AddRange(BestPartitions.Facts(Trial.Evaluation, chosen));
        Recorded.Partitions.AddRange(published.PartitionFacts(evaluation.Measured));
        Recorded.Nodes = BestPartitions.Nodes(chosen);
    }

    protected override IUnitTask TaskOf(string stage, Dataset dataset) => new ClusteringTask(settings, stage, dataset);

    /// <summary>Which value tuning will choose hardly matters to the time.</summary>
    protected override Stage GuessLastStage() =>
        Plan(Trial.Evaluation, datasets, _ => settings.Methods.Select(grid => grid.Points[0]));

    private void RequireFit(ClustererSettings clusterer, Dataset[] graphs)
    {
        if (clusterer.Clusters is null)
        {
            Context.Loader.RequireClasses(graphs, "Or give `clusters`, to score by modularity.");
        }
        else if (Array.Find(graphs, graph => clusterer.Clusters > graph.Outline.NodeCount) is { } small)
        {
            var nodes = small.Outline.NodeCount;
            throw clusterer.ClustersLocation.Error($"{small.Name} has only {nodes} nodes. Ask for fewer clusters.");
        }
    }

    private IEnumerable<GridPoint> Choose(Dataset dataset, ExperimentResults curves) =>
        settings
            .Methods.Select(grid => grid.Points.Count == 1 ? grid.Points[0] : tuner.Choose(grid, dataset, curves))
            .OfType<GridPoint>();

    /// <summary>The cells for which tuning had nothing to choose from.</summary>
    private IEnumerable<Refusal> Untuned(ExperimentResults curves)
    {
        foreach (var grid in settings.GridsToTune)
        {
            foreach (var dataset in datasets.Where(dataset => tuner.Choose(grid, dataset, curves) is null))
            {
                var reason = $"Every value of its grid was refused on {tuner.Where(dataset)}, so none could be chosen.";
                yield return new Refusal(Trial.Evaluation, dataset.Name, grid.Method.Name, null, reason);
            }
        }
    }

    private void RecordScores(string stage, IEnumerable<WorkUnit> units)
    {
        foreach (var unit in units)
        {
            foreach (var metric in settings.MetricsFor(unit.Dataset.Outline.HasClasses))
            {
                var scores = unit.Result[metric.Name];
                Recorded.Trials.AddRange(scores.Select((score, repeat) => unit.ToTrial(stage, metric.Name, score, repeat)));
            }
        }
    }
}
