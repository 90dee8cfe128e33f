using GraphDistances.Formats;
using Reproduce.Analysis;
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

    /// <summary>For each graph and tuned method, the value of each repeat; null where all were refused.</summary>
    private readonly Dictionary<(string Dataset, string Method), GridPoint?[]> chosen = [];

    public LinkPredictionExperiment(LinkPredictionSettings settings, ExperimentContext context)
        : base(context)
    {
        this.settings = settings;
        var needMatrices = settings.Methods.Any(grid => grid.Method.Local is null);
        datasets = context.Loader.Load(Array.ConvertAll(settings.Common.Datasets, Whole), needMatrices: needMatrices);
        if (settings.Methods.Sum(grid => grid.Size) * datasets.Length * settings.Repeats > MostUnits)
        {
            throw settings.Common.DatasetsLocation.Error(
                $"graphs × repeats × the values of all methods passes the limit of {MostUnits:N0}. Lower one of them."
            );
        }

        foreach (var dataset in datasets)
        {
            if (settings.Holdout.Fault(dataset.Outline, isTuned: settings.GridsToTune.Length > 0) is { } fault)
            {
                throw settings.Common.DatasetsLocation.Error($"{dataset.Name} {fault}");
            }
        }
    }

    public override IEnumerable<Stage> Stages()
    {
        var tuning = InEachRepeat(Trial.Tuning, (dataset, _) => settings.GridsToTune.PointsOn(dataset.Weights));
        yield return new Stage(Trial.Tuning, tuning);
        foreach (var cell in ByCell(tuning))
        {
            Choose(cell);
        }

        var evaluation = InEachRepeat(Trial.Evaluation, PointsIn);
        var listing = Listing();
        yield return new Stage(Trial.Evaluation, [.. evaluation, .. listing]);
        foreach (var cell in ByCell(evaluation))
        {
            RecordScores(cell);
        }

        Recorded.Refusals.AddRange(listing.Where(unit => unit.IsRefused).Select(unit => unit.ToRefusal(Trial.Pairs)));
        Recorded.Pairs = settings.TopPairs == 0 ? null : listing.Where(unit => !unit.IsRefused).SelectMany(TopPairsTask.Results);
    }

    /// <summary>A unit's stage has its repeat after its name, as in "tuning 3", so that a Slurm task can plan it again.</summary>
    protected override IUnitTask TaskOf(string stage, Dataset dataset)
    {
        if (stage.Split(' ') is not [var name, var number])
        {
            return new TopPairsTask(dataset, settings.TopPairs);
        }

        SeededRandom Random(string purpose) => SeededRandom.For(settings.Seed, dataset.Name, purpose, int.Parse(number));
        EdgeSplit ForTest() => settings.Holdout.Split(dataset.Graph, Random("test edges"));
        EdgeSplit ForTuning() => settings.Holdout.Split(ForTest().Train, Random("tuning edges"));
        return new HiddenEdgesTask(dataset, name == Trial.Tuning ? ForTuning : ForTest);
    }

    /// <summary>Until tuning is done, each method is at its first value.</summary>
    protected override Stage GuessLastStage() =>
        new(Trial.Evaluation, [.. InEachRepeat(Trial.Evaluation, PointsIn), .. Listing()]);

    /// <summary>Hiding edges splits a graph anyway, so it need not ask to be kept whole.</summary>
    private static DatasetSpec Whole(DatasetSpec spec)
    {
        static ReadOptions Keeping(ReadOptions options) =>
            options with { AllComponents = !options.LargestComponent && !options.Directed };
        var whole = spec switch
        {
            FileDataset file => file with { Options = Keeping(file.Options) },
            InlineDataset inline => inline with { Options = Keeping(inline.Options) },
            _ => spec,
        };
        return ReferenceEquals(whole, spec) ? spec : whole with { Identity = $"{spec.Identity} whole" };
    }

    private static IEnumerable<WorkUnit[]> ByCell(List<WorkUnit> units) =>
        units.GroupBy(unit => (unit.Dataset.Name, unit.Point.Method.Name)).Select(cell => cell.ToArray());

    /// <summary>The units of one repeat stay together, so that its training graph is held briefly.</summary>
    private List<WorkUnit> InEachRepeat(string stage, Func<Dataset, int, IEnumerable<GridPoint>> pointsIn)
    {
        var repeats = Enumerable.Range(0, settings.Repeats);
        return [.. datasets.SelectMany(graph => repeats.SelectMany(i => Units($"{stage} {i}", graph, pointsIn(graph, i))))];
    }

    /// <summary>Each repeat's value. None if some repeat has none, as the others alone would flatter the method.</summary>
    private GridPoint[] ValuesOf(Dataset dataset, MethodGrid grid)
    {
        var values = chosen.GetValueOrDefault((dataset.Name, grid.Method.Name));
        return values is null ? [.. Enumerable.Repeat(grid.On(dataset.Weights).Points[0], settings.Repeats)]
            : values.Contains(null) ? []
            : [.. values.OfType<GridPoint>()];
    }

    private IEnumerable<GridPoint> PointsIn(Dataset dataset, int repeat) =>
        settings.Methods.SelectMany(grid => ValuesOf(dataset, grid).Skip(repeat).Take(1));

    /// <summary>On the whole graph, each method takes the value that it chose most often.</summary>
    private List<WorkUnit> Listing()
    {
        IEnumerable<GridPoint> MostChosen(Dataset dataset, MethodGrid grid)
        {
            var values = ValuesOf(dataset, grid);
            var points = grid.On(dataset.Weights).Points;
            var candidates = points.Select(point => new Candidate(point.Parameter, values.Count(one => one == point)));
            return values.Length == 0 ? [] : [points[Selection.Best([.. candidates], settings.Ties)]];
        }

        var listed = settings.TopPairs > 0 ? datasets : [];
        return [.. listed.SelectMany(one => Units(Trial.Pairs, one, settings.Methods.SelectMany(grid => MostChosen(one, grid))))];
    }

    /// <param name="cell">One method's units on one graph: by repeat, and then along its grid.</param>
    private void Choose(WorkUnit[] cell)
    {
        double Score(WorkUnit unit) => unit.Result[settings.Metric][0];
        var byRepeat = cell.Chunk(cell.Length / settings.Repeats);
        WorkUnit? Best(WorkUnit[] grid)
        {
            var measured = Array.FindAll(grid, unit => !unit.IsRefused);
            var candidates = Array.ConvertAll(measured, unit => new Candidate(unit.Point.Parameter, Score(unit)));
            return measured.Length == 0 ? null : measured[Selection.Best(candidates, settings.Ties)];
        }

        WorkUnit?[] winners = [.. byRepeat.Select(Best)];
        chosen[(cell[0].Dataset.Name, cell[0].Point.Method.Name)] = Array.ConvertAll(winners, unit => unit?.Point);

        var isLost = winners.Contains(null);
        foreach (var ofValue in cell.GroupBy(unit => unit.Point))
        {
            // A value that some repeat refused may still win in the others, but it has no mean for the curve.
            if (ofValue.FirstOrDefault(unit => unit.IsRefused) is { } refused)
            {
                Recorded.Refusals.Add(refused.ToRefusal(isLost ? Trial.Evaluation : Trial.Tuning));
            }
            else
            {
                var trials = ofValue.Select((unit, repeat) => unit.ToTrial(Trial.Tuning, settings.Metric, Score(unit), repeat));
                Recorded.Trials.AddRange(trials);
            }

            var share = (double)winners.Count(unit => unit?.Point == ofValue.Key) / settings.Repeats;
            if (share > 0 && !isLost)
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

        var isTuned = chosen.ContainsKey((cell[0].Dataset.Name, cell[0].Point.Method.Name));
        foreach (var metric in settings.Metrics)
        {
            foreach (var (repeat, unit) in cell.Index())
            {
                var trial = unit.ToTrial(Trial.Evaluation, metric.Name, unit.Result[metric.Name][0], repeat);
                Recorded.Trials.Add(isTuned ? trial with { Parameter = null } : trial);
            }
        }
    }
}
