using Reproduce.Claims;
using Reproduce.Manifests;

namespace Reproduce.Kinds.NearestNeighbour;

internal static class NearestNeighbourKeys
{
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
                .. ExperimentKind.TestKeys,
            ],
            [ScoreRules.Mean, ScoreRules.Best, ScoreRules.Ranking, ShapeRules.Above],
            Read,
            (settings, loader) => new NearestNeighbourExperiment((NearestNeighbourSettings)settings, loader),
            (settings, scores) => NearestNeighbourReport.Of((NearestNeighbourSettings)settings, scores)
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

    private static NearestNeighbourSettings Read(Manifest m) =>
        new(m.Seed, m.Methods, m.Datasets, [.. m["rates"].Items.Select(rate => rate.Number)], m["folds"].Integer, m["folds"].Place, m["repeats"].Integer, new(m["test"].Text == "paired", m["significance"].Number));

    private const double MostLabelSets = 2e6;
}
