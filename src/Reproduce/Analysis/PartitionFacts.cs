using Reproduce.Results;

namespace Reproduce.Analysis;

/// <summary>Reads <c>partitions.csv</c>: how alike the best partitions are, and how surely they were found.</summary>
internal sealed class PartitionFacts(ExperimentResults results)
{
    /// <summary>The ARI with the partition of the method that is the condition.</summary>
    public const string Agreement = "agreement";

    /// <summary>The cluster that has most of the class that is the condition.</summary>
    public const string MainCluster = "main-cluster";

    /// <summary>How much of that class it has.</summary>
    public const string MainShare = "main-share";

    /// <summary>The share of repeats in which at least two starts ended in the partition that was kept.</summary>
    public const string FoundTwice = "found-twice";

    /// <summary>How many clusters a repeat found.</summary>
    public const string Clusters = "clusters";

    private readonly ILookup<(string, string, string, string), double> values = results
        .RowsOf(ResultFiles.Partitions)
        .Where(fact => fact.Stage == Trial.Evaluation)
        .ToLookup(fact => (fact.Metric, fact.Dataset, fact.Method, fact.Condition), fact => fact.Value);

    /// <summary>Null if the run lacks either. For a family, the mean over its draws.</summary>
    public double? AgreementOf(string dataset, string first, string second) =>
        Mean(Agreement, dataset, first, second) ?? Mean(Agreement, dataset, second, first);

    /// <summary>Null if the run lacks the partition, or the graph the class.</summary>
    public (int Cluster, double Share)? MainClusterOf(string dataset, string method, string className) =>
        Mean(MainCluster, dataset, method, className) is { } cluster
            ? ((int)cluster, Mean(MainShare, dataset, method, className) ?? 0)
            : null;

    /// <summary>Null for a clusterer without starts.</summary>
    public double? ShareFoundTwice(string dataset, string method) => Mean(FoundTwice, dataset, method, "");

    /// <summary>By repeat. Empty if the run lacks the partitions.</summary>
    public double[] ClusterCounts(string dataset, string method) => [.. values[(Clusters, dataset, method, "")]];

    private double? Mean(string metric, string dataset, string method, string condition) =>
        values[(metric, dataset, method, condition)].Select(value => (double?)value).Average();
}
