using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Documents;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Storage;

namespace Reproduce.Experiments.DegreeLimit;

/// <summary>How nearly a distance is a multiple of 1/d_s + 1/d_t, which says nothing of a graph's shape, on graphs of several sizes.</summary>
internal sealed class DegreeLimitExperiment(Manifest manifest) : Experiment(manifest)
{
    private static readonly string[] Metrics = ["deviation", "correlation", "factor"];

    public static ExperimentKind Kind { get; } = new(
        "degree-limit",
        "how far each distance is from depending on the two degrees alone, as graphs grow",
        [ExperimentKind.Methods, ExperimentKind.Datasets],
        [ShapeRules.Above],
        manifest => new DegreeLimitExperiment(manifest));

    protected override string Metric => Metrics[0];

    public override IEnumerable<Stage> Run(Workspace work)
    {
        var stage = Measure(Trial.Evaluation, work.Load(Manifest.Datasets), Manifest.Variants, dataset => distances => Compare(dataset.Graph, distances));
        yield return stage;
        work.Trials.AddRange(stage.Units.SelectMany(unit => Metrics.Select((metric, i) => unit.Trial(Trial.Evaluation, metric, unit.Values[i]))));
    }

    public override Findings Analyse(Evidence evidence)
    {
        var (results, variants) = (evidence.Results, Manifest.Variants);
        DatasetRecord[] datasets = [.. results.DatasetsOf(Trial.Evaluation).OrderBy(dataset => dataset.Nodes)];
        double Value(string metric, DatasetRecord dataset, int variant) => results.Where(Trial.Evaluation, metric, dataset.Name)[variant].Mean;

        // Values of one method share its colour, and differ in their marker.
        Series Curve(string metric, int i) => new(
            variants[i].Label,
            variants[i].Method.Style() with { Marker = Style.Numbered((int)variants[i].Method.Style().Marker + variants.Take(i).Count(other => other.Method == variants[i].Method)).Marker },
            [.. datasets.Select(dataset => new Point(dataset.Nodes, Math.Max(metric == Metric ? 1e-16 : -1, Value(metric, dataset, i))))]);
        var nodes = new Axis("Nodes", IsLogarithmic: true) { Ticks = datasets.Length <= 7 ? [.. datasets.Select(dataset => ((double)dataset.Nodes, $"{dataset.Nodes}"))] : null };
        Panel Chart(string metric, Axis axis) => new("", nodes, axis, [.. variants.Select((_, i) => Curve(metric, i))]);
        return new(
        [
            new Figure(
                "degree-limit",
                "Each distance against 1/d(s) + 1/d(t), over all pairs: the mean relative deviation from its best multiple, and the correlation.",
                [Chart(Metrics[0], new("Relative deviation", IsLogarithmic: true)), Chart(Metrics[1], new("Correlation"))],
                Columns: 2),
            new Table(
                "deviations",
                "Each distance against a multiple of 1/d(s) + 1/d(t).",
                ["Dataset", "Method", "Nodes", "Multiple", "Deviation", "Correlation"],
                [.. datasets.SelectMany(dataset => variants.Select((variant, i) => (IReadOnlyList<Cell>)[
                    dataset.Title, variant.Label, $"{dataset.Nodes}", Numbers.Short(Value(Metrics[2], dataset, i)), $"{Value(Metrics[0], dataset, i):0.000}", $"{Value(Metrics[1], dataset, i):0.000}"]))]) { TextColumns = 2 },
        ]);
    }

    private static double[] Compare(Graph graph, SquareMatrix distances)
    {
        var pairs = Enumerable.Range(0, graph.NodeCount).SelectMany(s => Enumerable.Range(0, s).Select(t => (Local: (1 / graph.Degrees[s]) + (1 / graph.Degrees[t]), Distance: distances[s, t])));
        var factor = pairs.Sum(pair => pair.Distance) / pairs.Sum(pair => pair.Local);
        var correlation = MathNet.Numerics.Statistics.Correlation.Pearson(pairs.Select(pair => pair.Local), pairs.Select(pair => pair.Distance));

        // On a regular graph the degrees explain nothing, as they do not vary.
        return [factor == 0 ? 0 : pairs.Average(pair => Math.Abs((pair.Distance / (factor * pair.Local)) - 1)), double.IsFinite(correlation) ? correlation : 0, factor];
    }
}
