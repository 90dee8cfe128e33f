using GraphDistances.Distances;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.Tests.Distances.Sparse;

namespace GraphDistances.Tests.Distances;

/// <summary>The kernels and their logarithmic distances, on graphs too large for the wide arithmetic.</summary>
public class MeasureTests
{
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

    [Fact]
    public void A_kernel_that_is_constant_but_for_rounding_is_refused()
    {
        var error = Assert.Throws<BadInputException>(() => new ForestKernel(1e12).Compute(Samples.RandomGraph(9, 1)));
        Assert.Contains("Use a smaller α", error.Message);
    }
}
