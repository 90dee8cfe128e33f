using GraphDistances.Distances;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.Learning;

namespace GraphDistances.Tests.Learning;

/// <summary>The sparse solves predict what the matrix does, or refuse.</summary>
public class SolvedSumsTests
{
    [Theory]
    [InlineData("random", 0, 0.95)]
    [InlineData("lattice", 0, 0.95)]
    [InlineData("path", 0, 0.6)]
    [InlineData("lollipop", 0, 0.6)]
    [InlineData("random", 4, 0.8)]
    [InlineData("lattice", 12, 0.2)]
    [InlineData("path", 3, 0.3)]
    public void On_any_shape_and_any_weights(string shape, int decades, double leastSolved)
    {
        var random = SeededRandom.For(1, shape, "graphs", decades);
        var trials = 24 * RandomSearch.Effort;
        var solved = 0;
        for (var trial = 0; trial < trials; trial++)
        {
            var graph = Draw(shape, decades, random);
            var share = new[] { 0.001, 0.025, 0.5, 0.975 }[random.Next(4)];
            var alpha = Math.Pow(10, random.Next(7) - 4);
            IInverseKernel[] kernels =
                [new ForestKernel(alpha), new KatzKernel(share), new PageRankKernel(share), new LabelSpreadingKernel(share)];
            var kernel = kernels[trial % kernels.Length];

            var nodes = random.Permutation(graph.NodeCount);
            var classes = 2 + random.Next(9);
            var known = classes * (1 + random.Next(2));
            int[] knownClasses = [.. Enumerable.Range(0, known).Select(i => i % classes)];
            var split = new LabelledSplit(nodes[..known], knownClasses, nodes[known..]);
            var order = random.Permutation(classes);
            if (Refusable(() => new SolvedSums(kernel.On(graph)).Predict(split, order)) is { } predicted)
            {
                using var matrix = kernel.Compute(graph);
                Assert.Equal(SumOfSimilarities.Predict(matrix, split, order), predicted);
                solved++;
            }
        }

        Assert.InRange(solved, leastSolved * trials, trials);
    }

    [Fact]
    public void Far_along_a_path_the_nearer_end_wins_though_its_sum_is_far_below_any_residual()
    {
        // The middle node has sums of about 1e-160, and is an exact tie.
        var path = new Graph(161, Enumerable.Range(0, 160).Select(i => new Edge(i, i + 1)));
        var split = new LabelledSplit([0, 160], [0, 1], [.. Enumerable.Range(1, 159)]);
        var sums = new SolvedSums(((IInverseKernel)new ForestKernel(0.01)).On(path));
        Assert.Equal(split.Test.Select(node => node <= 80 ? 0 : 1), sums.Predict(split, [0, 1]));
        Assert.Equal(split.Test.Select(node => node < 80 ? 0 : 1), sums.Predict(split, [1, 0]));

        var colder = new SolvedSums(((IInverseKernel)new ForestKernel(0.001)).On(path));
        var refusal = Assert.Throws<BadInputException>(() => colder.Predict(split, [0, 1]));
        Assert.Contains("so far from all training nodes", refusal.Message);
    }

    private static int[]? Refusable(Func<int[]> predict)
    {
        try
        {
            return predict();
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    /// <summary>A tree keeps it connected. Each has a loop, which the kernels treat differently.</summary>
    private static Graph Draw(string shape, int decades, SeededRandom random)
    {
        const int Side = 12;
        var n = shape is "path" or "lollipop" ? 250 : Side * Side;
        var pairs = new HashSet<(int, int)> { (3, 3) };
        for (var node = 1; node < n; node++)
        {
            var isInCore = shape == "random" || (shape == "lollipop" && node < 100);
            pairs.Add((isInCore ? random.Next(node) : shape == "lattice" && node % Side == 0 ? node - Side : node - 1, node));
            var hasNodeAbove = shape == "lattice" && node >= Side;
            pairs.UnionWith(isInCore ? [(random.Next(node), node)] : hasNodeAbove ? [(node - Side, node)] : []);
        }

        double Weight() => Math.Pow(10, decades * (random.NextDouble() - 0.5));
        return new Graph(n, pairs.Select(pair => new Edge(pair.Item1, pair.Item2, Weight())));
    }
}
