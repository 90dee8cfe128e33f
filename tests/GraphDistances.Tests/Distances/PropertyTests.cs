using CsCheck;
using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra;

namespace GraphDistances.Tests.Distances;

/// <summary>Finds every distance in the library, and tests what it declares on seeded random graphs.</summary>
public class PropertyTests
{
    private static readonly double[] Candidates = [1e-7, 0.05, 0.6, 1, 1.2, 1.5, 1.77, 2, 400];

    private static readonly Type[] Types =
    [
        .. typeof(IDistance).Assembly.GetExportedTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(IDistance))),
    ];

    public static TheoryData<string> Names => [.. Types.Select(type => type.Name)];

    public static TheoryData<string> Declaring(DistanceProperties property) =>
        [.. Types.Select(type => type.Name).Where(name => Instances(name).First().Properties.HasFlag(property))];

    [Theory]
    [MemberData(nameof(Names))]
    public void Is_symmetric_and_not_negative_with_a_zero_diagonal(string name) => ForAll(name, (distance, graph) =>
        {
            var d = distance.Compute(graph);
            Assert.All(Pairs(graph), pair =>
                Assert.True(
                    d[pair.S, pair.T] == d[pair.T, pair.S] && (pair.S == pair.T ? d[pair.S, pair.T] == 0 : d[pair.S, pair.T] >= 0)
                )
            );
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void Is_indifferent_to_node_order(string name) => ForAll(name, (distance, graph) =>
        {
            var order = new SeededRandom(3).Permutation(graph.NodeCount);
            var shuffled = distance.Compute(
                new Graph(graph.NodeCount, graph.Edges.Select(edge => edge with { From = order[edge.From], To = order[edge.To] }))
            );
            var d = distance.Compute(graph);
            Assert.All(Pairs(graph), pair => Assert.Equal(d[pair.S, pair.T], shuffled[order[pair.S], order[pair.T]], Slack(d)));
        });

    [Theory]
    [MemberData(nameof(Declaring), DistanceProperties.Metric)]
    public void Keeps_the_triangle_inequality(string name) =>
        ForAll(name, (distance, graph) => Assert.False(BreaksTriangle(distance.Compute(graph))));

    [Theory]
    [MemberData(nameof(Declaring), DistanceProperties.CutAdditive)]
    public void Adds_up_across_a_cut_vertex(string name) => ForAll(name, (distance, left) =>
        {
            var cut = left.NodeCount - 1;
            var joined = new Graph(
                cut + 4,
                left.Edges.Concat(
                    Samples.RandomGraph(4, 9).Edges.Select(edge => edge with { From = edge.From + cut, To = edge.To + cut })
                )
            );
            var d = distance.Compute(joined);
            Assert.All(Pairs(joined).Where(pair => pair.S < cut && pair.T > cut), pair =>
                Assert.Equal(d[pair.S, cut] + d[cut, pair.T], d[pair.S, pair.T], Slack(d))
            );
        });

    [Theory]
    [MemberData(nameof(Declaring), DistanceProperties.SquaredEuclidean)]
    public void Has_a_positive_semidefinite_kernel(string name) => ForAll(name, (distance, graph) =>
        {
            var d = distance.Compute(graph);
            var spectrum = Matrix<double>
                .Build.DenseOfArray(d.Copy().ToKernel().ToArray())
                .Evd(Symmetricity.Symmetric)
                .EigenValues;
            Assert.True(spectrum.Min(value => value.Real) >= -Slack(d));
        });

    [Fact]
    public void Each_family_reaches_its_two_limits()
    {
        (IDistance Near, IDistance Limit, double? Factor)[] limits =
        [
            (new FreeEnergy(1e-11), new CommuteCost(), 0.5),
            (new FreeEnergy(1e9), new ShortestPath(), 1),
            (new RandomizedShortestPath(1e-11), new CommuteCost(), 0.5),
            (new RandomizedShortestPath(1e9), new ShortestPath(), 1),
            (new ShortestPathResistanceMix(0), new Resistance(), 1),
            (new ShortestPathResistanceMix(1), new ShortestPath(), 1),
            (new PResistance(1.99999), new Resistance(), 1),
            (new PResistance(1.002), new ShortestPath(), 1),
            (new LogForest(1e12), new CommuteTime(), null),
            (new LogForest(1e-250), new Hops(), null),
            (new Walk(1e-250), new Hops(), null),
        ];
        Assert.All(limits, pair => ForGraphs(
                graph =>
                {
                    var (near, limit) = (pair.Near.Compute(graph), pair.Limit.Compute(graph));
                    var factor = pair.Factor ?? near[0, 1] / limit[0, 1];

                    // These approach their limit only as 1/ln of the parameter, or as p − 1.
                    var tolerance = pair.Limit is Hops || pair.Near is PResistance ? 2e-2 : 1e-6;
                    Samples.AssertClose((s, t) => factor * limit[s, t], near, tolerance, pair.Near.ToString());
                },
                ownCosts: pair.Near is not PResistance
            ));
    }

    [Fact]
    public void RSP_breaks_the_triangle_inequality_somewhere()
    {
        Assert.False(new RandomizedShortestPath(1).Properties.HasFlag(DistanceProperties.Metric));
        Assert.Contains(Enumerable.Range(0, 20), seed =>
            BreaksTriangle(new RandomizedShortestPath(1).Compute(Samples.RandomGraph(8, (ulong)seed)))
        );
    }

    private static IEnumerable<IDistance> Instances(string name)
    {
        var type = Types.Single(type => type.Name == name);
        var range =
            type.GetProperty("Parameter", System.Reflection.BindingFlags.Static | System.Reflection.BindingFlags.NonPublic)
                ?.GetValue(null) as Parameter;
        return range is null
            ? [(IDistance)Activator.CreateInstance(type)!]
            : Candidates
                .Where(range.Allows)
                .Select(value => (IDistance)Activator.CreateInstance(type, value)!)
                .Where(distance => distance is not (Communicability { Beta: > 2 } or LogCommunicability { Beta: > 1 }))
                .Where(distance => distance is not (LogHeat { Time: > 0.6 } or LogNormalisedHeat { Time: > 2 }));
    }

    private static void ForAll(string name, Action<IDistance, Graph> check) =>
        Assert.All(Instances(name), distance => ForGraphs(graph => check(distance, graph)));

    private static void ForGraphs(Action<Graph> check, bool ownCosts = true)
    {
        using var alone = Samples.Use("managed");
        var (graphs, random) = (Gen.Select(Gen.Int[2, 10], Gen.ULong, Gen.Double[0, 1]), new PCG(1, 2014));
        for (var i = 0; i < 15; i++)
        {
            var (nodes, seed, density) = graphs.Generate(random, null, out _);
            check(Samples.RandomGraph(nodes, seed, density, ownCosts));
        }
    }

    private static IEnumerable<(int S, int T)> Pairs(Graph graph) =>
        Enumerable.Range(0, graph.NodeCount).SelectMany(s => Enumerable.Range(0, graph.NodeCount).Select(t => (s, t)));

    private static double Slack(SquareMatrix d) => ((3 * d.CertifiedGap ?? 1e-9) * d.Values.ToArray().Max()) + 1e-13;

    private static bool BreaksTriangle(SquareMatrix d)
    {
        var (nodes, slack) = (Enumerable.Range(0, d.Size), Slack(d));
        return nodes.Any(s => nodes.Any(t => nodes.Any(k => d[s, t] > d[s, k] + d[k, t] + slack)));
    }
}
