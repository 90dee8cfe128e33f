using System.Text.Json.Nodes;
using GraphDistances.Distances;
using GraphDistances.Graphs;
using MathNet.Numerics.LinearAlgebra;

namespace GraphDistances.Tests.Distances;

public class OneWayTests
{
    private static readonly JsonNode Reference = JsonNode.Parse(File.ReadAllText(Checkout.TestData("reference/directed.json")))!;

    [Fact]
    public void One_way_values_are_those_of_NumPy_and_of_gdistance()
    {
        var graph = FromArcs(Reference["numpy"]!);
        foreach (var one in Reference["numpy"]!["cases"]!.AsArray())
        {
            var beta = (double)one!["beta"]!;
            AssertClose(Numbers(one["rsp"]!), new RandomizedShortestPath(beta).ComputeOneWay(graph).Cast<double>());
            AssertClose(Numbers(one["fe"]!), new FreeEnergy(beta).ComputeOneWay(graph).Cast<double>());
        }

        var costs = new RandomizedShortestPath(0.3).ComputeOneWay(OfGdistance(), [0, 5, 11]);
        AssertClose(Numbers(Reference["gdistance"]!["expected_costs"]!), costs.Cast<double>());
    }

    /// <summary>The lattice is large enough for batches, for fronts of several panels, and at β = 20 for extended range.</summary>
    [Theory]
    [InlineData("rsp", 1e-9)]
    [InlineData("rsp", 20)]
    [InlineData("fe", 1e-9)]
    [InlineData("fe", 0.1)]
    [InlineData("ct", 0)]
    [InlineData("commute-cost", 0)]
    [InlineData("sp", 0)]
    [InlineData("hops", 0)]
    public void A_symmetric_graph_has_the_same_distances_whether_or_not_it_is_directed(string method, double beta)
    {
        var graph = Lattice(26, isDirected: false);
        var arcs = graph.Edges.SelectMany(edge => new[] { edge, edge with { From = edge.To, To = edge.From } });
        var directed = Graph.Directed(graph.NodeCount, arcs);
        var distance = (IOneWayDistance)ReferenceTests.Distance(method, beta);
        var some = new SeededRandom(1).Permutation(graph.NodeCount)[..70];

        AssertClose(distance.Compute(graph).Values.ToArray(), distance.Compute(directed).Values.ToArray(), 1e-7);
        var expected = distance.ComputeAmong(graph, some).Values.ToArray();
        AssertClose(expected, distance.ComputeAmong(directed, some).Values.ToArray(), 1e-7);
    }

    /// <summary>Two routes lead from 0 to 1, and the direct one costs 1 more. At some cost, doubles hold only the other.</summary>
    [Fact]
    public void A_route_that_underflows_still_counts_beside_one_that_does_not()
    {
        var direct = 1 / (1 + Math.E);
        for (var cost = 600.0; cost < 760; cost += 0.5)
        {
            var graph = Graph.Directed(3, [new(0, 1, 1, cost + 1), new(0, 2, 1, cost - 1), new(2, 1, 1, 1), new(1, 0, 1, 1)]);
            Assert.Equal(cost + direct, new RandomizedShortestPath(1).ComputeOneWay(graph, [0], [1])[0, 0], 1e-9);
            Assert.Equal(cost + Math.Log(2 * (1 - direct)), new FreeEnergy(1).ComputeOneWay(graph, [0], [1])[0, 0], 1e-9);
            Assert.Equal(direct, new RspBetweenness(1).OfArcs(graph, [0], [1])[0].Passages, 1e-9);
        }
    }

    [Fact]
    public void On_a_directed_lattice_the_free_energy_is_that_of_a_plain_inverse()
    {
        var graph = Lattice(23, isDirected: true);
        var z = Inverse(graph, beta: 0.2);
        var expected = Matrix<double>.Build.Dense(z.RowCount, z.RowCount, (s, t) => -Math.Log(z[s, t] / z[t, t]) / 0.2);

        AssertClose(expected.ToRowMajorArray(), new FreeEnergy(0.2).ComputeOneWay(graph).Cast<double>());
    }

