using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using Reproduce.Methods;

namespace Reproduce.Experiments.Clustering;

/// <summary>A clusterer whose repeats each keep the best of several random starts.</summary>
internal abstract class RestartedClusterer : IClusterer
{
    public abstract string Name { get; }

    public bool HasStarts => true;

    public Partition[] Cluster(NodeMatrix matrix, ClusteringRequest request)
    {
        var partitions = new Partition[request.Repeats];
        void Repeat(int repeat, ILocalSearch search) =>
            partitions[repeat] = request.Restarts.BestOf(search, request.Random(repeat));

        // The repeats run side by side, with one search for each thread.
        var input = InputFrom(matrix);
        Computation.For(request.Repeats, () => SearchOn(input, request.Clusters), Repeat);

        var failures = partitions.Count(partition => double.IsInfinity(partition.Inertia));
        if (failures > 0)
        {
            // If one far node is the cause, this refuses first, and names it.
            matrix.ToDistances();
            throw new BadInputException(
                $"In {failures} of {Numbers.Count(request.Repeats, "repeat")}, no start of {Name} ended with "
                    + $"{request.Clusters} distinct clusters. Raise `restarts`, or ask for fewer `clusters`."
            );
        }

        return partitions;
    }

    public abstract double Seconds(double nodes, int restarts);

    protected abstract SquareMatrix InputFrom(NodeMatrix matrix);

    protected abstract ILocalSearch SearchOn(SquareMatrix input, int clusters);
}

/// <summary>The paper's kernel k-means.</summary>
internal sealed class KMeansClusterer : RestartedClusterer
{
    public override string Name => "k-means";

    public override double Seconds(double nodes, int restarts) => (5e-6 + (3e-10 * nodes * nodes)) * restarts;

    protected override SquareMatrix InputFrom(NodeMatrix matrix) => matrix.ToKernel();

    protected override ILocalSearch SearchOn(SquareMatrix input, int clusters) => new KernelKMeans(input, clusters);
}

internal sealed class KMedoidsClusterer : RestartedClusterer
{
    public override string Name => "k-medoids";

    public override double Seconds(double nodes, int restarts) => (5e-6 + (1.5e-9 * nodes * nodes)) * restarts;

    protected override SquareMatrix InputFrom(NodeMatrix matrix) => matrix.ToDistances();

    protected override ILocalSearch SearchOn(SquareMatrix input, int clusters) => new KMedoids(input, clusters);
}

/// <summary>Its repeats differ only in how they break ties.</summary>
internal sealed class WardClusterer : IClusterer
{
    public string Name => "ward";

    public bool HasStarts => false;

    /// <summary>Each repeat works on a copy, and so they run one after another.</summary>
    public int Matrices => 2;

    public Partition[] Cluster(NodeMatrix matrix, ClusteringRequest request)
    {
        var distances = matrix.ToDistances();
        var partitions = new Partition[request.Repeats];
        for (var repeat = 0; repeat < request.Repeats; repeat++)
        {
            partitions[repeat] = Ward.Cluster(distances, request.Clusters, request.Random(repeat));
        }

        return partitions;
    }

    public double Seconds(double nodes, int restarts) => 1e-8 * nodes * nodes;
}
