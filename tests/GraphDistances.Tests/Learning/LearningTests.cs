using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace GraphDistances.Tests.Learning;

public class LearningTests
{
    [Theory]
    [InlineData(2, true)]
    [InlineData(5, true)]
    [InlineData(3, false)]
    public void K_means_matches_the_plain_iteration_also_where_it_cycles(int k, bool isDefinite)
    {
        var kernel = isDefinite
            ? new FreeEnergy(0.5).Compute(Samples.RandomGraph(53, 1, 0.05)).ToKernel()
            : Samples.RandomSymmetric(31, 1, 0.3);
        var (fast, random) = (new KernelKMeans(kernel, k), new SeededRandom(1));
        var finished = 0;
        for (var start = 0; start < 25; start++)
        {
            var prototypes = random.Distinct(k, kernel.Size);
            var (expected, actual) = (PlainKMeans(kernel, prototypes), ((ILocalSearch)fast).FromNodes(prototypes));
            Assert.Equal(expected, actual?.Clusters);
            if (actual is not null)
            {
                Assert.Equal(fast.Inertia(actual.Clusters), actual.Inertia, 1e-9);
                finished++;
            }
        }

        Assert.True(finished > 5);
    }

    [Fact]
    public void K_means_ends_on_a_constant_kernel_and_with_more_clusters_than_points()
    {
        Assert.Equal(new int[6], new KernelKMeans(SquareMatrix.Filled(6, 1), 2).BestOf(5, new SeededRandom(1)).Clusters);
        var twoPoints = SquareMatrix.Symmetric(6, (i, j) => i % 2 == j % 2 ? 1 : 0);
        Assert.Equal(new int[6], new KernelKMeans(twoPoints, 3).BestOf(5, new SeededRandom(1)).Clusters);
    }

    [Theory]
    [InlineData(2, 0, 1e6)]
    [InlineData(7, 0, 1e6)]
    [InlineData(300, -0.5, 1e6)]
    [InlineData(3, 0, 40)]
    [InlineData(3, -2, 2)]
    public void Propagation_along_the_tree_matches_the_plain_definition_also_among_ties(
        int classCount,
        double shift,
        double levels
    )
    {
        const int Nodes = 41,
            Sets = 600;
        var (random, noise) = (new SeededRandom(1), Samples.RandomSymmetric(Nodes, 2, 0));
        var distances = SquareMatrix.Symmetric(Nodes, (i, j) => (Math.Round(noise[i, j] * levels) / levels) + shift);
        var ranks = new SeededRandom(2).Permutation(Nodes);
        int[] classes = [.. Enumerable.Range(0, Nodes).Select(_ => classCount - 1 - random.Next(Math.Min(classCount, 7)))];
        var (splits, expected) = (new Split[Sets], new double[Sets]);
        for (var set = 0; set < Sets; set++)
        {
            var order = random.Permutation(Nodes);
            var shown = 1 + random.Next(Nodes - 2);
            splits[set] = new Split(order[..shown], order[(shown + 1)..], []);

            var labels = order[..shown].ToDictionary(node => node, node => classes[node]);
            while (labels.Count < Nodes)
            {
                var (node, nearest) = order
                    .Where(i => !labels.ContainsKey(i))
                    .SelectMany(i => labels.Keys.Select(j => (i, j)))
                    .MinBy(pair =>
                        (
                            distances[pair.i, pair.j],
                            Math.Min(ranks[pair.i], ranks[pair.j]),
                            Math.Max(ranks[pair.i], ranks[pair.j])
                        )
                    );
                labels[node] = labels[nearest];
            }

            var known = Enumerable
                .Range(0, Nodes)
                .Select(node => Array.IndexOf(order, node) < shown ? $"{classes[node]}" : null)
                .ToArray();
            Assert.Equal(
                Enumerable.Range(0, Nodes).Select(node => $"{labels[node]}"),
                PropagatingNearestNeighbour.Classify(distances, known, new SeededRandom(2))
            );
            expected[set] = order[(shown + 1)..].Count(node => labels[node] == classes[node]) / (Nodes - shown - 1.0);
        }

        var sets = new LabelSets(classes, splits, Sets);
        Assert.Equal(expected, sets.Accuracies(new SpanningTree(new ShortestLinks(distances), ranks)));
    }

    [Fact]
    public void Ties_follow_the_ranks_and_not_rounding_or_node_order()
    {
        var noise = Samples.RandomSymmetric(20, 1, 0);
        var ranks = new SeededRandom(1).Permutation(20);
        var tree = new SpanningTree(new ShortestLinks(SquareMatrix.Symmetric(20, (i, j) => 1 + (1e-14 * noise[i, j]))), ranks);
        var merged = tree
            .Merges.Select(merge => tree.Links[merge.Link])
            .Select(link => new[] { ranks[link.Parent], ranks[link.Child] });
        Assert.Equal(Enumerable.Range(1, 19).Select(rank => (0, rank)), merged.Select(ends => (ends.Min(), ends.Max())));
    }