    [Fact]
    public void Betweenness_is_that_of_NumPy_of_gdistance_and_of_the_first_authors_code()
    {
        var graph = FromArcs(Reference["numpy"]!);
        foreach (var one in Reference["numpy"]!["cases"]!.AsArray())
        {
            var betweenness = new RspBetweenness((double)one!["beta"]!);
            AssertClose(Numbers(one["betweenness"]!), betweenness.OfNodes(graph));
            AssertClose(Numbers(one["among-2-5-7"]!), betweenness.OfNodes(graph, [1, 4, 6]));
        }

        var authors = Reference["authors"]!;
        var ofAuthors = Numbers(authors["betas"]!).SelectMany(beta => new RspBetweenness(beta).OfNodes(FromArcs(authors)));
        AssertClose(Numbers(authors["betweenness"]!), ofAuthors);

        var passages = new double[12, 12];
        Array.ForEach(new RspBetweenness(0.3).OfArcs(OfGdistance(), [0], [11]), arc => passages[arc.From, arc.To] = arc.Passages);
        AssertClose(Numbers(Reference["gdistance"]!["passages"]!), passages.Cast<double>());
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(0.1)]
    [InlineData(1e6)]
    public void Passages_are_conserved_at_every_node_but_the_ends_and_their_costs_add_up_to_RSP(double beta)
    {
        var graph = Lattice(24, isDirected: true);
        int[] all = [.. Enumerable.Range(0, graph.NodeCount)];
        var scattered = new SeededRandom(3).Permutation(graph.NodeCount);
        (int[], int[])[] choices = [([30], [500]), (scattered[..9], scattered[5..80]), (all[100..], all[..470])];
        foreach (var (sources, targets) in choices)
        {
            var arcs = new RspBetweenness(beta).OfArcs(graph, sources, targets);

            var arriving = arcs.ToLookup(arc => arc.To, arc => arc.Passages);
            var leaving = arcs.ToLookup(arc => arc.From, arc => arc.Passages);
            double In(int node) => arriving[node].Sum() + (sources.Contains(node) ? targets.Length : 0);
            double Out(int node) => leaving[node].Sum() + (targets.Contains(node) ? sources.Length : 0);
            AssertClose([.. all.Select(In)], all.Select(Out));
            var costs = new RandomizedShortestPath(beta).ComputeOneWay(graph, sources, targets).Cast<double>().Sum();
            AssertClose([costs], [arcs.Zip(graph.Edges, (arc, edge) => arc.Passages * edge.Cost).Sum()]);
        }
    }

    /// <summary>Both ways from 0 to 3 cost 3, and a walker is twice as likely to take the first.</summary>
    [Fact]
    public void Equally_short_paths_share_their_walkers_at_any_beta_that_is_not_refused()
    {
        var graph = Graph.Directed(4, [new(0, 1, 2, 1), new(1, 3, 1, 2), new(0, 3, 1, 3), new(3, 2), new(2, 0)]);

        AssertClose([1, 2.0 / 3, 0, 0], new RspBetweenness(1e13 / 7).OfNodes(graph, [0], [3]));
        Assert.Throws<BadInputException>(() => new RspBetweenness(1e17).OfNodes(graph));
    }

    [Fact]
    public void Every_other_measure_refuses_a_directed_graph()
    {
        var measures = typeof(IDistance).Assembly.GetExportedTypes().Where(type => type is { IsClass: true, IsAbstract: false });
        var graph = OfGdistance();
        var others = measures.Where(type => type.GetMethod("Compute") != null && !type.IsAssignableTo(typeof(IOneWayDistance)));
        Assert.Equal(26, others.Count());
        Assert.All(others, type =>
        {
            object value = type == typeof(PResistance) ? 1.5 : 0.5;
            var parameters = type.GetConstructors()[0].GetParameters().Select(p => p.ParameterType == typeof(int) ? 2 : value);
            var measure = Activator.CreateInstance(type, [.. parameters]);
            var error = Record.Exception(() => (measure as IKernel)?.Compute(graph) ?? ((IDistance)measure!).Compute(graph));
            Assert.Contains("needs an undirected graph", Assert.IsType<BadInputException>(error).Message);
        });
    }

    /// <summary>If it is directed, each direction has its own weights, and the inner rows are one-way streets.</summary>
    private static Graph Lattice(int side, bool isDirected)
    {
        var random = new SeededRandom(2);
        var edges = new List<Edge>();
        void Join(int from, int to) => edges.Add(new Edge(from, to, 0.5 + random.NextDouble(), 0.5 + random.NextDouble()));
        for (var node = 0; node < side * side; node++)
        {
            int[] later = [.. new[] { node + 1, node + side }.Where(other => other < side * side && other % side >= node % side)];
            Array.ForEach(later, other => Join(node, other));
            foreach (var other in later.Where(other => isDirected && (other == node + side || node < side)))
            {
                Join(other, node);
            }
        }

        return isDirected ? Graph.Directed(side * side, edges) : new Graph(side * side, edges);
    }

    private static Matrix<double> Inverse(Graph graph, double beta)
    {
        var m = Matrix<double>.Build.DenseIdentity(graph.NodeCount);
        foreach (var arc in graph.Edges)
        {
            m[arc.From, arc.To] -= arc.Affinity / graph.Degrees[arc.From] * Math.Exp(-beta * arc.Cost);
        }

        return m.Inverse();
    }

    private static double[] Numbers(JsonNode node) => node is JsonArray all ? [.. all.SelectMany(Numbers!)] : [(double)node];

    private static Graph FromArcs(JsonNode source)
    {
        var arcs = Numbers(source["arcs"]!).Chunk(4).Select(arc => new Edge((int)arc[0] - 1, (int)arc[1] - 1, arc[2], arc[3]));
        return Graph.Directed(arcs.Max(arc => arc.From) + 1, arcs);
    }

    private static Graph OfGdistance()
    {
        var entries = Numbers(Reference["gdistance"]!["affinities"]!).Index().Where(entry => entry.Item > 0);
        return Graph.Directed(12, entries.Select(entry => new Edge(entry.Index / 12, entry.Index % 12, entry.Item)));
    }

    private static void AssertClose(double[] expected, IEnumerable<double> actual, double tolerance = 1e-10)
    {
        Assert.Equal(expected.Length, actual.Count());
        Assert.InRange(expected.Zip(actual, (x, y) => Math.Abs(x - y) / (Math.Abs(x) + 1e-4)).Aggregate(Math.Max), 0, tolerance);
    }
}
