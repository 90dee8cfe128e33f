using System.Text.RegularExpressions;
using GraphDistances.Graphs;
using GraphDistances.Statistics;

namespace Reproduce.Results;

/// <summary>Scores what a learner found. Higher is better. Trials hold the fraction, and reports show it times 100.</summary>
/// <param name="Name">In manifests and in <c>trials.csv</c>.</param>
/// <param name="Label">Within a sentence.</param>
internal abstract record Metric(string Name, string Label)
{
    public string Capitalised => $"{char.ToUpperInvariant(Label[0])}{Label[1..]}";

    public string AxisLabel => $"{Capitalised} × 100";
}

/// <summary>Its score takes the graph, and each node's cluster.</summary>
internal sealed record ClusteringMetric(string Name, string Label, Func<Graph, int[], double> Score) : Metric(Name, Label)
{
    /// <summary>False for one that judges the clusters by the edges alone.</summary>
    public bool NeedsClasses { get; init; } = true;
}

/// <summary>Its score takes the predicted classes of the test nodes, and their true ones.</summary>
internal sealed record ClassificationMetric(string Name, string Label, Func<int[], int[], double> Score) : Metric(Name, Label);

/// <summary>Its score takes what a method gave the hidden edges, and what it gave the other pairs.</summary>
internal sealed record LinkMetric(string Name, string Label, Func<double[], double[], double> Score) : Metric(Name, Label)
{
    /// <summary>How many of the other pairs it needs.</summary>
    public int LeastNonEdges { get; init; } = 1;
}

internal static partial class Metrics
{
    public static ClusteringMetric Modularity { get; } =
        new("modularity", "modularity", GraphDistances.Statistics.Modularity.Of) { NeedsClasses = false };

    /// <summary>Those that a clustering manifest may name.</summary>
    public static IReadOnlyList<ClusteringMetric> OfClustering { get; } =
    [
        new("nmi", "NMI", (graph, clusters) => Agreement.NormalizedMutualInformation(clusters, graph.Classes)),
        new("ami", "AMI", (graph, clusters) => Agreement.AdjustedMutualInformation(clusters, graph.Classes)),
        new("ari", "ARI", (graph, clusters) => Agreement.AdjustedRandIndex(clusters, graph.Classes)),
        new("rand", "Rand index", (graph, clusters) => Agreement.RandIndex(clusters, graph.Classes)),
        new("accuracy", "matched accuracy", (graph, clusters) => Agreement.MatchedAccuracy(clusters, graph.Classes)),
        Modularity,
    ];

    public static ClassificationMetric Accuracy { get; } = new("accuracy", "accuracy", Predictions.Accuracy);

    /// <summary>Those that a classification manifest may name.</summary>
    public static IReadOnlyList<ClassificationMetric> OfClassification { get; } =
        [Accuracy, new("macro-f1", "macro-F1", Predictions.MacroF1)];

    /// <summary>Besides these, there is hits@K for any K.</summary>
    public static IReadOnlyList<LinkMetric> OfLinkPrediction { get; } =
    [
        new("auc", "AUC", Retrieval.Auc),
        new("average-precision", "average precision", Retrieval.AveragePrecision),
        new("mrr", "MRR", Retrieval.MeanReciprocalRank),
    ];

    private static IReadOnlyList<Metric> All { get; } = [.. OfClustering, .. OfClassification, .. OfLinkPrediction];

    /// <summary>Trials also hold other numbers, such as ratios and coordinates.</summary>
    public static bool Has(string name) => All.Any(metric => metric.Name == name) || HitsName().IsMatch(name);

    /// <summary>Of two that share a name, that of clustering.</summary>
    public static Metric Named(string name) => All.FirstOrDefault(metric => metric.Name == name) ?? Hits(name);

    [GeneratedRegex("^hits@([1-9][0-9]{0,8})$")]
    public static partial Regex HitsName();

    private static LinkMetric Hits(string name)
    {
        var k = int.Parse(HitsName().Match(name).Groups[1].Value);
        return new(name, $"Hits@{k}", (edges, others) => Retrieval.Hits(edges, others, k)) { LeastNonEdges = k };
    }
}
