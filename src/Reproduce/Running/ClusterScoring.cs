namespace Reproduce.Running;

/// <summary>What a clustering asks of a method that finds its clusters by itself.</summary>
/// <param name="Clusters">How many the experiment looks for.</param>
/// <param name="Repeats">How many partitions it wants.</param>
/// <param name="Score">Measures those, each with a cluster for every node of the dataset.</param>
internal sealed record ClusterScoring(int Clusters, int Repeats, Func<int[][], Measurements> Score)
{
    /// <summary>It takes a pass over the edges for each repeat, so it is measured only if asked for, and is in the key.</summary>
    public bool HasModularity { get; init; }
}
