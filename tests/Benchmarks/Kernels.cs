using BenchmarkDotNet.Attributes;
using GraphDistances;
using GraphDistances.Distances;
using GraphDistances.Generators;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;

namespace Benchmarks;

/// <summary>The hot loops, on one thread, on a graph shaped like the largest of the paper.</summary>
public class Kernels
{
    private readonly Graph graph = DenseGraph(1000);
    private readonly SquareMatrix definite = Definite(1000);
    private readonly SquareMatrix distances;
    private readonly SquareMatrix kernel;
    private readonly PropagationAccuracies splits;

    public Kernels()
    {
        distances = new FreeEnergy(0.07).Compute(graph);
        kernel = distances.Copy().ToKernel();
        ISplitter[] rates = [.. Enumerable.Range(0, 5).Select(step => new StratifiedFolds(10, 0.1 + (0.2 * step)))];
        splits = new(new RepeatedSplits(graph.Classes, rates, Repeats: 20, Seed: 1, Dataset: ""));
    }

    public static Graph DenseGraph(int nodes)
    {
        var random = new SeededRandom(1);
        return new BlockModel([.. Enumerable.Repeat(nodes / 5, 5)], 0.5, 0.3).Generate(random, isInside =>
            (isInside ? 1.5 : 1) * Math.Exp(-1 - (5 * Math.Sqrt(random.NextDouble())))
        );
    }

    public static SquareMatrix Definite(int size) =>
        SquareMatrix.Symmetric(size, (i, j) => Math.Sin((double)i * j) + (i == j ? size : 0));

    [Benchmark]
    public void Inverse() =>
        Alone(() => definite.Copy() is var copy && Backend.Managed.Invert(copy) ? copy : throw new InvalidOperationException());

    [Benchmark]
    public void SymmetricProduct() => Alone(() => Backend.Managed.MultiplyLower(definite, definite));

    [Benchmark]
    public void ShortestPaths() => Alone(() => new ShortestPath().Compute(graph));

    [Benchmark]
    [Arguments(0.07)]
    [Arguments(100)]
    public void FE(double beta) => Alone(() => new FreeEnergy(beta).Compute(graph));

    [Benchmark]
    [Arguments(0.07)]
    [Arguments(100)]
    public void RSP(double beta) => Alone(() => new RandomizedShortestPath(beta).Compute(graph));

    [Benchmark]
    public double TwentyKMeansStarts() => new KernelKMeans(kernel, 5).BestOf(20, new SeededRandom(1)).Inertia;

    [Benchmark]
    public int ElevenThousandPropagations() => splits.Of(new ShortestLinks(distances), [.. Enumerable.Range(0, 20)]).Length;

    private static void Alone(Func<SquareMatrix> compute)
    {
        using var oneThread = new Computation(Backend.Managed, 1);
        compute().Dispose();
    }
}
