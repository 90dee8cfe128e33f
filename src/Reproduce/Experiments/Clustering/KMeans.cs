using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using Reproduce.Methods;

namespace Reproduce.Experiments.Clustering;

/// <summary>The paper's kernel k-means. Each repeat keeps the least inertia of several starts from random nodes.</summary>
internal sealed class KMeans : IClusterer
{
    public string Name => "k-means";

    public Partition[] Cluster(NodeMatrix matrix, ClusteringRequest request)
    {
        var kernel = matrix.ToKernel();
        var partitions = new Partition[request.Repeats];
        void Repeat(int repeat, KernelKMeans kMeans)
        {
            var random = request.Random(repeat);
            partitions[repeat] = kMeans.BestOf(new Restarts(request.Restarts) { RowOfNode = matrix.Order.RowOfNode }, random);
        }

        // The repeats run side by side, with one k-means for each thread.
        Computation.For(request.Repeats, () => new KernelKMeans(kernel, request.Clusters), Repeat);

        var failures = partitions.Count(partition => double.IsInfinity(partition.Inertia));
        if (failures > 0)
        {
            // If one far node is the cause, this refuses first, and names it.
            matrix.ToDistances();
            throw new BadInputException(
                $"In {failures} of {Numbers.Count(request.Repeats, "repeat")}, no start of k-means ended with "
                    + $"{request.Clusters} distinct clusters. Raise `restarts`, or ask for fewer `clusters`."
            );
        }

        return partitions;
    }

    public double Seconds(double nodes, ClusteringRequest request) =>
        (5e-6 + (3e-10 * nodes * nodes)) * request.Restarts * request.Repeats;
}
