using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Clustering;

/// <summary>
/// The paper's section "Graph node clustering". Each parameter is tuned (Table 1), and then held fixed while the other
/// graphs are clustered (Table 2). Later papers tune on each graph instead.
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
        foreach (var grid in settings.Methods.Where(grid => !grid.Method.ChoosesNumberOfClusters))
        {
            RequireFit(settings.ClustererOf(grid.Method), [.. tuner.Graphs, .. datasets]);
        }

        var bare = tuner.Graphs.FirstOrDefault(one => !one.Outline.HasClasses)?.Name;
        if (bare is not null && settings.TuneBy is { NeedsClasses: true })
        {
            throw settings.TuneByLocation.Error($"{bare} has no classes to tune by. Give it `labels`, or tune by modularity.");
        }
    }

    public override IEnumerable<Stage> Stages()
    {
        // Tuning: every value of every grid.
        var tuning = Plan(Trial.Tuning, tuner.Graphs, graph => settings.GridsToTune.PointsOn(graph.Weights));
        yield return tuning;
        RecordScores(Trial.Tuning, tuning.Measured);
        Recorded.Refusals.AddRange(tuning.Refusals);

        // Evaluation: each method at its chosen value, from fresh starts.
        var deciding = tuner.Deciding(Recorded);
        Choice ChoiceFor(Dataset one) => new(settings, deciding(one), ClaimsOn(one), tuner.TunedOn(one).Weights, one.Weights);
        var choices = datasets.ToDictionary(one => one.Name, ChoiceFor);
        var evaluation = Plan(Trial.Evaluation, datasets, one => [.. choices[one.Name].Best, .. choices[one.Name].Published]);
        yield return evaluation;
        RecordEvaluation(evaluation, choices);
    }

    protected override IUnitTask TaskOf(StageName stage, Dataset dataset) => new ClusteringTask(settings, stage.Name, dataset);

    /// <summary>Which value tuning will choose hardly matters to the time.</summary>
    protected override Stage GuessLastStage() =>
        Plan(Trial.Evaluation, datasets, one => settings.Methods.On(one.Weights).Select(grid => grid.Points[0]));

    private void RequireFit(ClustererEntry clusterer, Dataset[] graphs)
    {
        if (clusterer.Counts is null)
        {
            Context.Loader.RequireClasses(graphs, "Or give `clusters`, to score by modularity.");
        }
        else if (Array.Find(graphs, graph => clusterer.Counts.Max() > graph.Outline.NodeCount) is { } small)
        {
            var nodes = small.Outline.NodeCount;
            throw clusterer.CountsLocation.Error($"{small.Name} has only {nodes} nodes. Ask for fewer clusters.");
        }
    }

    /// <summary>Draws that each have their own value cannot share a published one.</summary>
    private PublishedResult[] ClaimsOn(Dataset dataset) => HasOwnValueInFamily(dataset) ? [] : settings.Common.Claims;

    private bool HasOwnValueInFamily(Dataset dataset) => settings.TunesPerGraph && dataset.IsOneOfSeveralDraws;

    private void RecordEvaluation(Stage evaluation, Dictionary<string, Choice> choices)
    {
        var chosen = Array.FindAll(evaluation.Measured, unit => choices[unit.Dataset.Name].Best.Contains(unit.Point));
        RecordScores(Trial.Evaluation, chosen);
        RecordScores(Trial.Published, evaluation.Measured.Except(chosen));
        Recorded.Refusals.AddRange(evaluation.Refusals);
        foreach (var dataset in datasets)
        {
            foreach (var method in choices[dataset.Name].Untuned)
            {
                var reason = $"Every value of its grid was refused on {tuner.Where(dataset)}, so none could be chosen.";
                Recorded.Refusals.Add(new Refusal(Trial.Evaluation, dataset.Name, method.Name, null, reason));
            }
        }

        Recorded.Keep(ResultFiles.Nodes, BestPartitions.Nodes(chosen));
        Recorded.Partitions.AddRange(BestPartitions.Facts(Trial.Evaluation, chosen));
        Recorded.Partitions.AddRange(BestPartitions.ClusterCounts(settings.DoCountsVary ? chosen : []));
        if (choices.Values.Any(choice => choice.Published.Count > 0))
        {
            // Partitions are compared among all methods, so those that need no second value count here too.
            var asPublished = evaluation.Measured.Where(unit => choices[unit.Dataset.Name].IsAsPublished(unit.Point));
            Recorded.Partitions.AddRange(BestPartitions.Facts(Trial.Published, asPublished));
        }

        var tuned = Array.ConvertAll(settings.GridsToTune, grid => grid.Method);
        var ofDraws = chosen.Where(unit => HasOwnValueInFamily(unit.Dataset) && tuned.Contains(unit.Point.Method));
        Recorded.Trials.AddRange(ofDraws.Select(unit => unit.ToTrial(Trial.Selection, Trial.Chosen, 1)));
    }

    private void RecordScores(string stage, IEnumerable<WorkUnit> units)
    {
        foreach (var unit in units)
        {
            foreach (var metric in settings.MetricsFor(stage, unit.Dataset.Outline))
            {
                var scores = unit.Result[metric.Name];
                Recorded.Trials.AddRange(scores.Select((score, repeat) => unit.ToTrial(stage, metric.Name, score, repeat)));
            }
        }
    }
}
