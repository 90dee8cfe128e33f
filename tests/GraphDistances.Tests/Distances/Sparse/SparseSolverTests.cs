using GraphDistances.Distances;
using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using GraphDistances.Tests.Distances.Hard;
using static GraphDistances.Tests.Distances.Sparse.SparseGraphs;
using static GraphDistances.Tests.Samples;

namespace GraphDistances.Tests.Distances.Sparse;

/// <summary>The sparse solver against the dense one, which is what a graph of under 500 nodes gets for all pairs.</summary>
public class SparseSolverTests
{
    private static readonly string[] Shapes = ["lattice", "power-law", "tree", "star", "path"];

    /// <summary>Each regime is called by itself, so that a fault cannot hide behind the slow way that takes over.</summary>
    [Theory]
    [InlineData(1e-11)]
    [InlineData(1e-7)]
    [InlineData(1e-3)]
    [InlineData(1)]
    [InlineData(80)]
    [InlineData(1e5)]
    public void In_every_regime_the_sparse_sums_agree_with_the_dense(double beta)
    {
        for (var trial = 0; trial < Shapes.Length * RandomSearch.Effort; trial++)
        {
            var random = SeededRandom.For(1, $"{beta}", "sparse graph", trial);
            var graph = Draw(Shapes[trial % Shapes.Length], 70 + random.Next(200), orders: 1, random);
            var fe = new FreeEnergy(beta).Compute(graph);
            var rsp = new RandomizedShortestPath(beta).Compute(graph);
            foreach (var nodes in SomeAndAll(graph, random))
            {
                var plan = EliminationPlan.Among(graph, nodes);
                var (logs, means) = (PathSums.Logarithms(graph, beta, null, plan)!, PathSums.MeanExponents(graph, beta, plan)!);
                Assert.True(logs.Pairs.IsSplit && means.IsSplit, "Only the sparse solver splits its result.");
                AssertAmong(fe, nodes, logs.Pairs.ToDistances(0.5 / beta), $"FE, trial {trial}");
                AssertAmong(rsp, nodes, means.ToDistances(-0.5 / beta), $"RSP, trial {trial}");
            }
        }
    }

    [Fact]
    public void Each_sparse_way_to_resistances_and_shortest_paths_agrees_with_the_dense()
    {
        foreach (var (trial, shape) in Shapes.Index())
        {
            var random = SeededRandom.For(1, shape, "sparse graph", trial);
            var graph = Draw(shape, 200, orders: 2, random);
            var resistances = new Resistance().Compute(graph);
            var shortest = new ShortestPath().Compute(graph);
            foreach (var nodes in SomeAndAll(graph, random))
            {
                var plan = EliminationPlan.Among(graph, nodes);
                AssertAmong(resistances, nodes, Laplacian.GroundedInverse(graph, plan)!.ToDistances(1), shape);
                AssertAmong(resistances, nodes, HittingWalks.Resistances(graph, plan), shape);
                AssertAmong(shortest, nodes, ShortestPaths.Eliminate(plan, graph.Arcs.Cost), shape);
                AssertAmong(shortest, nodes, AllPairsPaths.Dijkstra(graph, graph.Arcs.Cost, nodes), shape);
            }
        }
    }

    /// <summary>The estimates of rounding grow with the graph, so the 190-digit tests on small ones are not enough.</summary>
    [Fact]
    public void On_widely_spread_weights_chosen_nodes_get_what_the_way_without_subtraction_gives()
    {
        for (var trial = 0; trial < 2 * Shapes.Length * RandomSearch.Effort; trial++)
        {
            var random = SeededRandom.For(1, "spread", "sparse graph", trial);
            var graph = Draw(Shapes[trial % Shapes.Length], 40 + random.Next(120), orders: 3 * random.Next(5), random);
            var x = Math.Pow(10, (16 * random.NextDouble()) - 12);
            var nodes = SomeAndAll(graph, random)[random.Next(3)];
            void Agree(SquareMatrix exact, IChosenNodesDistance distance) =>
                AssertAmong(exact, nodes, distance.ComputeAmong(graph, nodes), $"Trial {trial}, {distance}", 1e-7);
            Agree(HittingWalks.Resistances(graph), new Resistance());
            Agree(HittingWalks.MeanCosts(graph, x), new RandomizedShortestPath(x));
            Agree(HittingWalks.LogChances(graph, x, null, 0.5 / x), new FreeEnergy(x));
            Agree(HittingWalks.LogChances(graph, 0, _ => x, 0.5 * ((1 / x) - 1) / Math.Log(1 / x)), new LogForest(1 / x));
        }
    }

