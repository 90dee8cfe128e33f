using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Tests.Distances.Hard;

/// <summary>On graphs whose weights span 30 orders of magnitude, each method is as accurate as its docs say, or refuses.</summary>
public class AccuracyTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("sp", 30, 0)]
    [InlineData("hops", 10, 0)]
    [InlineData("resistance", 100, 0)]
    [InlineData("ct", 30, 0)]
    [InlineData("commute-cost", 30, 0)]
    [InlineData("sp-ct", 30, 0)]
    [InlineData("rsp", 150, 0)]
    [InlineData("fe", 150, 0)]
    [InlineData("surprisal", 60, 0)]
    [InlineData("log-forest", 150, 0)]
    [InlineData("walk", 40, 0)]
    [InlineData("sigmoid-ct", 100, 0)]
    [InlineData("sigmoid-corrected-ct", 40, 0.5)]
    [InlineData("amplified-commute", 100, 0.4)]
    [InlineData("communicability", 60, 0.4)]
    [InlineData("p-resistance", 12, 0)]
    [InlineData("katz", 20, 0)]
    [InlineData("forest", 60, 0.1)]
    [InlineData("pagerank", 40, 0.05)]
    [InlineData("label-spreading", 40, 0.05)]
    [InlineData("log-pagerank", 40, 0)]
    [InlineData("heat", 25, 0.3)]
    [InlineData("normalised-heat", 25, 0.1)]
    [InlineData("log-communicability", 25, 0.5)]
    [InlineData("log-heat", 25, 0.6)]
    [InlineData("log-normalised-heat", 25, 0.5)]
    public void Right_or_refused(string method, int graphs, double mostRefused)
    {
        var trials = graphs * RandomSearch.Effort;
        var refused = 0;
        var worst = 0.0;
        for (var trial = 0; trial < trials; trial++)
        {
            var random = SeededRandom.For(1, method, "hard graph", trial);
            var graph = HardGraphs.Draw(random);
            var definitions = new Definitions(graph);
            var x = DrawParameter(method, graph, random);
            try
            {
                var error = ShareOfAllowedError(method, x, Compute(method, x, graph), definitions);
                error = Math.Max(error, ErrorAmongChosen(method, x, graph, definitions, random));
                Assert.True(
                    error <= 1,
                    $"Trial {trial}: {error:G2} times the allowed error at {x} on {string.Join(' ', graph.Edges)}"
                );
                worst = Math.Max(worst, error);
            }
            catch (BadInputException)
            {
                refused++;
            }
        }

        output.WriteLine($"{method}: {refused} of {trials} refused; the worst error is {worst:G2} of what is allowed.");
        Assert.InRange(refused, 0, mostRefused * trials);
    }

    internal static SquareMatrix Compute(string method, double x, Graph graph) =>
        ReferenceTests.Kernel(method, x)?.Compute(graph) ?? ReferenceTests.Distance(method, x).Compute(graph);

    internal static double ShareOfAllowedError(string method, double x, SquareMatrix actual, Definitions definitions)
    {
        var expected = definitions.Of(method, x);
        var isKernel = ReferenceTests.Kernel(method, x) is not null;
        double Allowed(int s, int t, double value) =>
            method switch
            {
                "sigmoid-ct" or "sigmoid-corrected-ct" => 1e-7,
                "p-resistance" => 1e-6 * value,
                "amplified-commute" => (1e-7 * Math.Abs(value)) + (1e-18 * definitions.NeighboursResistance(s, t)) + 1e-100,
                _ => (1e-7 * value) + (isKernel ? 1e-200 : 0),
            };

        var worst = 0.0;
        for (var s = 0; s < actual.Size; s++)
        {
            for (var t = 0; t < s || (t == s && isKernel); t++)
            {
                var value = expected(s, t);
                worst = Math.Max(worst, Math.Abs((actual[s, t] - value) / Allowed(s, t, value)));
            }
        }

        return worst;
    }

    /// <summary>Chosen nodes go the sparse way, however small the graph.</summary>
    private static double ErrorAmongChosen(string method, double x, Graph graph, Definitions definitions, SeededRandom random)
    {
        var isKernel = ReferenceTests.Kernel(method, x) is not null;
        if (isKernel || ReferenceTests.Distance(method, x) is not IChosenNodesDistance distance)
        {
            return 0;
        }

        var nodes = random.Permutation(graph.NodeCount)[..(2 + random.Next(graph.NodeCount - 1))];
        var actual = distance.ComputeAmong(graph, nodes);
        var expected = definitions.Of(method, x);
        double Error(int s, int t) => Math.Abs((actual[s, t] / expected(nodes[s], nodes[t])) - 1) / 1e-7;
        return Enumerable.Range(1, nodes.Length - 1).SelectMany(s => Enumerable.Range(0, s), Error).Aggregate(Math.Max);
    }

    /// <summary>β and α are drawn in their own range, or where one of the edges turns from cheap to dear.</summary>
    private static double DrawParameter(string method, Graph graph, SeededRandom random)
    {
        double Power(double low, double high) => Math.Pow(10, double.Lerp(low, high, random.NextDouble()));
        double OneOf(params double[] values) => values[random.Next(values.Length)];
        var edge = graph.Edges.ElementAt(random.Next(graph.EdgeCount));
        return method switch
        {
            "rsp" or "fe" or "surprisal" => OneOf(Power(-12, 4), Power(-3, 3) / edge.Cost),
            "log-forest" or "forest" => OneOf(Power(-6, 6), Power(-3, 3) / edge.Affinity),
            "walk" or "katz" => OneOf(1e-6, 0.025, 0.5, 0.975, 0.9999),
            "pagerank" or "log-pagerank" or "label-spreading" => OneOf(Power(-12, -1), 0.5, 1 - Power(-12, -1)),
            "sigmoid-ct" or "sigmoid-corrected-ct" => Power(-2, 3),
            "communicability" or "log-communicability" => OneOf(Power(-3, 2), Power(1, 2.3)) / graph.Degrees.Max(),
            "heat" or "log-heat" => OneOf(Power(-3, 2), Power(1, 7)) / graph.Degrees.Max(),
            "normalised-heat" or "log-normalised-heat" => OneOf(Power(-3, 1), Power(1, 2.3)),
            "p-resistance" => OneOf(1.125, 1.25, 1.5),
            _ => OneOf(0, 0.3, 1),
        };
    }
}
