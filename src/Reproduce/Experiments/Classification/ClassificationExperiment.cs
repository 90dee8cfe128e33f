using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>
/// The paper's section "Semisupervised 1-nearest-neighbor classification" (Figure 4). At each labelling rate the nodes
/// are split many times. In each split, inner splits of the training nodes choose each method's parameter.
/// </summary>
internal sealed class ClassificationExperiment : Experiment
{
    private readonly ClassificationSettings settings;
    private readonly Dataset[] datasets;

    public ClassificationExperiment(ClassificationSettings settings, ExperimentContext context)
        : base(context)
    {
        this.settings = settings;
        datasets = context.Loader.Load(settings.Common.Datasets);

        context.Loader.RequireClasses(datasets);
        var small = datasets.FirstOrDefault(dataset => dataset.Outline.Classes.Count(number => number >= 0) < settings.Folds);
        if (small is not null)
        {
            throw settings.FoldsLocation.Error(
                $"{small.Name} has fewer labelled nodes than the {settings.Folds} folds. Lower `folds`, with `rates` to match."
            );
        }
    }

    public override IEnumerable<Stage> Stages()
    {
        // Every value is scored on every split, so that one matrix serves them all. Choosing comes after.
        var evaluation = Plan(Trial.Evaluation, datasets, _ => MethodGrid.AllPoints(settings.Methods));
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

            foreach (var rate in settings.Rates)
            {
                RecordScores(grid, rate);
            }

            // The highest rate is the nearest to knowing all the labels.
            predictors.Add(grid[Tune(grid, settings.Rates.Max()).MostChosen]);
        }

        Recorded.Nodes = predictors.SelectMany(ClassificationTask.Predictions);
    }

    protected override IUnitTask TaskOf(string stage, Dataset dataset) => new ClassificationTask(settings, dataset);

    private static InnerSplitTuner Tune(WorkUnit[] grid, double rate) =>
        new(Array.ConvertAll(grid, unit => ClassificationTask.Scores(unit, rate)));

    private void RecordScores(WorkUnit[] grid, double rate)
    {
        // A repeat scores the mean over its splits.
        var tuner = Tune(grid, rate);
        foreach (var (repeat, scores) in tuner.TestScores.Chunk(tuner.TestScores.Length / settings.Repeats).Index())
        {
            Recorded.Trials.Add(OfWholeGrid(grid, Trial.Evaluation, settings.Metric, scores.Average(), rate, repeat));
        }

        // Beyond the paper: what was chosen, and how much the order of the grid decided.
        if (grid.Length > 1)
        {
            foreach (var (unit, share) in grid.Zip(tuner.ChosenShares).Where(value => value.Second > 0))
            {
                Recorded.Trials.Add(unit.ToTrial(Trial.Selection, Trial.Chosen, share, condition: $"{rate}"));
            }

            Recorded.Trials.Add(OfWholeGrid(grid, Trial.Selection, InnerSplitTuner.Tied, tuner.TiedShare, rate));
            Recorded.Trials.Add(OfWholeGrid(grid, Trial.Selection, InnerSplitTuner.Reversed, tuner.GainIfReversed, rate));
        }
    }

    /// <summary>Such a trial names a parameter only if the grid has just one.</summary>
    private Trial OfWholeGrid(WorkUnit[] grid, string stage, string metric, double value, double rate, int repeat = 0)
    {
        var trial = grid[0].ToTrial(stage, metric, value, repeat, condition: $"{rate}");

        // A family's draws make one cell, however many values each has left.
        var given = settings.Methods.First(one => one.Method == grid[0].Point.Method);
        var values = grid[0].Dataset.Draw is null ? grid.Length : given.Points.Count;
        return values == 1 ? trial : trial with { Parameter = null };
    }
}