    /// <summary>At τ = 0.9 the hubs' leaks are negative, and at 1e-60 the walks' sums underflow.</summary>
    [Theory]
    [InlineData("walk", 1e-60)]
    [InlineData("walk", 0.9)]
    [InlineData("surprisal", 1e-8)]
    [InlineData("surprisal", 100)]
    [InlineData("amplified-commute", 0)]
    public void What_rests_on_the_inverse_follows_its_definition_on_a_graph_that_goes_the_sparse_way(string method, double x)
    {
        var graph = Unweighted([.. PowerLaw(520, new SeededRandom(1))]);
        Assert.NotNull(EliminationPlan.ForAllPairs(graph));
        var actual = ReferenceTests.Distance(method, x).Compute(graph);
        if (method == "walk")
        {
            var diagonal = SpectralRadius.Of(graph) / x;
            using var walk = new KilledWalk(graph, 0, node => diagonal - graph.Degrees[node]);
            var dense = DenseExtendedSums.Logarithms(walk)!.Pairs.ToDistances(0.5)!;
            AssertClose((s, t) => dense[s, t], actual, 1e-9);
        }
        else if (method == "surprisal")
        {
            var chances = HittingWalks.Chances(graph, x);
            var all = Enumerable.Range(0, graph.NodeCount);
            var total = Math.Log(all.Sum(s => all.Sum(t => chances[s, t].Value)));
            AssertClose((s, t) => s == t ? 0 : total - ((chances[s, t].Logarithm + chances[t, s].Logarithm) / 2), actual, 1e-9);
        }
        else
        {
            var expected = AmplifiedCommute.BySubtraction(graph, HittingWalks.Resistances(graph), pair => pair.After);
            Assert.All(Enumerable.Range(1, 519), s => Assert.Equal(expected[s, s / 2], actual[s, s / 2], 1e-10));
        }
    }

    [Theory]
    [InlineData("fe", 1e-9)]
    [InlineData("fe", 50)]
    [InlineData("rsp", 0.07)]
    [InlineData("rsp", 50)]
    [InlineData("sp", 0)]
    public void The_bytes_do_not_depend_on_the_threads(string method, double x)
    {
        // Its largest front is shared among threads, too.
        var graph = Draw("power-law", 1500, orders: 1, new SeededRandom(2));
        var nodes = new SeededRandom(3).Permutation(1500)[..400];
        double[] With(int threads)
        {
            using var computation = Use("managed", threads);
            var distance = (IChosenNodesDistance)ReferenceTests.Distance(method, x);
            return [.. distance.Compute(graph).Values, .. distance.ComputeAmong(graph, nodes).Values];
        }

        Assert.True(With(1).AsSpan().SequenceEqual(With(3)));
    }

    [Fact]
    public void The_predicted_work_chooses_the_way()
    {
        Assert.NotNull(EliminationPlan.ForAllPairs(Unweighted(Lattice(30))));
        Assert.Null(EliminationPlan.ForAllPairs(Unweighted(Lattice(20))));

        // A random graph has no small separators, so 3 % of all edges fill it in.
        Assert.Null(EliminationPlan.ForAllPairs(RandomGraph(900, 1, density: 0.03)));
    }

    [Fact]
    public void One_plan_serves_a_whole_grid()
    {
        var graph = Unweighted(Lattice(30));
        Assert.Same(EliminationPlan.ForAllPairs(graph), EliminationPlan.ForAllPairs(graph));
    }

