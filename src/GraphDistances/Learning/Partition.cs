namespace GraphDistances.Learning;

/// <summary>Nodes sorted into clusters.</summary>
/// <param name="Clusters">Each node's cluster, numbered from 0.</param>
/// <param name="Inertia">The sum of squared distances to the clusters' centres.</param>
public sealed record Partition(IReadOnlyList<int> Clusters, double Inertia)
{
    /// <summary>How many random starts ended in these clusters, if they are the best of several. Otherwise null.</summary>
    public int? TimesFound { get; init; }

    /// <summary>Whether another has the same clusters, however it numbers them. Both have so many.</summary>
    internal bool HasClustersOf(Partition other, int count)
    {
        var numbers = new int?[count];
        for (var node = 0; node < Clusters.Count; node++)
        {
            numbers[Clusters[node]] ??= other.Clusters[node];
            if (numbers[Clusters[node]] != other.Clusters[node])
            {
                return false;
            }
        }

        return true;
    }
}
