using System.Numerics;
using System.Runtime.Intrinsics;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Tests.LinearAlgebra;

public class BackendTests
{
    /// <summary>Around the edges of the tiles, the base case and the depth of a panel.</summary>
    private static readonly int[] Sizes = [1, 2, 5, 23, 24, 25, 47, 49, 73, 97, 130, 263, 531];

    public static TheoryData<string> Backends => Samples.Backends;

    [Theory]
    [MemberData(nameof(Backends))]
    public void An_inverse_undoes_its_matrix(string backend)
    {
        using var computation = Samples.Use(backend, threads: 2);
        Assert.All(Sizes, n =>
        {
            // Pooled memory arrives dirty, and nothing may depend on what it held.
            new[] { SquareMatrix.Filled(n, double.NaN), SquareMatrix.Filled(n, double.NaN), SquareMatrix.Filled(n, double.NaN) }
                .ToList()
                .ForEach(dirty => dirty.Dispose());
            var matrix = Samples.RandomSymmetric(n, 1, n);
            var inverse = matrix.Copy();
            Assert.True(Computation.Backend.Invert(inverse));
            double[] vector = [.. Enumerable.Range(0, n).Select(i => 2 + Math.Sin(i))];
            Assert.All(inverse.Times(matrix.Times(vector)).Zip(vector), pair => Assert.Equal(pair.Second, pair.First, 1e-12));
        });
    }

    [Theory]
    [MemberData(nameof(Backends))]
    public void A_product_is_the_plain_triple_loop(string backend)
    {
        using var computation = Samples.Use(backend, threads: 2);
        Assert.All(Sizes[..^1], n =>
        {
            var (a, b) = (Samples.RandomSymmetric(n, 1, 1), Samples.RandomSymmetric(n, 2, 1));
            Samples.AssertClose(Plain(a, b), Computation.Backend.MultiplyLower(a, b), 1e-13);
        });
    }

    [Theory]
    [MemberData(nameof(Backends))]
    public void An_indefinite_matrix_is_reported(string backend)
    {
        using var computation = Samples.Use(backend);
        Assert.False(Computation.Backend.Invert(Samples.RandomSymmetric(60, 1, 0.6)));
    }

    [Fact]
    public void The_managed_inverse_has_the_same_bits_on_any_number_of_threads()
    {
        double[] Inverse(int threads)
        {
            using var computation = Samples.Use("managed", threads);
            var matrix = Samples.RandomSymmetric(1100, 1, 1100);
            Assert.True(Backend.Managed.Invert(matrix));
            return matrix.Values.ToArray();
        }

        Assert.True(Inverse(1).AsSpan().SequenceEqual(Inverse(3)));
    }

    [Fact]
    public void A_sparse_product_is_the_plain_triple_loop()
    {
        var (graph, dense) = (Samples.RandomGraph(77, 1), Samples.RandomSymmetric(77, 2, 1));
        var full = SquareMatrix.Filled(77, 0);
        graph.Edges.ToList().ForEach(edge => full[edge.From, edge.To] = full[edge.To, edge.From] = edge.Affinity);
        var sparse = new SparseProduct(graph.Arcs.Start, graph.Arcs.Target, graph.Arcs.Affinity);
        Samples.AssertClose(Plain(full, dense), sparse.Times<PortableLanes, Vector<double>>(dense), 1e-13);
        Samples.AssertClose(Plain(full, dense), sparse.Times<WideLanes, Vector512<double>>(dense), 1e-13);
    }

    [Fact]
    public void The_fast_logarithm_is_within_two_units_of_the_last_place()
    {
        var random = new SeededRandom(1);
        double Anywhere() => Math.Pow(10, 614 * (random.NextDouble() - 0.5));
        double NearOne() => 1 + ((random.NextDouble() - 0.5) * Math.Pow(10, -16 * random.NextDouble()));
        double[] numbers = [.. Enumerable.Range(0, 20_001).Select(i => i % 2 == 0 ? Anywhere() : NearOne())];
        var logs = new double[numbers.Length];
        Logarithm.Of(numbers, logs);
        Assert.All(numbers.Zip(logs), pair => Samples.AssertClose(Math.Log(pair.First), pair.Second, 4.5e-16));

        double[] invalid = [0, -1, 1e-310, double.NaN, double.PositiveInfinity];
        Logarithm.Of(invalid, invalid);
        Assert.All(invalid, log => Assert.True(double.IsNaN(log)));

        double[] small = [0, 1e-300, 1e-17, 1e-9, 3];
        Logarithm.OfOnePlus(small);
        double[] expected = [0, 1e-300, 1e-17, 1e-9 - 5e-19, Math.Log(4)];
        Assert.All(small.Zip(expected), pair => Samples.AssertClose(pair.Second, pair.First, 1e-15));
    }

    private static Func<int, int, double> Plain(SquareMatrix a, SquareMatrix b) =>
        (i, j) => Enumerable.Range(0, a.Size).Sum(k => a[i, k] * b[k, j]);
}
