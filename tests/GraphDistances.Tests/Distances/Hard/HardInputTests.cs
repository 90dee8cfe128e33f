using System.Globalization;
using GraphDistances.Distances;
using GraphDistances.Distances.Solvers;
using GraphDistances.Formats;
using GraphDistances.Graphs;
using GraphDistances.Tests.Formats;
using static GraphDistances.Tests.Distances.Hard.HardGraphs;
using static GraphDistances.Tests.Samples;

namespace GraphDistances.Tests.Distances.Hard;

/// <summary>Graphs on which the textbook formulas lose their digits.</summary>
public class HardInputTests
{
    [Theory]
    [InlineData("twins.csv", "communicability", 1, 1, 2, 1.8715245937680349e-13, 1e-7)]
    [InlineData("twins.csv", "communicability", 1, 2, 3, 1.8715245937680349e-13, 1e-7)]
    [InlineData("outlier.csv", "amplified-commute", 0, 1, 7, 0.5, 1e-7)]
    [InlineData("knn30-outlier.csv", "amplified-commute", 0, 1, 20, 0.1261, 4e-4)]
    [InlineData("knn30-outlier.csv", "fe", 1e-12, 6, 8, 16.79786, 1e-6)]
    [InlineData("pendant200.csv", "sigmoid-ct", 1, 1, 2, 0.5826, 1e-4)]
    [InlineData("pendant200.csv", "sigmoid-ct", 1, 1, 4, 0.2689, 2e-4)]
    [InlineData("pendant200.csv", "sigmoid-ct", 1, 4, 4, 0.9526, 1e-4)]
    [InlineData("path-pendant.csv", "p-resistance", 1.5, 1, 8, 7, 1e-6)]
    [InlineData("bridge.csv", "sp-ct", 1, 4, 5, 1, 1e-7)]
    public void Has_its_known_value(string file, string method, double x, int s, int t, double expected, double tolerance) =>
        AssertClose(expected, AccuracyTests.Compute(method, x, Read(file))[s - 1, t - 1], tolerance);

    [Theory]
    [InlineData(1e300, 1)]
    [InlineData(1e305, 1)]
    [InlineData(1, 1e300)]
    [InlineData(1e150, 1e155)]
    public void An_edge_with_an_overflowing_exponent_is_still_the_shortest_path(double beta, double unit)
    {
        Edge Costing(int s, int t, double cost) => new(s, t, 1 / (cost * unit), cost * unit);
        var triangle = new Graph(3, [Costing(0, 1, 0.9), Costing(1, 2, 0.9), Costing(0, 2, 1.5)]);
        foreach (var distance in new IChosenNodesDistance[] { new FreeEnergy(beta), new RandomizedShortestPath(beta) })
        {
            AssertClose(1.5 * unit, distance.Compute(triangle)[0, 2], 1e-12);
            AssertClose(0.9 * unit, distance.Compute(triangle)[1, 2], 1e-12);
            AssertClose(1.5 * unit, distance.ComputeAmong(triangle, [2, 0])[0, 1], 1e-12);
        }

        AssertClose(1.5 * unit * beta, new Surprisal(beta).Compute(triangle)[0, 2], 1e-12);
    }

    /// <summary>A walker that takes such an edge is all but sure to die, whether it costs 1e4 or 1e305.</summary>
    [Theory]
    [InlineData(8)]
    [InlineData(600)]
    public void Pairs_that_need_no_such_edge_keep_their_distances(int nodes)
    {
        Graph WithFarNode(double cost) =>
            new(nodes + 1, [.. Path(nodes).Edges, new Edge(0, nodes, 1, cost), new Edge(3, nodes, 1, 1.5 * cost)]);
        foreach (var distance in new IDistance[] { new FreeEnergy(1), new RandomizedShortestPath(1) })
        {
            var expected = distance.Compute(WithFarNode(1e4));
            AssertClose(
                (s, t) => s != t && Math.Max(s, t) == nodes ? 1e305 : expected[s, t],
                distance.Compute(WithFarNode(1e305)),
                1e-7
            );
        }
    }

    [Fact]
    public void Communicability_in_a_clique_is_two_over_e() =>
        AssertClose((s, t) => s == t ? 0 : 2 / Math.E, new Communicability(1).Compute(new Graph(100, Clique(0, 100))), 1e-7);

    [Fact]
    public void Communicability_of_near_twins_is_refused_with_a_range_that_works()
    {
        var graph = new Graph(6, [.. Clique(0, 5, 30), new Edge(0, 5, 1e-20)]);
        var refusal = Assert.Throws<BadInputException>(() => new Communicability(1).Compute(graph)).Message;
        Assert.Contains("nodes 1 and 2", refusal);
        var usable = double.Parse(refusal.Split("β ≤ ")[1].Split(' ')[0], CultureInfo.InvariantCulture);
        var distances = new Communicability(usable).Compute(graph);
        Assert.InRange(AccuracyTests.ShareOfAllowedError("communicability", usable, distances, new Definitions(graph)), 0, 1);
    }

    [Theory]
    [InlineData(1e6, 1)]
    [InlineData(1, 1e-30)]
    [InlineData(1e150, 1e-150)]
    public void Two_cliques_and_a_bridge_are_resistors_in_series(double inside, double bridge)
    {
        var graph = new Graph(200, [.. Clique(0, 100, inside), .. Clique(100, 100, inside), new Edge(99, 100, bridge)]);
        double ToBridge(int node) => node is 99 or 100 ? 0 : 0.02 / inside;
        double Expected(int s, int t) => s / 100 == t / 100 ? 0.02 / inside : ToBridge(s) + (1 / bridge) + ToBridge(t);
        AssertClose((s, t) => s == t ? 0 : Expected(s, t), new Resistance().Compute(graph), 1e-7);
    }

