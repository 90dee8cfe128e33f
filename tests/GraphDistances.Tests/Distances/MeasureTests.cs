using GraphDistances.Distances;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.Tests.Distances.Hard;
using GraphDistances.Tests.Distances.Sparse;
using MathNet.Numerics;

namespace GraphDistances.Tests.Distances;

/// <summary>The kernels and their logarithmic distances, against NumPy and on graphs too large for wide arithmetic.</summary>
public class MeasureTests
{
    [Theory]
    [MemberData(nameof(Samples.Backends), MemberType = typeof(Samples))]
    public void Each_gives_the_matrix_that_NumPy_does(string backend)
    {
        using var computation = Samples.Use(backend);
        var (graph, cases) = Samples.Reference("measures.json");
        Assert.Equal(18, cases.Length);
        foreach (var one in cases)
        {
            var actual = AccuracyTests.Compute((string)one["method"]!, (double)one["parameter"]!, graph);
            Samples.AssertClose((s, t) => (double)one["matrix"]![s]![t]!, actual, 1e-9, $"{one["method"]} {one["parameter"]}");
        }
    }

    /// <summary>
    /// On a ring, the walks of k steps that end m nodes away are counted by a binomial. The far ones take many more steps
    /// than the series has terms.
    /// </summary>
    [Theory]
    [InlineData(120, 0.02)]
    [InlineData(220, 1)]
    [InlineData(700, 62)]
    public void The_tiny_entries_of_the_heat_kernel_are_right(int nodes, double time)
    {
        var ring = new Graph(nodes, Enumerable.Range(0, nodes).Select(node => new Edge(node, (node + 1) % nodes)));
        double OfWalks(int away, int back) =>
            Math.Exp(
                ((away + (2 * back)) * Math.Log(time))
                    - (2 * time)
                    - SpecialFunctions.FactorialLn(back)
                    - SpecialFunctions.FactorialLn(away + back)
            );
        double Entry(int away) => Enumerable.Range(0, 400).Sum(back => OfWalks(away, back) + OfWalks(nodes - away, back));

        var kernel = new HeatKernel(time).Compute(ring);
        var distances = new LogHeat(time).Compute(ring);
        Assert.InRange(Entry(nodes / 2), 1e-200, 1e-130);
        for (var node = 1; node <= nodes / 2; node++)
        {
            Samples.AssertClose(Entry(node), kernel[0, node], 1e-8, $"node {node}");
            Samples.AssertClose(Math.Log(Entry(0) / Entry(node)), distances[0, node], 1e-8, $"node {node}");
        }
    }

    [Theory]
    [InlineData("log-heat", 1e-3, "below 1e-200")]
    [InlineData("log-normalised-heat", 1e6, "so alike")]
    [InlineData("heat", 1e9, "so many squarings")]
    [InlineData("heat", 1e308, "so many squarings")]
    [InlineData("heat", 1e5, "so nearly equal")]
    [InlineData("forest", 1e14, "so nearly equal")]
    public void What_rounding_would_decide_is_refused(string method, double x, string reason) =>
        Assert.Contains(reason, Assert.Throws<BadInputException>(() => AccuracyTests.Compute(method, x, HardGraphs.Path(60))).Message);

    /// <summary>One value for each regime. (I + αL)·K = I, and no term of that sum may cancel more than rounding does.</summary>
    [Theory]
    [InlineData(1e-9)]
    [InlineData(1)]
    [InlineData(1e6)]
    public void The_forest_kernel_is_the_inverse_on_a_graph_that_goes_the_sparse_way(double alpha)
    {
        var graph = new Graph(24 * 24, SparseGraphs.Lattice(24).Select(ends => new Edge(ends.From, ends.To)));
        Assert.NotNull(EliminationPlan.ForAllPairs(graph));
        var kernel = new ForestKernel(alpha).Compute(graph);
        for (var s = 0; s < graph.NodeCount; s++)
        {
            var neighbours = graph.Arcs.Target[graph.Arcs.Of(s)];
            for (var t = 0; t < graph.NodeCount; t += 23)
            {
                var expected = ((s == t ? 1 : 0) + (alpha * neighbours.Sum(j => kernel[j, t]))) / (1 + (alpha * neighbours.Length));
                Assert.Equal(expected, kernel[s, t], (1e-12 * expected) + 1e-200);
            }

            Assert.Equal(1, kernel.Row(s).ToArray().Sum(), 1e-12);
        }
    }
}
