using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Results;

namespace Reproduce.Experiments.DegreeLimit;

/// <summary>How nearly a distance is a multiple of 1/d_s + 1/d_t, which says nothing of a graph's shape, on graphs of several sizes.</summary>
internal sealed class DegreeLimitExperiment(Manifest manifest) : Experiment(manifest)
{
    public const string Deviation = "deviation";
    public const string Correlation = "correlation";
    public const string Factor = "factor";

    private static readonly string[] Metrics = [Deviation, Correlation, Factor];

    public static ExperimentKind Kind { get; } =
        new(
            "degree-limit",
            "how far each distance is from depending on the two degrees alone, as graphs grow",
            [ExperimentKind.Methods, ExperimentKind.Datasets],
            [ShapeRules.Above],
            manifest => new DegreeLimitExperiment(manifest)
        );

    protected override string Metric => Deviation;

    public override IEnumerable<Stage> Run(Workspace work)
    {
        var stage = Measure(Trial.Evaluation, work.Load(Manifest.Datasets), Manifest.Variants, dataset =>
            distances => Compare(dataset.Graph, distances)
        );
        yield return stage;
        work.Trials.AddRange(
            stage.Units.SelectMany(unit => Metrics.Select((metric, i) => unit.Trial(Trial.Evaluation, metric, unit.Values[i])))
        );
    }

    public override Findings Analyse(Evidence evidence) => new DegreeLimitFindings(Manifest.Variants, evidence.Results).All();

    private static double[] Compare(Graph graph, SquareMatrix distances)
    {
        var pairs = Enumerable
            .Range(0, graph.NodeCount)
            .SelectMany(s =>
                Enumerable
                    .Range(0, s)
                    .Select(t => (Local: (1 / graph.Degrees[s]) + (1 / graph.Degrees[t]), Distance: distances[s, t]))
            );
        var factor = pairs.Sum(pair => pair.Distance) / pairs.Sum(pair => pair.Local);
        var correlation = MathNet.Numerics.Statistics.Correlation.Pearson(
            pairs.Select(pair => pair.Local),
            pairs.Select(pair => pair.Distance)
        );

        // On a regular graph the degrees explain nothing, as they do not vary.
        return
        [
            factor == 0 ? 0 : pairs.Average(pair => Math.Abs((pair.Distance / (factor * pair.Local)) - 1)),
            double.IsFinite(correlation) ? correlation : 0,
            factor,
        ];
    }
}