    /// <summary>No matrix of all these nodes could be made.</summary>
    [Fact]
    public void Chosen_nodes_of_a_long_ring_have_their_closed_forms()
    {
        const int N = 60_000;
        var ring = Unweighted([(0, N - 1), .. Enumerable.Range(1, N - 1).Select(node => (node - 1, node))]);
        int[] nodes = [25_000, 7, 8, 59_999, 100, 40_000, 3, 12_345, 20_000, 33_333];
        void Check(IChosenNodesDistance distance, Func<double, double> ofSteps)
        {
            int Steps(int s, int t) => Math.Min(Math.Abs(nodes[s] - nodes[t]), N - Math.Abs(nodes[s] - nodes[t]));
            AssertClose((s, t) => ofSteps(Steps(s, t)), distance.ComputeAmong(ring, nodes), 1e-8, $"{distance}");
        }

        Check(new ShortestPath(), d => d);
        Check(new CommuteTime(), d => 2 * d * (N - d));

        // A walker arrives with the chance cosh(θ(N/2 − d)) / cosh(θN/2), where cosh θ = exp β.
        foreach (var beta in new[] { 1e-10, 1e-5, 2 })
        {
            var theta = 2 * Math.Asinh(Math.Sqrt(Math.Exp(beta / 2) * Math.Sinh(beta / 2)));
            static double LogCosh(double x) => x + Math.Log((1 + Math.Exp(-2 * x)) / 2);
            double Slope(double length) => length * Math.Tanh(theta * length) / Math.Tanh(theta);
            Check(new FreeEnergy(beta), d => (LogCosh(theta * N / 2) - LogCosh(theta * ((N / 2) - d))) / beta);
            Check(new RandomizedShortestPath(beta), d => Slope(N / 2) - Slope((N / 2) - d));
        }
    }

    [Fact]
    public void Every_distance_refuses_all_pairs_of_too_many_nodes()
    {
        var path = HardGraphs.Path(50_000);
        string[] methods =
        [
            "sp", "hops", "resistance", "ct", "commute-cost", "sp-ct", "rsp", "fe", "surprisal", "log-forest", "walk",
            "sigmoid-ct", "sigmoid-corrected-ct", "amplified-commute", "communicability", "p-resistance",
        ];
        Assert.All(methods, method =>
        {
            var x = method == "p-resistance" ? 1.5 : 0.5;
            var refusal = Assert.Throws<BadInputException>(() => AccuracyTests.Compute(method, x, path));
            Assert.Contains("too many for all pairs", refusal.Message);
        });
    }

    [Theory]
    [InlineData("at least two", 1)]
    [InlineData("chosen twice", 1, 2, 1)]
    [InlineData("no node 9", 1, 9)]
    [InlineData("no node -1", 1, -1)]
    public void Wrong_nodes_are_refused(string message, params int[] nodes)
    {
        var path = HardGraphs.Path(9);
        foreach (var distance in new IChosenNodesDistance[] { new FreeEnergy(1), new ShortestPath() })
        {
            Assert.Contains(message, Assert.Throws<BadInputException>(() => distance.ComputeAmong(path, nodes)).Message);
        }
    }

    private static int[][] SomeAndAll(Graph graph, SeededRandom random)
    {
        var nodes = random.Permutation(graph.NodeCount);
        return [nodes[..2], nodes[..(3 + random.Next(nodes.Length - 3))], nodes];
    }

    private static void AssertAmong(SquareMatrix all, int[] nodes, SquareMatrix? actual, string what, double relative = 1e-9)
    {
        Assert.True(actual is not null, $"{what} would have gone the slow way.");
        Assert.Equal(nodes.Length, actual.Size);
        AssertClose((s, t) => all[nodes[s], nodes[t]], actual, relative, what);
        AssertClose((s, t) => actual[t, s], actual, 0, what);
    }
}
