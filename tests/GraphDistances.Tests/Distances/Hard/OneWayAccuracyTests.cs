using GraphDistances.Distances;
using GraphDistances.Distances.OneWay;
using GraphDistances.Graphs;

namespace GraphDistances.Tests.Distances.Hard;

/// <summary>As <see cref="AccuracyTests"/>, on directed graphs: among all nodes, among some, and in small batches.</summary>
public class OneWayAccuracyTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("rsp", 100)]
    [InlineData("fe", 100)]
    [InlineData("ct", 20)]
    [InlineData("commute-cost", 20)]
    [InlineData("sp", 10)]
    [InlineData("hops", 10)]
    public void One_way_values_are_right_and_never_refused(string method, int graphs)
    {
        var worst = 0.0;
        for (var trial = 0; trial < graphs * RandomSearch.Effort; trial++)
        {
            var (graph, beta, sources, targets) = Draw(method, trial);
            var expected = new OneWayDefinitions(graph, beta).Of(method);
            var distance = (IOneWayDistance)ReferenceTests.Distance(method, beta);
            int[] all = [.. Enumerable.Range(0, graph.NodeCount)];
            var inBatches = new OneWayValues(graph, all, targets, batchSize: 2);
            (double[,] Values, int[] Rows, int[] Columns)[] results =
            [
                (distance.ComputeOneWay(graph), all, all),
                (distance.ComputeOneWay(graph, sources, targets), sources, targets),
                (InBatches(inBatches, method, beta) ?? distance.ComputeOneWay(graph, all, targets), all, targets),
            ];
            foreach (var (values, rows, columns) in results)
            {
                foreach (var (s, t) in rows.Index().SelectMany(_ => columns.Index(), (row, column) => (row, column)))
                {
                    var actual = values[s.Index, t.Index];
                    var error = s.Item == t.Item ? actual : Math.Abs((actual / expected(s.Item, t.Item)) - 1);
                    Assert.True(error <= 1e-7, $"Trial {trial}: {error:G2} at β = {beta} on {string.Join(' ', graph.Edges)}");
                    worst = Math.Max(worst, error);
                }
            }
        }

        output.WriteLine($"{method}, one way: none of {graphs * RandomSearch.Effort} refused; the worst error is {worst:G2}.");
    }

    [Fact]
    public void Passages_are_right_or_refused()
    {
        var trials = 100 * RandomSearch.Effort;
        var refused = 0;
        var worst = 0.0;
        for (var trial = 0; trial < trials; trial++)
        {
            var (graph, beta, sources, targets) = Draw("betweenness", trial);
            var definitions = new OneWayDefinitions(graph, beta);
            int[] all = [.. Enumerable.Range(0, graph.NodeCount)];
            try
            {
                (int[], int[], int?)[] ways = [(sources, targets, null), (all, targets, 2), (all, all, null)];
                foreach (var (from, to, size) in ways)
                {
                    var passages = Passages.Of(new TargetBatches(graph, from, to, withVisits: true, size), beta);
                    foreach (var (arc, actual) in graph.Edges.Zip(passages))
                    {
                        var expected = definitions.Passages(arc.From, arc.To, from, to);
                        var error = Math.Abs(actual - expected) / (Math.Abs(expected) + 1e-23);
                        Assert.True(error <= 1e-7, $"Trial {trial}: {actual}, not {expected}, at β = {beta} on {arc}");
                        worst = Math.Max(worst, error);
                    }
                }
            }
            catch (BadInputException)
            {
                Assert.True(beta * graph.Edges.Sum(arc => arc.Cost) > 6e14);
                refused++;
            }
        }

        output.WriteLine($"betweenness: {refused} of {trials} refused; the worst error is {worst:G2}.");
        Assert.True(refused < trials / 2, "Too few graphs are left to show the accuracy.");
    }

    private static double[,]? InBatches(OneWayValues values, string method, double beta) =>
        method switch
        {
            "rsp" => values.ExpectedCosts(beta),
            "fe" => values.FreeEnergies(beta),
            "ct" or "commute-cost" => values.HittingTimes(ofCosts: method != "ct"),
            _ => null,
        };

    private static (Graph Graph, double Beta, int[] Sources, int[] Targets) Draw(string name, int trial)
    {
        var random = SeededRandom.For(1, name, "hard directed graph", trial);
        var graph = HardGraphs.DrawDirected(random);
        double Power(double low, double high) => Math.Pow(10, double.Lerp(low, high, random.NextDouble()));
        int[] Some() => random.Permutation(graph.NodeCount)[..(1 + random.Next(graph.NodeCount - 1))];
        var beta = random.Next(2) == 0 ? Power(-12, 4) : Power(-3, 3) / graph.Edges.ElementAt(random.Next(graph.EdgeCount)).Cost;
        return (graph, beta, Some(), Some());
    }
}
