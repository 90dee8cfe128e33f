using System.Text.Json.Nodes;
using GraphDistances.Distances;
using GraphDistances.Distances.Flows;
using GraphDistances.Formats;
using GraphDistances.Graphs;

namespace GraphDistances.Tests.Distances;

/// <summary>Values from independent high-precision code; <c>tests/data/README.md</c> describes them.</summary>
public class ReferenceTests
{
    public static TheoryData<string> Backends => Samples.Backends;

    public static Graph SmallGraph(string name)
    {
        Edge[] edges =
        [
            .. Load("small-graphs.json").Single(graph => (string)graph["graph"]! == name)["edges"]!
                .AsArray()
                .Select(edge => edge!.AsArray())
                .Select(e => new Edge(
                    (int)e[0]! - 1,
                    (int)e[1]! - 1,
                    (double)e[2]!,
                    e.Count > 3 ? (double)e[3]! : 1 / (double)e[2]!
                )),
        ];
        return new Graph(edges.Max(edge => edge.To) + 1, edges);
    }

    [Theory]
    [MemberData(nameof(Backends))]
    public void Small_graphs(string backend)
    {
        using var computation = Samples.Use(backend);
        Assert.All(
            Load("small-graphs.json")
                .SelectMany(graph => graph["cases"]!.AsArray().Select(one => ((string)graph["graph"]!, one!))),
            pair =>
            {
                var (graph, one) = (SmallGraph(pair.Item1), pair.Item2);
                var distances = Distance(one).Compute(graph);
                var expected = new Queue<double>(one["upper"]!.AsArray().Select(value => (double)value!));
                for (var s = 0; s < graph.NodeCount; s++)
                {
                    Assert.Equal(0, distances[s, s]);
                    for (var t = s + 1; t < graph.NodeCount; t++)
                    {
                        Samples.AssertClose(
                            expected.Dequeue(),
                            distances[s, t],
                            Tolerance(one),
                            $"{pair.Item1} {Distance(one)} ({s + 1}, {t + 1})"
                        );
                    }
                }
            }
        );
    }

    [Fact]
    public void The_definitions_in_wide_arithmetic_agree_with_these_values()
    {
        var stored = Load("small-graphs.json").Single(graph => (string)graph["graph"]! == "weighted");
        var graph = SmallGraph("weighted");
        var definitions = new Hard.Definitions(graph);
        var cases = stored["cases"]!.AsArray().OfType<JsonNode>();
        Assert.All(cases.Where(one => Distance(one) is not PResistance { P: not (1.25 or 1.5) }), one =>
        {
            var distance = definitions.Of((string)one["method"]!, (double?)one["parameter"] ?? 0);
            var last = graph.NodeCount - 1;
            Samples.AssertClose((double)one["upper"]![last - 1]!, distance(0, last), Tolerance(one), $"{Distance(one)}");
        });
    }

    [Theory]
    [InlineData("managed")]
    [InlineData("mkl")]
    [InlineData("openblas")]
    public void Graphs_of_the_paper(string backend)
    {
        var folder = Checkout.PaperGraphs();
        using var computation = Samples.Use(backend);
        Assert.All(Load("paper-graphs.json"), one =>
        {
            var graph = GraphFile.Read(Path.Combine(folder, (string)one["file"]!)).Graph;

            // All 80,000 p-resistances would take a minute, so those come pair by pair from the same solver.
            var matrix = Distance(one) is PResistance ? null : Distance(one).Compute(graph);
            foreach (var pair in one["pairs"]!.AsArray())
            {
                var (s, t) = ((int)pair![0]! - 1, (int)pair[1]! - 1);
                var actual = matrix?[s, t] ?? OnePair(new FlowProblem(graph, (double)one["parameter"]!), s, t);
                Samples.AssertClose((double)pair[2]!, actual, Tolerance(one), $"{one["file"]} {Distance(one)}");
            }

            if (matrix is not null)
            {
                Samples.AssertClose(
                    (double)one["sum"]!,
                    matrix.Values.ToArray().Sum(),
                    Tolerance(one),
                    $"{one["file"]} {Distance(one)} sum"
                );
            }
        });
    }

    private static double OnePair(FlowProblem problem, int s, int t) =>
        FlowGradients.For(problem).Solve(s, [t], problem.Inverse!)[0].Lower;

    private static IEnumerable<JsonNode> Load(string file) =>
        JsonNode.Parse(File.ReadAllText(Checkout.TestData($"reference/{file}")))!.AsArray().OfType<JsonNode>();

    private static double Tolerance(JsonNode one) => Distance(one) is PResistance ? 1e-6 : 1e-7;

    private static IDistance Distance(JsonNode one) => Distance((string)one["method"]!, (double?)one["parameter"] ?? 0);

    /// <summary>Null for a distance.</summary>
    internal static IKernel? Kernel(string method, double x) =>
        method switch
        {
            "sigmoid-ct" => new SigmoidCommuteTime(x),
            "sigmoid-corrected-ct" => new SigmoidCorrectedCommuteTime(x),
            "katz" => new KatzKernel(x),
            "forest" => new ForestKernel(x),
            "pagerank" => new PageRankKernel(x),
            "label-spreading" => new LabelSpreadingKernel(x),
            "heat" => new HeatKernel(x),
            "normalised-heat" => new NormalisedHeatKernel(x),
            _ => null,
        };

    internal static IDistance Distance(string method, double parameter) =>
        (method, parameter) switch
        {
            ("sp", _) => new ShortestPath(),
            ("hops", _) => new Hops(),
            ("resistance", _) => new Resistance(),
            ("ct", _) => new CommuteTime(),
            ("commute-cost", _) => new CommuteCost(),
            ("amplified-commute", _) => new AmplifiedCommute(),
            ("sp-ct", var x) => new ShortestPathResistanceMix(x),
            ("rsp", var x) => new RandomizedShortestPath(x),
            ("fe", var x) => new FreeEnergy(x),
            ("surprisal", var x) => new Surprisal(x),
            ("log-forest", var x) => new LogForest(x),
            ("walk", var x) => new Walk(x),
            ("communicability", var x) => new Communicability(x),
            ("log-pagerank", var x) => new LogPageRank(x),
            ("log-communicability", var x) => new LogCommunicability(x),
            ("log-heat", var x) => new LogHeat(x),
            ("log-normalised-heat", var x) => new LogNormalisedHeat(x),
            ("p-resistance", var x) => new PResistance(x),
            var unknown => throw new InvalidOperationException($"No distance for {unknown}."),
        };
}
