using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Running;

namespace Reproduce.Experiments.DegreeLimit;

/// <summary>
/// How nearly a distance is a multiple of 1/d_s + 1/d_t, which says nothing of a graph's shape, on graphs of several
/// sizes.
/// </summary>
internal sealed class DegreeLimitExperiment(ExperimentContext context) : GridExperiment(context, drawsGraphs: false)
{
    public const string Deviation = "deviation";
    public const string Correlation = "correlation";
    public const string Factor = "factor";

    private const double Rounding = 1e-12;

    protected override IUnitTask TaskOf(StageName stage, Dataset dataset) =>
        new DistancesTask(distances => Compare(dataset.Graph, distances));

    private static Measurements Compare(Graph graph, SquareMatrix distances)
    {
        var pairs = Pairs(graph, distances);
        var factor = pairs.Sum(pair => pair.Distance) / pairs.Sum(pair => pair.Local);
        var deviation = factor == 0 ? 0 : pairs.Average(pair => Math.Abs((pair.Distance / (factor * pair.Local)) - 1));
        return new Measurements
        {
            [Deviation] = [deviation],
            [Correlation] = [CorrelationOf(pairs)],
            [Factor] = [factor],
        };
    }

    /// <summary>Both sides are scaled to at most 1 first, so that their squares neither overflow nor underflow.</summary>
    private static double CorrelationOf(IEnumerable<(double Local, double Distance)> pairs)
    {
        var mostLocal = pairs.Max(pair => pair.Local);
        var mostDistant = pairs.Max(pair => pair.Distance);
        var locals = pairs.Select(pair => pair.Local / mostLocal);
        var distances = pairs.Select(pair => pair.Distance / mostDistant);

        // On a regular graph the degrees explain nothing, as they do not vary. Nor is there anything to explain in rounding.
        var bothVary = locals.Min() < 1 - Rounding && distances.Min() < 1 - Rounding;
        return bothVary ? MathNet.Numerics.Statistics.Correlation.Pearson(locals, distances) : 0;
    }

    private static IEnumerable<(double Local, double Distance)> Pairs(Graph graph, SquareMatrix distances)
    {
        for (var s = 0; s < graph.NodeCount; s++)
        {
            for (var t = 0; t < s; t++)
            {
                yield return ((1 / graph.Degrees[s]) + (1 / graph.Degrees[t]), distances[s, t]);
            }
        }
    }
}
