using GraphDistances.Distances;
using GraphDistances.Distances.Flows;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using MathNet.Numerics.LinearAlgebra;

namespace GraphDistances.Tests.Distances;

/// <summary>Each fast path against a plain version.</summary>
public class SolverTests
{
    [Theory]
    [InlineData(2, 1)]
    [InlineData(7, 0)]
    [InlineData(61, 0.02)]
    [InlineData(61, 0.7)]
    public void Both_shortest_path_algorithms_agree_with_the_textbook(int n, double density)
    {
        var graph = Samples.RandomGraph(n, 1, density);
        var plain = Dense(graph, edge => edge.Cost)
            .MapIndexed(
                (i, j, cost) =>
                    i == j ? 0
                    : cost > 0 ? cost
                    : double.PositiveInfinity,
                Zeros.Include
            );
        for (var k = 0; k < n; k++)
        {
            plain = plain.MapIndexed((i, j, cost) => Math.Min(cost, plain[i, k] + plain[k, j]), Zeros.Include);
        }

        Samples.AssertClose(plain.At, AllPairsPaths.RelaxRows(graph, graph.Arcs.Cost), 1e-14);
        Samples.AssertClose(plain.At, AllPairsPaths.Dijkstra(graph, graph.Arcs.Cost, [.. Enumerable.Range(0, n)]), 1e-14);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(1)]
    [InlineData(60)]
    public void Every_way_to_the_path_sums_gives_the_papers_formulas(double beta)
    {
        var graph = Samples.RandomGraph(70, 2);
        var (a, c) = (Dense(graph, edge => edge.Affinity), Dense(graph, edge => edge.Cost));
        var w = a.NormalizeRows(1).PointwiseMultiply((-beta * c).PointwiseExp());
        var z = (Matrix<double>.Build.DenseIdentity(70) - w).Inverse();
        var s = (z * c.PointwiseMultiply(w) * z).PointwiseDivide(z);
        double Rsp(int i, int j) => (s[i, j] - s[j, j] + s[j, i] - s[i, i]) / 2;
        double Fe(int i, int j) => -(Math.Log(z[i, j] / z[j, j]) + Math.Log(z[j, i] / z[i, i])) / (2 * beta);

        Samples.AssertClose(Rsp, new RandomizedShortestPath(beta).Compute(graph), 1e-9);
        Samples.AssertClose(Fe, new FreeEnergy(beta).Compute(graph), 1e-9);
        using var walk = new KilledWalk(graph, beta);
        Samples.AssertClose(Rsp, DenseExtendedSums.MeanExponents(walk)!.ToDistances(-0.5 / beta)!, 1e-9);
        Samples.AssertClose(Fe, DenseExtendedSums.Logarithms(walk)!.Pairs.ToDistances(0.5 / beta)!, 1e-9);
        Samples.AssertClose(Rsp, GroundedSums.Of(walk)!.MeanExponents().ToDistances(-0.5 / beta)!, 1e-9);
        Samples.AssertClose(Fe, GroundedSums.Of(walk)!.Logarithms().Pairs.ToDistances(0.5 / beta)!, 1e-9);
        Samples.AssertClose(Rsp, HittingWalks.MeanCosts(graph, beta), 1e-9);
        Samples.AssertClose(Fe, HittingWalks.LogChances(graph, beta, null, 0.5 / beta), 1e-9);
    }

    [Fact]
    public void Log_forest_survives_underflow_along_a_long_path()
    {
        var path = new Graph(300, Enumerable.Range(1, 299).Select(i => new Edge(i - 1, i)));
        var d = new LogForest(1e-3).Compute(path);

        // Far from the ends, each step multiplies the forest accessibility by the smaller root of αr² − (1 + 2α)r + α.
        var step = -Math.Log((1.002 - Math.Sqrt((1.002 * 1.002) - 4e-6)) / 2e-3) * (1e-3 - 1) / Math.Log(1e-3);
        Samples.AssertClose(280 * step, d[10, 290], 1e-9);
    }

    [Theory]
    [InlineData(1.02)]
    [InlineData(1.25)]
    [InlineData(1.5)]
    [InlineData(1.7)]
    public void P_resistance_of_a_cycle_is_two_paths_in_parallel(double p)
    {
        var d = new PResistance(p).Compute(new Graph(9, Enumerable.Range(0, 9).Select(i => new Edge(i, (i + 1) % 9))));
        Samples.AssertClose(
            (s, t) => s == t ? 0 : Math.Pow(Math.Pow(s - t, 1 / (1 - p)) + Math.Pow(9 - s + t, 1 / (1 - p)), 1 - p),
            d,
            1e-6
        );
        Assert.InRange(d.CertifiedGap!.Value, 0, 1e-6);
    }