    /// <summary>
    /// With one order of the ties for all repeats, the seeds' means would spread far more than their repeats say.
    /// </summary>
    [Fact]
    public void The_spread_of_the_repeats_includes_the_breaking_of_ties()
    {
        // Node 0 has no class, and is as near to the 30 nodes of class 0 as to the 10 of class 1. All else is far.
        int[] classes = [-1, .. Enumerable.Range(0, 40).Select(i => i < 30 ? 0 : 1)];
        var distances = SquareMatrix.Symmetric(41, (i, j) => j == 0 ? 1 : 2);
        var (means, squaredErrors) = (new List<double>(), new List<double>());
        for (var seed = 0; seed < 60; seed++)
        {
            var repeats = FoldScores(classes, 0.5, distances, seed).Test.Chunk(10).Select(splits => splits.Average()).ToArray();
            means.Add(repeats.Mean());
            squaredErrors.Add(repeats.Variance() / repeats.Length);
        }

        Assert.InRange(means.Variance() / squaredErrors.Mean(), 0.5, 2);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.8)]
    public void Folds_are_stratified_and_inner_splits_keep_to_the_training_nodes(double rate)
    {
        int[] classes = [.. Enumerable.Range(0, 84).Select(i => i < 50 ? 0 : (i < 75 ? 1 : (i < 80 ? 2 : -1)))];
        var splits = new StratifiedFolds(5, rate).Splits(classes, 0, purpose => SeededRandom.For(1, "", purpose)).ToArray();
        Assert.Equal(5, splits.DistinctBy(split => string.Join(' ', split.Train.Order())).Count());
        Assert.All(splits, split =>
        {
            var ofEachClass = split.Train.Order().CountBy(node => classes[node]).Select(count => (double)count.Value);
            Assert.Equal([50 * rate, 25 * rate, 5 * rate], ofEachClass);
            Assert.Equal(Enumerable.Range(0, 80), split.Train.Concat(split.Test).Order());
            Assert.Equal(split.Train.Order(), split.Inner.SelectMany(inner => inner.Test).Order());
            Assert.All(split.Inner, inner => Assert.Equal(split.Train.Order(), inner.Train.Concat(inner.Test).Order()));
        });
    }

    [Fact]
    public void Cross_validation_hides_what_it_scores_and_ignores_unlabelled_nodes()
    {
        int[] classes = [.. Enumerable.Range(0, 44).Select(i => i < 40 ? i % 2 : -1)];
        var apart = FoldScores(classes, 0.5, SquareMatrix.Symmetric(44, (i, j) => i % 2 == j % 2 ? 1 : 2), seed: 1);
        Assert.Equal(Enumerable.Repeat(1.0, 400), apart.Inner.Concat(apart.Test));

        // Each node's nearest is of the other class, so a leak of hidden labels would show as accuracy.
        var misleading = FoldScores(classes, 0.9, SquareMatrix.Symmetric(44, (i, j) => i / 2 == j / 2 ? 1 : 2), seed: 1);
        Assert.True(misleading.Test.Average() < 0.2);
    }

    [Fact]
    public void Scaling_of_a_four_cycle()
    {
        var distances = new ShortestPath().Compute(new Graph(4, [new(0, 1), new(1, 2), new(2, 3), new(3, 0)]));
        var axes = ClassicalScaling.Embed(distances, 4);
        Assert.Equal([2, 2, 0, -1], axes.Select(axis => Math.Round(axis.Eigenvalue, 10) + 0));
        Assert.All(axes.SelectMany(axis => axis.Coordinates), value => Assert.True(double.IsFinite(value)));
        Assert.Equal(
            2,
            double.Hypot(axes[0].Coordinates[0] - axes[0].Coordinates[2], axes[1].Coordinates[0] - axes[1].Coordinates[2]),
            1e-10
        );
        Assert.Equal(axes[1].Coordinates, ClassicalScaling.Embed(distances, 4)[1].Coordinates);
    }

    /// <summary>Of propagating 1-NN, in 20 repeats of 10 folds.</summary>
    private static SplitScores FoldScores(int[] classes, double rate, SquareMatrix distances, int seed)
    {
        var splits = new RepeatedSplits(classes, [new StratifiedFolds(10, rate)], Repeats: 20, seed, Dataset: "");
        var accuracies = new PropagationAccuracies(splits).Of(new ShortestLinks(distances), [.. Enumerable.Range(0, 20)]);
        return splits.BySplitter(accuracies).Single();
    }

    private static int[]? PlainKMeans(SquareMatrix kernel, int[] prototypes)
    {
        var members = prototypes.Select(node => new[] { node }).ToArray();
        int[] clusters = [];
        for (var sweep = 0; sweep < 100; sweep++)
        {
            double[] spread = [.. members.Select(nodes => nodes.Average(i => nodes.Average(j => kernel[i, j])))];
            clusters =
            [
                .. Enumerable
                    .Range(0, kernel.Size)
                    .Select(i =>
                        Enumerable.Range(0, members.Length).MinBy(c => spread[c] - (2 * members[c].Average(j => kernel[i, j])))
                    ),
            ];
            members = [.. members.Select((_, c) => Enumerable.Range(0, kernel.Size).Where(i => clusters[i] == c).ToArray())];
            if (members.Any(nodes => nodes.Length == 0))
            {
                return null;
            }
        }

        return clusters;
    }
}
