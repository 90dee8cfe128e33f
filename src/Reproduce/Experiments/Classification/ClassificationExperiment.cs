using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>
/// The paper's section "Semisupervised 1-nearest-neighbor classification" (Figure 4), with any classifier and any splits. In
/// each split, inner folds of the training nodes, or else its validation nodes, choose each method's parameter.
/// </summary>
internal sealed class ClassificationExperiment : Experiment
{
    private readonly ClassificationSettings settings;
    private readonly Dataset[] datasets;

    public ClassificationExperiment(ClassificationSettings settings, ExperimentContext context)
        : base(context)
    {
        this.settings = settings;
        var needsSplits = settings.Splits.NeedsOwnSplits;
        datasets = context.Loader.Load([.. settings.Common.Datasets.Select(spec => spec with { NeedsSplits = needsSplits })]);
        context.Loader.RequireClasses(datasets);
        var tuned = Array.Find(settings.Methods, grid => grid.Size > 1)?.Method.Name;
        foreach (var dataset in datasets)
        {
            if (settings.Splits.Fault(dataset, tuned) is { } fault)
            {
                throw settings.Splits.Location.Error($"{dataset.Name} {fault}");
            }
        }

        var hasOtherCount = datasets.All(dataset => dataset.Splits.Count > 1 && dataset.Splits.Count != settings.Repeats);
        if (settings.RepeatsAskedAt is { } asked && settings.Common.HasAllDatasets && hasOtherCount)
        {
            throw asked.Error("`repeats` has no effect, as each of a dataset's own splits is one repeat. Remove it.");
        }
    }

    public override IEnumerable<Stage> Stages()
    {
        // Every value is scored on every split, so that one matrix serves them all. Choosing comes after.
        var evaluation = Plan(Trial.Evaluation, datasets, dataset => settings.Methods.PointsOn(dataset.Weights));
        yield return evaluation;
        var predictors = new List<WorkUnit>();
        foreach (var units in evaluation.Units.GroupBy(unit => (unit.Dataset.Name, unit.Point.Method.Name)))
        {
            // The choice is among the values that were not refused. Only if none is left is the cell lost.
            var grid = units.Where(unit => !unit.IsRefused).ToArray();
            var stage = grid.Length > 0 ? Trial.Tuning : Trial.Evaluation;
            Recorded.Refusals.AddRange(units.Where(unit => unit.IsRefused).Select(unit => unit.ToRefusal(stage)));
            if (grid.Length == 0)
            {
                continue;
            }

            var choosing = new Dictionary<string, InnerSplitTuner>();
            foreach (var condition in settings.Splits.Conditions)
            {
                var byMetric = Array.ConvertAll(settings.Metrics, metric => Tune(grid, condition, metric));
                choosing[condition] = byMetric[0];
                RecordScores(grid, condition, byMetric);
                RecordChoices(grid, condition, byMetric[0]);
            }

            predictors.Add(grid[settings.Splits.ValueToKeep(condition => choosing[condition])]);
        }

        Recorded.Trials.AddRange(datasets.SelectMany(dataset => Reach.Trials(settings, dataset)));
        var nodes = predictors.SelectMany(unit => new ClassificationTask(settings, unit.Dataset).Predictions(unit));
        Recorded.Keep(ResultFiles.Nodes, nodes);
    }

    protected override IUnitTask TaskOf(StageName stage, Dataset dataset) => new ClassificationTask(settings, dataset);

    private InnerSplitTuner Tune(WorkUnit[] grid, string condition, ClassificationMetric metric) =>
        new([.. grid.Select(unit => (unit.Point.Parameter, ClassificationTask.Scores(unit, condition, metric)))], settings.Ties);

    private void RecordScores(WorkUnit[] grid, string condition, InnerSplitTuner[] byMetric)
    {
        // Repeats of one split in which nothing was left to chance are no sample, but one number.
        var isOneNumber =
            grid[0].Dataset.Splits.Count == 1
            && !grid.Any(unit => unit.Result.IsRandom)
            && byMetric.All(tuner => tuner.TestScores.Distinct().Count() == 1);
        foreach (var (metric, tuner) in settings.Metrics.Zip(byMetric))
        {
            var scores = tuner.TestScores.Chunk(settings.Splits.SplitsInRepeat).Select(ofSplits => ofSplits.Average());
            foreach (var (repeat, score) in (isOneNumber ? scores.Take(1) : scores).Index())
            {
                Recorded.Trials.Add(OfWholeGrid(grid, Trial.Evaluation, metric.Name, score, condition, repeat));
            }
        }
    }

    /// <summary>Beyond the paper: what was chosen, and how much the ties decided.</summary>
    private void RecordChoices(WorkUnit[] grid, string condition, InnerSplitTuner tuner)
    {
        if (grid.Length == 1)
        {
            return;
        }

        foreach (var (unit, share) in grid.Zip(tuner.ChosenShares).Where(value => value.Second > 0))
        {
            Recorded.Trials.Add(unit.ToTrial(Trial.Selection, Trial.Chosen, share, condition: condition));
        }

        Recorded.Trials.Add(OfWholeGrid(grid, Trial.Selection, Trial.Tied, tuner.TiedShare, condition));
        if (settings.Ties == Ties.First)
        {
            Recorded.Trials.Add(OfWholeGrid(grid, Trial.Selection, InnerSplitTuner.Reversed, tuner.GainIfLastWon, condition));
        }
    }

    /// <summary>Such a trial names a parameter only if the grid has just one.</summary>
    private Trial OfWholeGrid(WorkUnit[] grid, string stage, string metric, double value, string condition, int repeat = 0)
    {
        var trial = grid[0].ToTrial(stage, metric, value, repeat, condition);

        // A family's draws make one cell, however many values each has left.
        var given = settings.Methods.First(one => one.Method == grid[0].Point.Method);
        var values = grid[0].Dataset.Draw is null ? grid.Length : given.Points.Count;
        return values == 1 ? trial : trial with { Parameter = null };
    }
}