    [Theory]
    [InlineData(1.25)]
    [InlineData(1.5)]
    [InlineData(1.8)]
    [InlineData(1.63)]
    public void Conjugate_gradients_and_Newton_bracket_the_same_value(double p)
    {
        var problem = new FlowProblem(Samples.RandomGraph(40, 5), p);
        Assert.All(FlowGradients.For(problem).Solve(30, [8, 9], problem.Fields()).Index(), lane =>
        {
            var newton = new FlowNewton(problem, 30, 8 + lane.Index).Solve();
            Assert.True(
                lane.Item.IsTight
                    && lane.Item.Lower <= newton.Upper * (1 + 1e-12)
                    && newton.Lower <= lane.Item.Upper * (1 + 1e-12),
                $"{lane.Item} {newton}"
            );
        });
    }

    [Theory]
    [InlineData(1.1, 0)]
    [InlineData(1.5, 0)]
    [InlineData(1.5, 4)]
    [InlineData(1.63, 4)]
    public void On_a_sparse_graph_the_factor_brackets_every_pair_as_dense_Newton_does(double p, double orders)
    {
        var problem = new FlowProblem(Sparse.SparseGraphs.Draw("lattice", 49, orders, new SeededRandom(1)), p);
        var solver = problem.NewSolver();
        var fields = problem.Fields();
        Assert.IsNotType<FlowGradients>(solver);
        for (var s = 2; s < 49; s++)
        {
            var bracket = solver.Solve(s, [s / 2, 0], fields)[0];
            var newton = new FlowNewton(problem, s, s / 2).Solve();
            Assert.True(bracket.IsTight, $"{s}: {bracket}");
            Assert.True(bracket.Lower <= newton.Upper * (1 + 1e-12) && newton.Lower <= bracket.Upper * (1 + 1e-12), $"{s}");
        }
    }

    [Fact]
    public void P_resistance_across_a_very_weak_tie_of_a_large_sparse_graph_is_refused_at_once()
    {
        var path = new Graph(600, Enumerable.Range(1, 599).Select(i => new Edge(i - 1, i, i == 300 ? 1e-12 : 1)));
        Assert.Contains("tied so weakly", Assert.Throws<BadInputException>(() => new PResistance(1.5).Compute(path)).Message);
    }

    [Fact]
    public void The_sigmoid_kernel_follows_its_definition()
    {
        var graph = Samples.RandomGraph(12, 4);
        var a = Dense(graph, edge => edge.Affinity);
        var inverse = (Matrix<double>.Build.DenseOfDiagonalVector(a.RowSums()) - a + (1.0 / 12)).Inverse() - (1.0 / 12);
        var sigma = MathNet.Numerics.Statistics.Statistics.PopulationStandardDeviation(inverse.Enumerate());
        Samples.AssertClose(
            (s, t) => 1 / (1 + Math.Exp(-7 * inverse[s, t] / sigma)),
            new SigmoidCommuteTime(7).Compute(graph),
            1e-10
        );
    }

    [Fact]
    public void Communicability_names_the_usable_range_instead_of_overflowing()
    {
        var edge = new Graph(2, [new(0, 1, 100)]);
        Assert.Contains(
            "Use 0 < β ≤ 5.97",
            Assert.Throws<BadInputException>(() => new Communicability(10).Compute(edge)).Message
        );
        Assert.True(double.IsFinite(new Communicability(5.97).Compute(edge)[0, 1]));
    }

    [Fact]
    public void A_parameter_out_of_range_is_refused() =>
        Assert.All(
            new IDistance[]
            {
                new FreeEnergy(0),
                new RandomizedShortestPath(double.NaN),
                new LogForest(-1),
                new PResistance(2.5),
                new Walk(1),
                new ShortestPathResistanceMix(2),
            },
            distance =>
                Assert.Contains(
                    "out of range",
                    Assert.Throws<BadInputException>(() => distance.Compute(Samples.RandomGraph(3, 1))).Message
                )
        );

    private static Matrix<double> Dense(Graph graph, Func<Edge, double> value) =>
        Matrix<double>.Build.DenseOfIndexed(
            graph.NodeCount,
            graph.NodeCount,
            graph.Edges.SelectMany(edge => new[] { (edge.From, edge.To, value(edge)), (edge.To, edge.From, value(edge)) })
        );
}
