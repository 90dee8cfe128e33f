using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using GraphDistances.Statistics;
using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <summary>Kernel k-means against known classes: parameters are tuned on one graph, and then held fixed on the others.</summary>
internal sealed class ClusteringExperiment(Manifest manifest) : Experiment(manifest)
{
    private static readonly (string Name, Func<IReadOnlyList<int>, IReadOnlyList<int>, double> Score)[] AllMetrics =
    [
        ("nmi", Agreement.NormalizedMutualInformation),
        ("ari", Agreement.AdjustedRandIndex),
    ];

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
                .. Evidence.TestKeys,
            ],
            [ScoreRules.Tuned, ScoreRules.Mean, ScoreRules.Best, ScoreRules.Ranking, ShapeRules.Above],
            manifest => new ClusteringExperiment(manifest)
        )
        {
            Check = (manifest, problems) =>
            {
                if (
                    manifest.Root.Find("tune-on") is null
                    && manifest.Methods.FirstOrDefault(grid => grid.Variants.Count > 1) is { } grid
                )
                {
                    problems.Add(
                        manifest["methods"][grid.Method.Name],
                        $"{grid.Method.Name} has several values, so name a graph to choose among them with `tune-on`, or give one value."
                    );
                }
            },
        };

    protected override string Metric => Manifest["metrics"].Texts[0];

    public override IEnumerable<Stage> Run(Workspace work)
    {
        var grids = Manifest.Methods;
        Variant[] candidates = [.. grids.Where(grid => grid.Variants.Count > 1).SelectMany(grid => grid.Variants)];
        var tuningGraph = work.Load(candidates.Length > 0 ? [TuningSpec()] : []);
        var datasets = work.Load(Manifest.Datasets);
        RequireClasses([.. tuningGraph, .. datasets]);
        if (datasets.Concat(tuningGraph).FirstOrDefault(dataset => Clusters(dataset) > dataset.Graph.NodeCount) is { } small)
        {
            throw Manifest.Error("clusters", $"{small.Name} has only {small.Graph.NodeCount} nodes. Ask for fewer clusters.");
        }

        if (candidates.Length > 0)
        {
            var tuning = Cluster(Trial.Tuning, tuningGraph, candidates);
            yield return tuning;
            work.Trials.AddRange(Trials(tuning));
        }

        var tuned = Read(work.Results);
        var chosen = new List<Variant>();
        var published = new List<Variant>();
        foreach (var grid in grids)
        {
            var curve = tuned.Tuning(grid.Method.Name);
            chosen.Add(curve is null ? grid.Variants[0] : new(grid.Method, curve.Best.Parameter));
            if (curve is not null && PublishedPoint(Manifest, curve) is { } point && point != curve.Best)
            {
                published.Add(new(grid.Method, point.Parameter));
            }
        }

        // A published value gets the starts that it would have had if tuning had chosen it.
        var evaluation = Cluster(Trial.Evaluation, datasets, [.. chosen, .. published]);
        yield return evaluation;
        work.Trials.AddRange(Trials(new(Trial.Evaluation, [.. evaluation.Units.Where(unit => chosen.Contains(unit.Variant))])));
        work.Trials.AddRange(Trials(new(Trial.Published, [.. evaluation.Units.Where(unit => published.Contains(unit.Variant))])));
    }

    /// <summary>The point of this curve that the first <c>tuned</c> claim about its method names, if any.</summary>
    public static Sample? PublishedPoint(Manifest manifest, TuningCurve curve)
    {
        foreach (var claim in manifest.Root.Find("claims")?.Items ?? [])
        {
            if (claim["rule"].Text == ScoreRules.Tuned.Name && claim["published"].Find(curve.Best.Method) is { } value)
            {
                return curve.PointMeantBy(new PrintedNumber(value.Text));
            }
        }

        return null;
    }

    public override Findings Analyse(Evidence evidence) => ClusteringFindings.Of(Manifest, evidence);

    private DatasetSpec TuningSpec() =>
        new(
            Manifest["datasets"].Items.FirstOrDefault(item => item.Find("name")?.Text == Manifest["tune-on"].Text)
                ?? Manifest["tune-on"]
        );

    private int Clusters(Dataset dataset) => Manifest.Root.Find("clusters")?.Integer ?? dataset.Graph.ClassNames.Count;

    private Stage Cluster(string stage, Dataset[] datasets, Variant[] variants) =>
        Measure(stage, datasets, variants, onKernel: true, measure: dataset => kernel =>
            {
                var (restarts, scores) = (Manifest["restarts"].Integer, new double[Manifest["repeats"].Integer][]);
                Computation.For(
                    scores.Length,
                    () => new KernelKMeans(kernel, Clusters(dataset)),
                    (repeat, kMeans) =>
                    {
                        var best = kMeans.BestOf(restarts, Stream(dataset, $"{stage} starts", repeat));
                        scores[repeat] = [.. AllMetrics.Select(metric => metric.Score(best.Clusters, dataset.Graph.Classes))];
                    }
                );
                return [.. scores.SelectMany(score => score)];
            });

    private IEnumerable<Trial> Trials(Stage stage) =>
        from unit in stage.Units
        from metric in Manifest["metrics"].Texts
        let column = Array.FindIndex(AllMetrics, known => known.Name == metric)
        from repeat in Enumerable.Range(0, Manifest["repeats"].Integer)
        select unit.Trial(stage.Name, metric, unit.Values[(repeat * AllMetrics.Length) + column], repeat);
}
