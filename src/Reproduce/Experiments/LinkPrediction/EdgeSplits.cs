using GraphDistances.Formats.Splits;
using GraphDistances.Graphs;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Methods.External;

namespace Reproduce.Experiments.LinkPrediction;

/// <summary>One graph's pairs in each repeat. What its own split does not give is drawn.</summary>
internal sealed class EdgeSplits(LinkPredictionSettings settings, Dataset dataset)
{
    private readonly Holdout holdout = settings.Holdout;
    private readonly PairSplit? given = dataset.Pairs;

    /// <summary>Where all test pairs are given, only a program that takes a seed can score otherwise in another repeat.</summary>
    public int RepeatsOf(Method method) =>
        given is { Test.NonEdges: not [] } && method is not ExternalMethod { TakesSeed: true } ? 1 : settings.Repeats;

    public EdgeSplit ForTest(int repeat)
    {
        var random = SeededRandom.For(settings.Seed, dataset.Name, "test edges", repeat);
        return given is null ? holdout.Split(dataset.Graph, random) : Completed(given.Test, given.Edges, random);
    }

    /// <summary>It knows nothing of the test edges, so a drawn non-edge may be one of them.</summary>
    public EdgeSplit ForTuning(int repeat)
    {
        var random = SeededRandom.For(settings.Seed, dataset.Name, "tuning edges", repeat);
        return given?.Validation is { } pairs
            ? Completed(pairs, pairs.Edges, random)
            : holdout.Split(ForTest(repeat).Train, random);
    }

    /// <summary>Refuses a graph that cannot be split so, or that would have too few non-edges for a metric.</summary>
    public void Check()
    {
        var isTuned = settings.GridsToTune.Length > 0;
        var (forTest, forTuning) = holdout.CountsOn(dataset.Outline);
        var fault = given is null ? holdout.Fault(dataset.Outline, isTuned) : null;
        if (given is not null)
        {
            static int NonEdgesOf(NodePairs pairs) => pairs.NonEdges is [] ? pairs.Edges.Length : pairs.NonEdges.Length;
            var train = new GraphOutline(TrainingGraph());
            forTest = NonEdgesOf(given.Test);
            forTuning = given.Validation is null ? holdout.CountsOn(train).Test : NonEdgesOf(given.Validation);
            fault = isTuned && given.Validation is null ? holdout.Fault(train, isTuned: false) : null;
            fault = train.EdgeCount > train.LoopCount
                ? fault
                : "has no edge but those of its `split`. Name the file of its training edges.";
        }

        if (fault is not null)
        {
            throw settings.Common.DatasetsLocation.Error($"{dataset.Name} {fault}");
        }

        RequireNonEdges(settings.Metrics.Length, forTest, "for the test");
        RequireNonEdges(isTuned ? 1 : 0, forTuning, "for tuning");
    }

    private Graph TrainingGraph()
    {
        var hidden = given!.Edges.ToHashSet();
        return dataset.Graph.WithEdges(dataset.Graph.Edges.Where(edge => !hidden.Contains((edge.From, edge.To))));
    }

    private EdgeSplit Completed(NodePairs pairs, IEnumerable<(int, int)> knownEdges, SeededRandom random)
    {
        var train = TrainingGraph();
        var others = pairs.NonEdges is [] ? holdout.NonEdges.Draw(train, knownEdges, pairs.Edges.Length, random) : pairs.NonEdges;
        return new EdgeSplit(train, pairs.Edges, others);
    }

    private void RequireNonEdges(int metrics, int count, string purpose)
    {
        if (settings.Metrics.Take(metrics).FirstOrDefault(metric => metric.LeastNonEdges > count) is { } hits)
        {
            throw settings.MetricsLocation.Error(
                $"{hits.Name} needs {hits.LeastNonEdges:N0} non-edges, and {dataset.Name} has only {count:N0} {purpose}. "
                    + "Use a smaller K."
            );
        }
    }
}
