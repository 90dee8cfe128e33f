using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using Reproduce.Methods;

namespace Reproduce.Experiments.Clustering;

/// <param name="Count">In one repeat, of which the best counts.</param>
/// <param name="Kinds">They take turns.</param>
/// <param name="ChoosesByModularity">Otherwise the best is that of the least inertia.</param>
internal sealed record RandomStarts(int Count, Start[] Kinds, bool ChoosesByModularity);

/// <summary>A clusterer whose repeats each keep the best of several random starts.</summary>
internal abstract record RestartedClusterer(bool ClipsEigenvalues, RandomStarts Starts) : MatrixClusterer(ClipsEigenvalues)
{
    protected override Partition[] Partitions(NodeMatrix matrix, SeededRandom[] streams)
    {
        var restarts = RestartsOn(matrix);
        var partitions = new Partition[streams.Length];
        void Repeat(int repeat, ILocalSearch search) => partitions[repeat] = restarts.BestOf(search, streams[repeat]);

        // The repeats run side by side, with one search for each thread.
        var input = InputFrom(matrix);
        Computation.For(streams.Length, () => SearchOn(input), Repeat);

        var failures = partitions.Count(partition => double.IsInfinity(partition.Inertia));
        if (failures > 0)
        {
            // If one far node is the cause, this refuses first, and names it.
            matrix.ToDistances();
            throw new BadInputException(
                $"In {failures} of {Numbers.Count(streams.Length, "repeat")}, no start ended with {Clusters} distinct clusters. "
                    + "Raise `restarts`, or ask for fewer `clusters`."
            );
        }

        return partitions;
    }

    protected override double Loss(Partition partition, NodeMatrix matrix) => RestartsOn(matrix).Loss(partition);

    protected abstract SquareMatrix InputFrom(NodeMatrix matrix);

    protected abstract ILocalSearch SearchOn(SquareMatrix input);

    private Restarts RestartsOn(NodeMatrix matrix) =>
        new(Starts.Count)
        {
            Starts = Starts.Kinds,
            ByModularityOn = Starts.ChoosesByModularity ? matrix.Shuffled : null,
            RowOfNode = matrix.Order.RowOfNode,
        };
}

/// <summary>The paper's kernel k-means.</summary>
internal sealed record KMeansClusterer(bool ClipsEigenvalues, RandomStarts Starts) : RestartedClusterer(ClipsEigenvalues, Starts)
{
    protected override double SecondsOfRepeat(double nodes) =>
        (5e-6 + ((3e-10 + (2.5e-11 * Clusters)) * nodes * nodes)) * Starts.Count;

    protected override SquareMatrix InputFrom(NodeMatrix matrix) => matrix.ToKernel();

    protected override ILocalSearch SearchOn(SquareMatrix input) => new KernelKMeans(input, Clusters);
}

internal sealed record KMedoidsClusterer(bool ClipsEigenvalues, RandomStarts Starts)
    : RestartedClusterer(ClipsEigenvalues, Starts)
{
    protected override double SecondsOfRepeat(double nodes) =>
        (5e-6 + ((2e-9 + (5e-10 * Clusters)) * nodes * nodes)) * Starts.Count;

    protected override SquareMatrix InputFrom(NodeMatrix matrix) => matrix.ToDistances();

    protected override ILocalSearch SearchOn(SquareMatrix input) => new KMedoids(input, Clusters);
}

internal sealed record WardClusterer(bool ClipsEigenvalues) : MatrixClusterer(ClipsEigenvalues)
{
    public override bool DrawsOnlyTies => true;

    /// <summary>Each repeat works on a copy, and so they run one after another.</summary>
    protected override int Matrices => 2;

    protected override Partition[] Partitions(NodeMatrix matrix, SeededRandom[] streams)
    {
        var trees = matrix.Shared("Ward", () => Array.ConvertAll(streams, random => Ward.Tree(matrix.ToDistances(), random)));
        return Array.ConvertAll(trees, tree => Ward.Cut(tree, Clusters));
    }

    protected override double SecondsOfRepeat(double nodes) => 3e-7 * nodes;

    protected override double SharedSecondsOfRepeat(double nodes) => 1.5e-8 * nodes * nodes;
}
