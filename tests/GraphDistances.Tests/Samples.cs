using System.Text.Json.Nodes;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Tests;

internal static class Samples
{
    public static TheoryData<string> Backends => ["managed", "managed-512", "mathnet", "mkl", "openblas"];

    public static Computation Use(string backend, int threads = 1) =>
        new(
            backend switch
            {
                "managed" => Backend.Managed,
                "managed-512" => new ManagedBackend(wide: true),
                "mathnet" => Backend.MathNet,
                _ => Backend.Native(Checkout.NativeLibrary(backend)),
            },
            threads
        );

    /// <summary>A random tree with extra edges. Affinities and costs are independent, between 0.2 and 5.</summary>
    public static Graph RandomGraph(int nodes, ulong seed, double density = 0.3, bool ownCosts = true)
    {
        var random = new SeededRandom(seed);
        double Draw() => Math.Pow(5, (2 * random.NextDouble()) - 1);
        var edges = new List<Edge>();
        for (var i = 1; i < nodes; i++)
        {
            var parent = random.Next(i);
            edges.AddRange(
                Enumerable
                    .Range(0, i)
                    .Where(j => j == parent || random.NextDouble() < density)
                    .Select(j => ownCosts ? new Edge(i, j, Draw(), Draw()) : new Edge(i, j, Draw()))
            );
        }

        return new Graph(nodes, edges);
    }

    /// <summary>A file of <c>tests/data/reference</c> that has one graph, and cases on it.</summary>
    public static (Graph Graph, JsonNode[] Cases) Reference(string file)
    {
        var stored = JsonNode.Parse(File.ReadAllText(Checkout.TestData($"reference/{file}")))!;
        var edges = stored["edges"]!.AsArray().Select(edge => new Edge((int)edge![0]! - 1, (int)edge[1]! - 1, (double)edge[2]!));
        return (new Graph(edges.Max(edge => edge.To) + 1, edges), [.. stored["cases"]!.AsArray().OfType<JsonNode>()]);
    }

    public static SquareMatrix RandomSymmetric(int size, ulong seed, double diagonal)
    {
        var random = new SeededRandom(seed);
        using var alone = new Computation(Backend.Managed, 1);
        return SquareMatrix.Symmetric(size, (i, j) => i == j ? diagonal : random.NextDouble());
    }

    public static void AssertClose(double expected, double actual, double relative, string? what = null) =>
        Assert.True(
            Math.Abs(expected - actual) <= (expected == 0 ? 1e-9 : relative * Math.Abs(expected)),
            $"{what}: expected {expected:R}, got {actual:R}"
        );

    public static void AssertClose(Func<int, int, double> expected, SquareMatrix actual, double relative, string? what = null)
    {
        for (var i = 0; i < actual.Size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                if (!(Math.Abs(expected(i, j) - actual[i, j]) <= relative * Math.Abs(actual[i, j])))
                {
                    AssertClose(expected(i, j), actual[i, j], relative, $"{what} ({i}, {j})");
                }
            }
        }
    }
}
