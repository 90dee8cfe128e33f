using GraphDistances.Graphs;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.LinkPrediction;

/// <summary>Scores a method on one split of the edges. All methods share the task, and so the split.</summary>
/// <param name="dataset">The whole graph.</param>
/// <param name="draw">Is called only if some unit is not in the cache.</param>
/// <param name="wanted">The metrics that it must measure.</param>
internal sealed class HiddenEdgesTask(Dataset dataset, Func<EdgeSplit> draw, LinkMetric[] wanted) : IUnitTask
{
    private readonly Lazy<EdgeSplit> split = new(draw);

    /// <summary>They cost next to nothing, so other `metrics` need no new unit, unless for another K.</summary>
    private readonly LinkMetric[] metrics = [.. Metrics.OfLinkPrediction.Union(wanted)];

    private readonly string? givenPairs = dataset.SplitsRecord?.Sha256;

    public object?[] Settings(GridPoint point) => [metrics.Select(metric => metric.Name), givenPairs];

    /// <summary>The training graph and its components are further copies of the edges.</summary>
    public CostEstimate Cost(GridPoint point) =>
        new()
        {
            HasMatrix = point.Method is not LocalMethod,
            ReadsAllPairs = false,
            Seconds = 2e-7 * dataset.Outline.EdgeCount,
            Bytes = 150.0 * dataset.Outline.EdgeCount,
        };

    public Measurements Run(MethodCall call)
    {
        var (train, hidden, others) = split.Value;
        var scores = Array.ConvertAll(new PairScores(call, train).Of([.. hidden, .. others]), Numbers.ToNineDigits);
        var measurements = new Measurements();
        foreach (var metric in metrics)
        {
            measurements[metric.Name] = [metric.Score(scores[..hidden.Length], scores[hidden.Length..])];
        }

        return measurements;
    }
}

/// <summary>Finds the pairs without an edge that a method ranks highest on the whole graph.</summary>
internal sealed class TopPairsTask(Dataset dataset, int count) : IUnitTask
{
    private const string Sources = "sources";
    private const string Targets = "targets";
    private const string Scores = "scores";

    public static IEnumerable<PairResult> Results(WorkUnit unit)
    {
        var (method, parameter) = unit.Point;
        string NameIn(string list, int i) => unit.Dataset.Outline.NameOf((int)unit.Result[list][i]);
        foreach (var (i, score) in unit.Result[Scores].Index())
        {
            yield return new(unit.Dataset.Name, method.Name, parameter, i + 1, NameIn(Sources, i), NameIn(Targets, i), score);
        }
    }

    public object?[] Settings(GridPoint point) => [count, dataset.SplitsRecord?.Sha256];

    public CostEstimate Cost(GridPoint point) =>
        new()
        {
            HasMatrix = point.Method is not LocalMethod,
            Seconds = 1e-6 * dataset.Outline.EdgeCount,
            Numbers = 3 * count,
            Trials = 0,
        };

    public Measurements Run(MethodCall call)
    {
        var best = new PairScores(call, dataset.Graph).Best(new BestPairs(WithGivenEdges(), count)).InOrder.ToList();
        return new Measurements
        {
            [Sources] = [.. best.Select(pair => pair.First)],
            [Targets] = [.. best.Select(pair => pair.Second)],
            [Scores] = [.. best.Select(pair => pair.Score)],
        };
    }

    /// <summary>An edge that the split gives is no news, even if the graph's file lacks it.</summary>
    private Graph WithGivenEdges()
    {
        var graph = dataset.Graph;
        var lacking = dataset.Pairs?.Edges.Where(pair => graph.Arcs.Between(pair.Item1, pair.Item2) == 0);
        var added = lacking?.Select(pair => new Edge(pair.Item1, pair.Item2));
        return added is null ? graph : graph.WithEdges([.. graph.Edges, .. added]);
    }
}
