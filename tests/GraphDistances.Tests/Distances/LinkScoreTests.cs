using System.Text.Json.Nodes;
using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.Statistics;

namespace GraphDistances.Tests.Distances;

public class LinkScoreTests
{
    public static TheoryData<string> Methods =>
        ["common-neighbours", "jaccard", "adamic-adar", "resource-allocation", "preferential-attachment"];

    /// <summary>The graph has weights and loops, and NetworkX was given it without either.</summary>
    [Theory]
    [MemberData(nameof(Methods))]
    public void A_local_score_is_that_of_NetworkX_by_pair_and_as_a_matrix(string method)
    {
        var (graph, cases) = Samples.Reference("links.json");
        var expected = cases.Single(one => (string)one["method"]! == method)["upper"]!.AsArray();
        var matrix = Named(method).Compute(graph);
        Assert.Equal(expected.Count, Pairs(graph).Count());
        foreach (var ((s, t), value) in Pairs(graph).Zip(expected))
        {
            Assert.Equal((double)value!, Named(method).Between(graph, s, t), 1e-12);
            Assert.Equal((double)value!, matrix[s, t], 1e-12);
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_search_for_the_best_pairs_finds_what_sorting_them_all_does(string method)
    {
        HoldsAgainstSorting(Named(method), Samples.Reference("links.json").Graph);

        // Around hubs it leaves pairs out. Here up to four of them join some of the nodes of a tree.
        var random = new SeededRandom(1);
        for (var hubs = 1; hubs <= 4; hubs++)
        {
            var tree = Enumerable.Range(1, 199).Select(node => (random.Next(node), node));
            var spokes = Enumerable.Range(0, 200 * hubs).Where(_ => random.Next(2) == 0).Select(i => (50 * (i / 200), i % 200));
            var pairs = tree.Concat(spokes)
                .Append((0, 0))
                .Select(pair => (Math.Min(pair.Item1, pair.Item2), Math.Max(pair.Item1, pair.Item2)));
            HoldsAgainstSorting(Named(method), new Graph(200, pairs.Distinct().Select(pair => new Edge(pair.Item1, pair.Item2))));
        }
    }

    private static void HoldsAgainstSorting(LocalScore score, Graph graph)
    {
        var others = Pairs(graph).Where(pair => graph.Arcs.Between(pair.S, pair.T) == 0);
        var all = others.Select(pair => score.Between(graph, pair.S, pair.T)).Where(x => x > 0).OrderDescending().ToList();
        foreach (var count in new[] { 1, 7, 1000 })
        {
            var best = new BestPairs(graph, count);
            score.OfferBest(graph, best);
            Assert.Equal(all.Take(count), best.InOrder.Select(pair => pair.Score));
            Assert.All(best.InOrder, pair => Assert.Equal(score.Between(graph, pair.First, pair.Second), pair.Score));
        }
    }

    /// <summary>
    /// The cases have ties. Null is minus infinity, for which scikit-learn was given a number below all others.
    /// </summary>
    [Fact]
    public void AUC_and_average_precision_are_those_of_scikit_learn()
    {
        static double[] Scores(JsonNode? list) => [.. list!.AsArray().Select(one => (double?)one ?? double.NegativeInfinity)];
        var rankings = Samples.Reference("links.json").Cases[0].Root["rankings"]!.AsArray();
        Assert.Equal(6, rankings.Count);
        foreach (var one in rankings)
        {
            var (edges, others) = (Scores(one!["edges"]), Scores(one["others"]));
            Assert.Equal((double)one["auc"]!, Retrieval.Auc(edges, others), 1e-14);
            Assert.Equal((double)one["average-precision"]!, Retrieval.AveragePrecision(edges, others), 1e-14);
        }
    }

    private static IEnumerable<(int S, int T)> Pairs(Graph graph) =>
        from s in Enumerable.Range(0, graph.NodeCount)
        from t in Enumerable.Range(s + 1, graph.NodeCount - s - 1)
        select (s, t);

    private static LocalScore Named(string method) =>
        method switch
        {
            "common-neighbours" => new CommonNeighbours(),
            "jaccard" => new Jaccard(),
            "adamic-adar" => new AdamicAdar(),
            "resource-allocation" => new ResourceAllocation(),
            _ => new PreferentialAttachment(),
        };
}
