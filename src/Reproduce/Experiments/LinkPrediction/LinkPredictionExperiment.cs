using GraphDistances.Formats;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.LinkPrediction;

/// <summary>
/// Each repeat hides some edges, and scores the methods on finding them. It chooses their values first, by hiding more edges of
/// its training graph. One choice for all repeats would have seen each one's test edges in the others.
/// </summary>
internal sealed class LinkPredictionExperiment : Experiment
{
    /// <summary>Planning more would take minutes, and gigabytes.</summary>
    private const double MostUnits = 2e6;

    private readonly LinkPredictionSettings settings;
    private readonly Dataset[] datasets;

    public LinkPredictionExperiment(LinkPredictionSettings settings, ExperimentContext context)
        : base(context)
    {
        this.settings = settings;
        datasets = context.Loader.Load([.. settings.Common.Datasets.Select(Whole)]);
        if (settings.Methods.Sum(grid => grid.Size) * datasets.Length * settings.Repeats > MostUnits)
        {
            throw settings.Common.DatasetsLocation.Error(
                $"graphs × repeats × the values of all methods passes the limit of {MostUnits:N0}. Lower one of them."
            );
        }

        foreach (var dataset in datasets)
        {
            new EdgeSplits(settings, dataset).Check();
        }
    }

    public override IEnumerable<Stage> Stages()
    {
        // Tuning: in each repeat, every value of every grid, on edges that are hidden from the training graph.
        var tuning = InEachRepeat(Trial.Tuning, (dataset, _) => settings.GridsToTune.PointsOn(dataset.Weights));
        yield return new Stage(Trial.Tuning, tuning);
        var values = new ValuesByRepeat(settings);
        foreach (var cell in ByCell(tuning))
        {
            RecordTuning(cell, winners: values.Choose(cell));
        }

        // Evaluation: each repeat's values on its test edges. Beside it, the likeliest new edges of the whole graph.
        var evaluation = InEachRepeat(Trial.Evaluation, values.In);
        var listing = Listing(values);
        yield return new Stage(Trial.Evaluation, [.. evaluation, .. listing.Units]);
        foreach (var cell in ByCell(evaluation))
        {
            RecordScores(cell);
        }

        Recorded.Refusals.AddRange(listing.Refusals);
        if (settings.TopPairs > 0)
        {
            Recorded.Keep(ResultFiles.Pairs, listing.Measured.SelectMany(TopPairsTask.Results));
        }
    }

    protected override IUnitTask TaskOf(StageName stage, Dataset dataset)
    {
        if (stage.Repeat is not { } repeat)
        {
            return new TopPairsTask(dataset, settings.TopPairs);
        }

        var splits = new EdgeSplits(settings, dataset);
        return stage.Name == Trial.Tuning
            ? new HiddenEdgesTask(dataset, () => splits.ForTuning(repeat), settings.Metrics[..1])
            : new HiddenEdgesTask(dataset, () => splits.ForTest(repeat), settings.Metrics);
    }

    protected override Stage GuessLastStage()
    {
        var untuned = new ValuesByRepeat(settings);
        return new(Trial.Evaluation, [.. InEachRepeat(Trial.Evaluation, untuned.In), .. Listing(untuned).Units]);
    }

    /// <summary>Hiding edges splits a graph anyway, so it need not ask to be kept whole. It may be two-mode.</summary>
    private DatasetSpec Whole(DatasetSpec spec)
    {
        static ReadOptions Keeping(ReadOptions options) =>
            options with { AllComponents = !options.LargestComponent && !options.Directed, FindsSides = true };
        var whole = spec switch
        {
            FileDataset file => file with { Options = Keeping(file.Options) },
            InlineDataset inline => inline with { Options = Keeping(inline.Options) },
            _ => spec,
        };
        return ReferenceEquals(whole, spec)
            ? spec
            : whole with { Identity = $"{spec.Identity} whole", NeedsPairs = settings.AreSplitsGiven };
    }

    private static IEnumerable<WorkUnit[]> ByCell(List<WorkUnit> units) =>
        units.GroupBy(unit => (unit.Dataset.Name, unit.Point.Method.Name)).Select(cell => cell.ToArray());

    /// <summary>The units of one repeat stay together, so that its training graph is held briefly.</summary>
    private List<WorkUnit> InEachRepeat(string stage, Func<Dataset, int, IEnumerable<GridPoint>> pointsIn)
    {
        var units = new List<WorkUnit>();
        foreach (var dataset in datasets)
        {
            var splits = new EdgeSplits(settings, dataset);
            foreach (var repeat in Enumerable.Range(0, settings.Methods.Max(grid => splits.RepeatsOf(grid.Method))))
            {
                var points = pointsIn(dataset, repeat).Where(point => repeat < splits.RepeatsOf(point.Method));
                units.AddRange(Units(new(stage, repeat), dataset, points));
            }
        }

        return units;
    }

    private Stage Listing(ValuesByRepeat values) => Plan(Trial.Pairs, settings.TopPairs > 0 ? datasets : [], values.MostChosen);

    /// <param name="cell">One method's units on one graph: by repeat, and then along its grid.</param>
    /// <param name="winners">Each repeat's value. None if the cell is lost.</param>
    private void RecordTuning(WorkUnit[] cell, GridPoint[] winners)
    {
        foreach (var ofValue in cell.GroupBy(unit => unit.Point))
        {
            // A value that some repeat refused may still win in the others, but it has no mean for the curve.
            if (ofValue.FirstOrDefault(unit => unit.IsRefused) is { } refused)
            {
                Recorded.Refusals.Add(refused.ToRefusal(winners is [] ? Trial.Evaluation : Trial.Tuning));
            }
            else
            {
                Recorded.Trials.AddRange(Trials(Trial.Tuning, ofValue, settings.Metric));
            }

            var share = (double)winners.Count(point => point == ofValue.Key) / Math.Max(1, winners.Length);
            if (share > 0)
            {
                Recorded.Trials.Add(ofValue.First().ToTrial(Trial.Selection, Trial.Chosen, share));
            }
        }
    }

    /// <param name="cell">One method's units on one graph, by repeat.</param>
    private void RecordScores(WorkUnit[] cell)
    {
        if (Array.Find(cell, unit => unit.IsRefused) is { } refused)
        {
            Recorded.Refusals.Add(refused.ToRefusal(Trial.Evaluation));
            return;
        }

        var isTuned = settings.GridsToTune.Any(grid => grid.Method.Name == cell[0].Point.Method.Name);
        var trials = settings.Metrics.SelectMany(metric => Trials(Trial.Evaluation, cell, metric.Name));
        Recorded.Trials.AddRange(trials.Select(trial => isTuned ? trial with { Parameter = null } : trial));
    }

    private static IEnumerable<Trial> Trials(string stage, IEnumerable<WorkUnit> byRepeat, string metric) =>
        byRepeat.Select((unit, repeat) => unit.ToTrial(stage, metric, unit.Result[metric][0], repeat));
}