    [Fact]
    public void The_spectral_radius_of_a_long_path_is_found() =>
        AssertClose(2 * Math.Cos(Math.PI / 3001), SpectralRadius.Of(Path(3000)), 1e-13);

    [Fact]
    public void Walk_and_communicability_on_a_long_path_are_those_of_an_endless_one()
    {
        // Far from the ends, each step multiplies the walks' sum by the smaller root of t·r² − r + t, with t = τ/ρ.
        var path = Path(3000);
        var t = 0.5 / (2 * Math.Cos(Math.PI / 3001));
        AssertClose(-100 * Math.Log((1 - Math.Sqrt(1 - (4 * t * t))) / (2 * t)), new Walk(0.5).Compute(path)[1450, 1550], 1e-7);
        var far = 2 * MathNet.Numerics.SpecialFunctions.BesselI(0, 2);
        AssertClose(far, new Communicability(1).Compute(path)[1450, 1550], 1e-7);
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1)]
    [InlineData(100)]
    public void A_Gaussian_kernel_with_subnormal_entries_is_read_and_computed(double x)
    {
        double[] points = [0, 0.5, 1, 4, 4.2, 13, 27, 27.5];
        var rows = points.Select(a => string.Join(',', points.Select(b => Math.Exp(-(a - b) * (a - b)))));
        var file = Reading.Read(string.Join('\n', rows), new ReadOptions { Format = GraphFormat.Matrix });
        Assert.Contains("below 2.2e-308 taken as no edge (4)", file.Summary);
        var definitions = new Definitions(file.Graph);
        var distances = new LogForest(x).Compute(file.Graph);
        Assert.InRange(AccuracyTests.ShareOfAllowedError("log-forest", x, distances, definitions), 0, 1);

        // No walker survives the far edges, whose costs are above 1e35.
        var shortest = new ShortestPath().Compute(file.Graph);
        AssertClose(shortest[0, 7], new FreeEnergy(x).Compute(file.Graph)[0, 7], 1e-7);
        AssertClose(shortest[0, 7], new RandomizedShortestPath(x).Compute(file.Graph)[0, 7], 1e-7);
    }

    /// <summary>The estimates of rounding grow with the graph, so small ones alone do not test them.</summary>
    [Theory]
    [MemberData(nameof(Backends), MemberType = typeof(Samples))]
    public void On_larger_graphs_the_fast_ways_agree_with_the_one_that_never_subtracts(string backend)
    {
        using var computation = Use(backend);
        for (var trial = 0; trial < 6 * RandomSearch.Effort; trial++)
        {
            var random = SeededRandom.For(1, "larger", "hard graph", trial);
            double Power(double low, double high) => Math.Pow(10, double.Lerp(low, high, random.NextDouble()));
            var spread = random.Next(3) * 2;
            var half = RandomGraph(20 + random.Next(60), (ulong)trial, density: Power(-3, 0));
            var n = half.NodeCount;
            Edge Drawn(int from, int to) => new(from, to, Power(0, spread));
            var edges = half.Edges.SelectMany(edge => new[] { Drawn(edge.From, edge.To), Drawn(n + edge.From, n + edge.To) });
            var graph = new Graph(2 * n, [.. edges, new Edge(0, n, Power(-6, 0))]);
            var beta = Power(-10, 2);
            void Agree(GraphDistances.LinearAlgebra.SquareMatrix exact, IDistance distance) =>
                AssertClose((s, t) => exact[s, t], distance.Compute(graph), 1e-7, $"Trial {trial}, {distance}");
            Agree(HittingWalks.Resistances(graph), new Resistance());
            Agree(HittingWalks.MeanCosts(graph, beta), new RandomizedShortestPath(beta));
            Agree(HittingWalks.LogChances(graph, beta, null, 0.5 / beta), new FreeEnergy(beta));
        }
    }

    [Fact]
    public void A_path_of_no_weight_adds_nothing_to_an_expected_cost_however_dear()
    {
        // Two parts with an edge of cost 1e80 between them. At these costs, a walker takes the shortest path.
        Edge[] first = [new(0, 2, 1e-10), new(0, 4, 1e-10), new(0, 6, 2e-5), new(2, 6, 1e-13), new(4, 6, 1e-13)];
        Edge[] second =
        [
            new(1, 3, 1e-14),
            new(1, 5, 1e-14),
            new(3, 5, 6e-11),
            new(1, 7, 5e-31),
            new(3, 7, 8e-27),
            new(5, 7, 8e-27),
        ];
        var graph = new Graph(8, [.. first, .. second, new(1, 2, 1e-80), new(1, 4, 1e-80)]);
        var shortest = new ShortestPath().Compute(graph);
        AssertClose((s, t) => shortest[s, t], new RandomizedShortestPath(100).Compute(graph), 1e-7);
    }

    [Fact]
    public void Values_beyond_double_precision_are_refused()
    {
        var graph = new Graph(3, [new(0, 1, 1e200), new(1, 2, 1e-200)]);
        Assert.Contains("beyond the range", Assert.Throws<BadInputException>(() => new CommuteTime().Compute(graph)).Message);
    }

    private static Graph Read(string name) => GraphFile.Read(Checkout.TestData($"hard/{name}")).Graph;
}
