using System.Diagnostics;
using GraphDistances;
using GraphDistances.Distances;
using GraphDistances.Generators;
using GraphDistances.LinearAlgebra;

namespace Benchmarks;

/// <summary>
/// Measurements that need a process to themselves, or are too long to repeat often. <c>compare_speed.py</c> reads the
/// first three.
/// </summary>
internal static class Measurements
{
    public static void Inverse(int threads)
    {
        using var computation = new Computation(Backend.Managed, threads);
        var matrix = Kernels.Definite(1000);
        Console.WriteLine(
            Fastest(50, () =>
                matrix.Copy() is var copy && Backend.Managed.Invert(copy) ? copy : throw new InvalidOperationException()
            )
        );
    }

    /// <summary>On the very graph of <c>lfr-visualization</c>.</summary>
    public static void PResistance()
    {
        var graph = new LfrBenchmark(315, 12, 160, 0.2, 80, 80, OverlappingNodes: 5)
            .Generate(SeededRandom.For(1, "lfr", "graph"));
        Console.WriteLine(Fastest(1, () => new PResistance(1.5).Compute(graph)));
    }

    /// <summary>
    /// Seconds, cores kept busy, and the whole process's peak memory in n×n matrices, on a graph of mean degree 20.
    /// </summary>
    public static void FreeEnergy(int nodes)
    {
        var graph = new BlockModel([.. Enumerable.Repeat(nodes / 5, 5)], 80.0 / nodes, 5.0 / nodes).Generate(new SeededRandom(1));
        var (before, clock) = (Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
        var seconds = Fastest(nodes <= 2000 ? 30 : 1, () => new FreeEnergy(0.07).Compute(graph));
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(
            $"{seconds} {(Environment.CpuUsage.TotalTime - before) / clock.Elapsed} {process.PeakWorkingSet64 / (8.0 * nodes * nodes)}"
        );
    }

    public static void BatchAgainstLoop(IEnumerable<int> sizes)
    {
        const double Beta = 0.02;
        Console.WriteLine(
            "| Nodes | Batch (s) | Loop as published (s) | Loop without forming Zₜ (s) | Largest relative difference |\n|---:|---:|---:|---:|---:|"
        );
        foreach (var graph in sizes.Select(Kernels.DenseGraph))
        {
            Func<SquareMatrix>[] ways =
            [
                () => new RandomizedShortestPath(Beta).Compute(graph),
                () => new TargetLoop(graph, Beta).Distances(formsEachMatrix: true),
                () => new TargetLoop(graph, Beta).Distances(formsEachMatrix: false),
            ];
            double[][] results = [.. ways.Select(way => way().Values.ToArray())];
            var difference = results[1..]
                .Max(loop => loop.Zip(results[0], (a, b) => b == 0 ? Math.Abs(a) : Math.Abs((a / b) - 1)).Max());
            double[] seconds =
                difference < 1e-9
                    ? [.. ways.Select(way => Fastest(graph.NodeCount <= 1000 ? 5 : 1, way))]
                    : throw new InvalidOperationException($"The algorithms differ by {difference} at {graph.NodeCount} nodes.");
            Console.WriteLine(
                $"| {graph.NodeCount:N0} | {seconds[0]:G3} | {string.Join(" | ", seconds[1..].Select(loop => $"{loop:G3} ({loop / seconds[0]:0.0}×)"))} | {difference:0e0} |"
            );
        }
    }

    private static double Fastest(int repeats, Func<SquareMatrix> compute) =>
        Enumerable
            .Range(0, repeats)
            .Min(_ =>
            {
                var clock = Stopwatch.StartNew();
                using var result = compute();
                return clock.Elapsed.TotalSeconds;
            });
}
