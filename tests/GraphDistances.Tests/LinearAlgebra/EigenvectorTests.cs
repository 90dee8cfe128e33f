using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra;

namespace GraphDistances.Tests.LinearAlgebra;

public class EigenvectorTests
{
    /// <summary>The matrices are indefinite, and the largest needs restarts.</summary>
    [Theory]
    [InlineData(2, 5)]
    [InlineData(7, 5)]
    [InlineData(40, 1)]
    [InlineData(150, 5)]
    [InlineData(150, 30)]
    public void The_leading_eigenpairs_are_those_of_a_full_decomposition(int size, int count)
    {
        var matrix = Samples.RandomSymmetric(size, seed: 3, diagonal: 0);
        var all = matrix.ToMathNet().Evd(Symmetricity.Symmetric);
        var expected = Enumerable.Range(0, size).Reverse().Take(count).ToList();
        var found = Lanczos.Leading(matrix, count).Pairs;
        Assert.Equal(expected.Count, found.Count);
        foreach (var (k, (value, vector)) in expected.Zip(found))
        {
            Assert.Equal(all.EigenValues[k].Real, value, 1e-9);
            Assert.Equal(1, Math.Abs(all.EigenVectors.Column(k) * CreateVector.Dense(vector)), 1e-9);
        }
    }

    /// <summary>All the leaves are alike, so all but two of the eigenvalues are 2.</summary>
    [Fact]
    public void A_star_has_axes_though_its_eigenvalues_tie()
    {
        var star = new Graph(30, Enumerable.Range(1, 29).Select(leaf => new Edge(0, leaf)));
        var axes = ClassicalScaling.Embed(new ShortestPath().Compute(star), 3);
        Assert.Equal(3, axes.Count);
        Assert.All(axes, axis => Assert.Equal(2, axis.Coordinates.Sum(place => place * place), 1e-9));
        Assert.Equal(0, axes[0].Coordinates.Zip(axes[1].Coordinates, (x, y) => x * y).Sum(), 1e-9);
    }

    /// <summary>After the first, a ring's eigenvalues come in pairs.</summary>
    [Theory]
    [InlineData(5, 5)]
    [InlineData(4, 3)]
    public void Equal_eigenvalues_are_all_kept_or_all_left_out(int count, int kept)
    {
        const int Nodes = 200;
        var ring = new Graph(Nodes, Enumerable.Range(0, Nodes).Select(node => new Edge(node, (node + 1) % Nodes)));
        var expected = Enumerable.Range(1, kept).Select(k => 1 / (3 - (2 * Math.Cos(2 * Math.PI * (k / 2) / Nodes))));
        var found = Lanczos.Leading(new ForestKernel(1).Compute(ring), count).Distinct;
        Assert.Equal(expected, found.Select(pair => pair.Value), (a, b) => Math.Abs(a - b) < 1e-10);
    }
}
