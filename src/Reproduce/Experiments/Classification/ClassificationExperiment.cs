using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>
/// The paper's section "Semisupervised 1-nearest-neighbor classification": propagating 1-NN at several labelling rates
/// (Figure 4). In each rotation of the folds, inner folds of the labelled nodes choose each method's parameter.
/// </summary>
internal sealed class ClassificationExperiment : Experiment
{
    /// <summary>The share of rotations in which a value was chosen.</summary>
    public const string Chosen = "chosen";

    /// <summary>The share of rotations in which several values were best.</summary>
    public const string Tied = "tied";

    /// <summary>What the mean accuracy would gain if the last of those won, and not the first.</summary>
    public const string Reversed = "reversed";

    private readonly ClassificationSettings settings;
    private readonly Dataset[] datasets;

    public ClassificationExperiment(ClassificationSettings settings, ExperimentContext context)
        : base(context)
    {
        var loader = context.Loader;
        this.settings = settings;
        datasets = loader.Load(settings.Datasets);

        loader.RequireClasses(datasets);
        var small = datasets.FirstOrDefault(dataset => dataset.Graph.Labels.Count(label => label is not null) < settings.Folds);
        if (small is not null)
        {
            throw settings.FoldsLocation.Error(
                $"{small.Name} has fewer labelled nodes than the {settings.Folds} folds. Lower `folds`, with `rates` to match."
            );
        }
    }

    public override IEnumerable<Stage> Stages()
    {
        var evaluation = Plan(Trial.Evaluation, datasets, _ => MethodGrid.AllPoints(settings.Methods));
        yield return evaluation;
        Recorded.Trials.AddRange(Trials(evaluation.Measured));
        Recorded.Refusals.AddRange(Refusals([.. evaluation.Units.Where(unit => unit.IsRefused)]));
        Recorded.Nodes = Nodes(evaluation.Measured);
    }

    protected override IUnitTask TaskOf(string stage, Dataset dataset) => new ClassificationTask(settings, dataset);

    /// <summary>The inner folds choose among the values that are left. Only if none is, is the method's cell lost.</summary>
    private IEnumerable<Refusal> Refusals(IReadOnlyList<WorkUnit> refused)
    {
        foreach (var units in refused.GroupBy(unit => (unit.Dataset.Name, unit.Point.Method)))
        {
            var grid = settings.Methods.First(one => one.Method == units.Key.Method);
            var stage = units.Count() < grid.Points.Count ? Trial.Tuning : Trial.Evaluation;
            foreach (var unit in units)
            {
                yield return unit.ToRefusal(stage);
            }
        }
    }

    /// <summary>At the value that the inner folds chose most at the highest rate, the nearest to knowing all labels.</summary>
    private List<NodeResult> Nodes(IReadOnlyList<WorkUnit> done)
    {
        var nodes = new List<NodeResult>();
        foreach (var units in done.GroupBy(unit => (unit.Dataset.Name, unit.Point.Method.Name)))
        {
            var grid = units.ToArray();
            var wins = Choose(grid, settings.Rates.Max()).CountBy(choice => choice.Winner).OrderBy(value => value.Key);
            nodes.AddRange(ClassificationTask.Predictions(grid[wins.MaxBy(value => value.Value).Key]));
        }

        return nodes;
    }

    private List<Trial> Trials(IReadOnlyList<WorkUnit> done)
    {
        var trials = new List<Trial>();
        foreach (var units in done.GroupBy(unit => (unit.Dataset.Name, unit.Point.Method.Name)))
        {
            var grid = units.ToArray();
            foreach (var rate in settings.Rates)
            {
                var choices = Choose(grid, rate);
                trials.AddRange(Accuracies(grid, rate, choices));
                if (grid.Length > 1)
                {
                    trials.AddRange(Selection(grid, rate, choices));
                }
            }
        }

        return trials;
    }

    /// <summary>In each rotation, the first value of the grid that is best on the inner folds wins.</summary>
    private Choice[] Choose(WorkUnit[] grid, double rate)
    {
        var inner = Array.ConvertAll(grid, unit => ClassificationTask.Scores(unit, rate).Inner);
        var outer = Array.ConvertAll(grid, unit => ClassificationTask.Scores(unit, rate).Test);
        var choices = new Choice[settings.Repeats * settings.Folds];
        for (var rotation = 0; rotation < choices.Length; rotation++)
        {
            // Inner accuracies are sums of fractions, whose rounding must not break a tie.
            var accuracies = Array.ConvertAll(inner, ofValue => Math.Round(ofValue[rotation], 12));
            var first = Array.IndexOf(accuracies, accuracies.Max());
            var last = Array.LastIndexOf(accuracies, accuracies[first]);
            choices[rotation] = new Choice(first, IsTied: first != last, outer[first][rotation], outer[last][rotation]);
        }

        return choices;
    }

    /// <summary>A repeat scores the mean over its rotations.</summary>
    private IEnumerable<Trial> Accuracies(WorkUnit[] grid, double rate, Choice[] choices)
    {
        foreach (var (repeat, rotations) in choices.Chunk(settings.Folds).Index())
        {
            var accuracy = rotations.Average(choice => choice.Accuracy);
            yield return OfWholeGrid(grid, Trial.Evaluation, settings.Metric, accuracy, rate, repeat);
        }
    }

    /// <summary>Beyond the paper: what the inner folds chose, and how much the order of the grid decided.</summary>
    private IEnumerable<Trial> Selection(WorkUnit[] grid, double rate, Choice[] choices)
    {
        double rotations = choices.Length;
        foreach (var (winner, count) in choices.CountBy(choice => choice.Winner).OrderBy(chosen => chosen.Key))
        {
            yield return grid[winner].ToTrial(Trial.Selection, Chosen, count / rotations, condition: $"{rate}");
        }

        var tied = choices.Count(choice => choice.IsTied) / rotations;
        var gain = (choices.Sum(choice => choice.AccuracyOfLast) - choices.Sum(choice => choice.Accuracy)) / rotations;
        yield return OfWholeGrid(grid, Trial.Selection, Tied, tied, rate);
        yield return OfWholeGrid(grid, Trial.Selection, Reversed, gain, rate);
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

    /// <summary>
    /// One rotation: the winner's place in the grid, its accuracy on the hidden nodes, and that of the last value as
    /// good.
    /// </summary>
    private readonly record struct Choice(int Winner, bool IsTied, double Accuracy, double AccuracyOfLast);
}
