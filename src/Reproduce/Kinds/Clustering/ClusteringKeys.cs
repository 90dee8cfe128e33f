using Reproduce.Claims;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Settings;

namespace Reproduce.Kinds.Clustering;

internal static class ClusteringKeys
{
    public static ExperimentKind Kind { get; } =
        new(
            "clustering",
            "kernel k-means against known classes, tuned on one graph",
            [
                ExperimentKind.Methods,
                new(
                    "tune-on",
                    DatasetSpec.Shape,
                    "The graph on which each grid's best value is found: a dataset, or the name of one in `datasets`."
                )
                {
                    IsAnalysisOnly = true,
                },
                ExperimentKind.Datasets,
                new("clusters", Shape.Whole(2, 1000), "How many clusters to find; by default, as many as the graph has classes."),
                new("restarts", Shape.Whole(1, 100_000), "Random starts in one trial, of which the lowest inertia counts.", "20"),
                new("repeats", Shape.Whole(2, 10_000), "Trials for each mean.", "20"),
                new(
                    "metrics",
                    Shape.ListOf(Shape.Choice("metric", "nmi", "ari")).Distinct(metric => metric.Text),
                    "The scores to report. The first one tunes.",
                    "[nmi]"
                )
                {
                    IsAnalysisOnly = true,
                },
                .. ExperimentKind.TestKeys,
            ],
            [ScoreRules.Tuned, ScoreRules.Mean, ScoreRules.Best, ScoreRules.Ranking, ShapeRules.Above],
            Read,
            (settings, loader) => new ClusteringExperiment((ClusteringSettings)settings, loader),
            (settings, scores) => ClusteringReport.Of((ClusteringSettings)settings, scores)
        )
        {
            Check = (manifest, problems) =>
            {
                if (
                    manifest.Root.Find("tune-on") is null
                    && manifest.Methods.FirstOrDefault(grid => grid.Points.Count > 1) is { } grid
                )
                {
                    problems.Add(
                        manifest["methods"][grid.Method.Name],
                        $"{grid.Method.Name} has several values, so name a graph to choose among them with `tune-on`, or give one value."
                    );
                }
            },
        };

    private static ClusteringSettings Read(Manifest m) =>
        new(m.Seed, m.Methods, TuneOn(m), m.Datasets, m.Root.Find("clusters")?.Integer, (m.Root.Find("clusters") ?? m.Root).Place, m["restarts"].Integer, m["repeats"].Integer, m["metrics"].Texts, new(m["test"].Text == "paired", m["significance"].Number), PublishedValues(m));

    private static DatasetSpec? TuneOn(Manifest m) =>
        m.Root.Find("tune-on") is { } given
            ? new(m["datasets"].Items.FirstOrDefault(item => item.Find("name")?.Text == given.Text) ?? given)
            : null;

    private static Dictionary<string, PrintedNumber> PublishedValues(Manifest m) =>
        (m.Root.Find("claims")?.Items ?? [])
            .Where(claim => claim["rule"].Text == "tuned")
            .SelectMany(claim => claim["published"].Entries)
            .DistinctBy(entry => entry.Key.Text)
            .ToDictionary(entry => entry.Key.Text, entry => new PrintedNumber(entry.Value.Text));
}
