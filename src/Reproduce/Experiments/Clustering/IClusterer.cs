using GraphDistances.Learning;
using Reproduce.Methods;

namespace Reproduce.Experiments.Clustering;

/// <summary>What a clusterer is asked for.</summary>
/// <param name="Clusters">How many to find.</param>
/// <param name="Restarts">The random starts in one repeat, if it has any.</param>
/// <param name="Repeats">How many partitions to return.</param>
/// <param name="Random">Each repeat's stream. It is the same for all methods, so they all get the same starts.</param>
internal sealed record ClusteringRequest(int Clusters, Restarts Restarts, int Repeats, Func<int, SeededRandom> Random);

internal interface IClusterer
{
    /// <summary>Those that a manifest may name.</summary>
    static IReadOnlyList<IClusterer> All { get; } = [new KMeansClusterer(), new WardClusterer(), new KMedoidsClusterer()];

    string Name { get; }

    bool HasStarts { get; }

    /// <summary>The n×n matrices that it holds at once.</summary>
    int Matrices => 1;

    /// <summary>For each repeat, a cluster for each row of the matrix.</summary>
    /// <exception cref="BadInputException">It found none, and so this one cell is refused.</exception>
    Partition[] Cluster(NodeMatrix matrix, ClusteringRequest request);

    /// <summary>Roughly, for one repeat on one core.</summary>
    double Seconds(double nodes, int restarts);
}
