using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Experiments.NearestNeighbour;

/// <summary>Propagating 1-NN at several labelling rates. In each rotation of the folds, inner folds pick the parameter.</summary>
internal sealed class NearestNeighbourExperiment(Manifest manifest) : Experiment(manifest)
{
    /// <summary>Each label set takes two bits for each node.</summary>
    private const double MostLabelSets = 2e6;

    public static ExperimentKind Kind { get; } =
        new(
            "nearest-neighbour",
            "semi-supervised classification by propagating 1-NN, tuned by inner cross-validation",
            [
                ExperimentKind.Methods,
                ExperimentKind.Datasets,
                new(
                    "rates",
                    Shape
                        .ListOf(Shape.Number("a share between 0 and 1", 0, 1, includesEnds: false))
                        .Distinct(rate => $"{rate.Number}"),
                    "The shares of nodes that are labelled, each a whole number of folds.",
                    "[0.1, 0.3, 0.5, 0.7, 0.9]"
                ),
                new("folds", Shape.Whole(2, 100), "The number of outer folds, and of inner ones.", "10"),
                new("repeats", Shape.Whole(2, 10_000), "How many times the nodes are dealt into folds.", "20"),
                .. Evidence.TestKeys,
            ],
            [ScoreRules.Mean, ScoreRules.Best, ScoreRules.Ranking, ShapeRules.Above],
            manifest => new NearestNeighbourExperiment(manifest)
        )
        {
            Check = (manifest, problems) =>
            {
                var folds = manifest["folds"].Number;
                foreach (
                    var rate in manifest["rates"]
                        .Items.Where(rate =>
                            Math.Abs((rate.Number * folds) - Math.Clamp(Math.Round(rate.Number * folds), 1, folds - 1)) > 0.01
                        )
                )
                {
                    problems.Add(
                        rate,
                        $"the rate {rate.Text} is not a whole number of the {folds} folds. Use a multiple of {1 / folds:0.###}, or change `folds`."
                    );
                }

                if (manifest["rates"].Items.Count * manifest["repeats"].Number * folds * (folds + 1) > MostLabelSets)
                {
                    problems.Add(
                        manifest["repeats"],
                        $"rates × repeats × folds × (folds + 1) passes the limit of {MostLabelSets:N0}. Lower one of them."
                    );
                }
            },
        };

    protected override string Metric => "accuracy";

    private double[] Rates => [.. Manifest["rates"].Items.Select(rate => rate.Number)];

    private int Folds => Manifest["folds"].Integer;

    private int Repeats => Manifest["repeats"].Integer;

    public override IEnumerable<Stage> Run(Workspace work)
    {
        var datasets = work.Load(Manifest.Datasets);
        RequireClasses(datasets);
        if (datasets.FirstOrDefault(dataset => dataset.Graph.Labels.Count(label => label is not null) < Folds) is { } small)
        {
            throw Manifest.Error(
                "folds",
                $"{small.Name} has fewer labelled nodes than the {Folds} folds. Lower `folds`, with `rates` to match."
            );
        }

        var stage = Measure(Trial.Evaluation, datasets, Manifest.Variants, Classify);
        yield return stage;
        foreach (var grid in stage.Units.GroupBy(unit => (unit.Dataset.Name, unit.Variant.Method.Name)))
        {
            work.Trials.AddRange(Trials([.. grid]));
        }
    }

    public override Findings Analyse(Evidence evidence) => NearestNeighbourFindings.Of(Manifest, evidence);

    private Func<SquareMatrix, double[]> Classify(Dataset dataset)
    {
        var splits = new Lazy<NestedCrossValidation>(() => new(dataset.Graph.Classes, Rates, Repeats, Folds, Manifest.Seed, dataset.Name));
        return distances =>
        {
            var scores = splits.Value.Score(distances).SelectMany(rate => rate).SelectMany(repeat => repeat).ToArray();
            return [.. scores.Select(score => score.Inner), .. scores.Select(score => score.Outer)];
        };
    }

    /// <summary>A repeat scores the mean over its rotations, each at the first parameter that is best on its inner folds.</summary>
    private List<Trial> Trials(WorkUnit[] grid)
    {
        var trials = new List<Trial>();
        var rotations = grid[0].Values.Length / 2;
        var perRate = Repeats * Folds;
        foreach (var (index, rate) in Rates.Index())
        {
            var choices = new Choice[perRate];
            var accuracies = new double[perRate];
            var reversed = new double[perRate];
            for (var i = 0; i < perRate; i++)
            {
                var rotation = (index * perRate) + i;
                choices[i] = Choice.Among(grid.Select(unit => unit.Values[rotation]));
                accuracies[i] = grid[choices[i].First].Values[rotations + rotation];
                reversed[i] = grid[choices[i].Last].Values[rotations + rotation];
            }

            var cell = grid[0].Trial(Trial.Evaluation, Metric, 0, 0, $"{rate}") with
            {
                Parameter = grid.Length == 1 ? grid[0].Variant.Parameter : null,
            };
            foreach (var (repeat, own) in accuracies.Chunk(Folds).Index())
            {
                trials.Add(cell with { Repeat = repeat, Value = own.Sum() / Folds });
            }

            if (grid.Length > 1)
            {
                var selection = cell with { Stage = Trial.Selection };
                foreach (var (point, count) in choices.CountBy(choice => choice.First).OrderBy(chosen => chosen.Key))
                {
                    trials.Add(selection with { Parameter = grid[point].Variant.Parameter, Metric = ChosenValues.Chosen, Value = count / (double)perRate });
                }

                trials.Add(selection with { Metric = ChosenValues.Tied, Value = choices.Count(choice => choice.IsTied) / (double)perRate });
                trials.Add(selection with { Metric = ChosenValues.Reversed, Value = (reversed.Sum() - accuracies.Sum()) / perRate });
            }
        }

        return trials;
    }
}
