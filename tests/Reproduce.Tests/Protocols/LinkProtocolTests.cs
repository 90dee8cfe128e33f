using GraphDistances;
using GraphDistances.Distances;
using GraphDistances.Graphs;

namespace Reproduce.Tests.Protocols;

/// <summary>The graph has two components, a loop, and a tail whose edges split it when they are hidden.</summary>
public class LinkProtocolTests : ProtocolTest
{
    private const int Nodes = 36;
    private const int Repeats = 4;

    /// <summary>The first three rank the pairs alike, and so they tie.</summary>
    private static readonly double[] Betas = [0.01, 0.0101, 0.0102, 1, 30];

    private readonly Edge[] edges;

    public LinkProtocolTests()
    {
        var second = WriteGraph("b", 4, 4).Edges.Select(edge => edge with { From = edge.From + 28, To = edge.To + 28 });
        var tail = Enumerable.Range(19, 8).Select(node => new Edge(node, node + 1, 1 + (node / 64.0)));
        edges = [.. WriteGraph("a", 10, 10).Edges, .. tail, new Edge(27, 27, 2), .. second];
        var rows = edges.Select(edge => FormattableString.Invariant($"{edge.From},{edge.To},{edge.Affinity}"));
        Write("g.csv", string.Join('\n', rows.Prepend("source,target,weight")));
    }

    private delegate double PairScore(int s, int t);

    private delegate double RankingMetric(PairScore score, List<(int S, int T)> hidden, List<(int S, int T)> others);

    [Theory]
    [InlineData(false, "auc", "middle")]
    [InlineData(true, "auc", "first")]
    [InlineData(false, "average-precision", "first")]
    [InlineData(true, "average-precision", "middle")]
    [InlineData(false, "mrr", "middle", "by-degree")]
    [InlineData(true, "hits@3", "middle", "by-degree")]
    public void Each_repeat_tunes_on_its_training_graph_and_is_scored_on_its_hidden_edges(
        bool keepsConnected,
        string metric,
        string ties,
        string nonEdges = "uniform"
    )
    {
        RankingMetric measure = metric switch
        {
            "auc" => Auc,
            "mrr" => ReciprocalRank,
            "hits@3" => HitsAtThree,
            _ => AveragePrecision,
        };
        var manifest = $$"""
            kind: link-prediction
            seed: {{Seed}}
            methods: { fe: [0.01, 0.0101, 0.0102, 1, 30], forest: 1, preferential-attachment: }
            datasets: [g.csv]
            held-out: 0.2
            keep-connected: {{keepsConnected}}
            non-edges: {{nonEdges}}
            repeats: {{Repeats}}
            metrics: [{{metric}}, {{(metric == "auc" ? "average-precision" : "auc")}}]
            ties: {{ties}}
            top-pairs: 5
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);

        var scores = new List<double[]>();
        var chosen = new List<double>();
        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            var test = Split(edges, keepsConnected, nonEdges, SeededRandom.For(Seed, "g", "test edges", repeat));
            var inner = Split(test.Train, keepsConnected, nonEdges, SeededRandom.For(Seed, "g", "tuning edges", repeat));
            chosen.Add(Best(Betas, beta => measure(Methods(inner.Train, beta)[0], inner.Hidden, inner.Others), ties));
            scores.Add(Array.ConvertAll(Methods(test.Train, chosen[^1]), score => measure(score, test.Hidden, test.Others)));
        }

        AssertSame(chosen.Order().CountBy(beta => beta).Select(same => (double)same.Value / Repeats), Trials("selection", "chosen"));
        AssertSame(Enumerable.Range(0, 3).SelectMany(method => scores.Select(row => row[method])), Trials("evaluation", metric));

        var others = Pairs().Except(edges.Select(edge => (S: edge.From, T: edge.To))).ToList();
        var listed = File.ReadLines(At("out/e/pairs.csv")).Skip(1).Select(line => line.Split(',')).Chunk(5).ToList();
        Assert.Equal(3, listed.Count);
        foreach (var (score, rows) in Methods(edges, Best(Betas, beta => chosen.Count(one => one == beta), ties)).Zip(listed))
        {
            double[] best = [.. others.Select(pair => score(pair.S, pair.T)).OrderDescending().Take(5)];
            AssertSame(rows.Select(row => score(int.Parse(row[4]), int.Parse(row[5]))), best);
            AssertSame(rows.Select(row => double.Parse(row[6], System.Globalization.CultureInfo.InvariantCulture)), best);
        }
    }

    private static IEnumerable<(int S, int T)> Pairs() =>
        Enumerable.Range(0, Nodes).SelectMany(t => Enumerable.Range(0, t).Select(s => (s, t)));

    private static double Auc(PairScore score, List<(int S, int T)> hidden, List<(int S, int T)> others) =>
        hidden.Average(edge => others.Average(pair => (score(edge.S, edge.T).CompareTo(score(pair.S, pair.T)) + 1) / 2.0));

    /// <summary>For each hidden edge, the share of hidden edges among the pairs that score at least as high.</summary>
    private static double AveragePrecision(PairScore score, List<(int S, int T)> hidden, List<(int S, int T)> others)
    {
        double AtLeast(List<(int S, int T)> pairs, double least) => pairs.Count(pair => score(pair.S, pair.T) >= least);
        var levels = hidden.Select(edge => score(edge.S, edge.T));
        return levels.Average(level => AtLeast(hidden, level) / (AtLeast(hidden, level) + AtLeast(others, level)));
    }

    private static double ReciprocalRank(PairScore score, List<(int S, int T)> hidden, List<(int S, int T)> others) =>
        hidden.Average(edge => 1 / (1 + (others.Count * (1 - Auc(score, [edge], others)))));

    private static double HitsAtThree(PairScore score, List<(int S, int T)> hidden, List<(int S, int T)> others) =>
        hidden.Average(edge => others.Count(pair => score(pair.S, pair.T) >= score(edge.S, edge.T)) < 3 ? 1 : 0);

    /// <summary>The nodes that a walk from this one can reach, in order.</summary>
    private static List<int> Reach(IEnumerable<Edge> graph, int node)
    {
        List<int> found = [node];
        for (var i = 0; i < found.Count; i++)
        {
            var around = graph.Where(edge => edge.From == found[i] || edge.To == found[i]);
            found.AddRange([.. around.Select(edge => edge.From + edge.To - found[i]).Except(found)]);
        }

        return [.. found.Order()];
    }

    /// <summary>FE, the forest kernel and preferential attachment.</summary>
    private static PairScore[] Methods(Edge[] graph, double beta)
    {
        var energies = Pairs().ToDictionary(pair => pair, _ => double.NegativeInfinity);
        var forests = Pairs().ToDictionary(pair => pair, _ => 0.0);
        var components = Enumerable.Range(0, Nodes).Select(node => Reach(graph, node)).DistinctBy(nodes => nodes[0]);
        foreach (var nodes in components.Where(nodes => nodes.Count > 1))
        {
            var own = graph.Where(edge => nodes.Contains(edge.From));
            var part = new Graph(nodes.Count, own.Select(e => e with { From = nodes.IndexOf(e.From), To = nodes.IndexOf(e.To) }));
            var (distances, kernel) = (new FreeEnergy(beta).Compute(part), new ForestKernel(1).Compute(part));
            foreach (var (s, t) in Pairs().Where(pair => nodes.Contains(pair.S) && nodes.Contains(pair.T)))
            {
                energies[(s, t)] = -distances[nodes.IndexOf(s), nodes.IndexOf(t)];
                forests[(s, t)] = kernel[nodes.IndexOf(s), nodes.IndexOf(t)];
            }
        }

        int Degree(int node) => graph.Count(edge => (edge.From == node) != (edge.To == node));
        return [(s, t) => energies[(s, t)], (s, t) => forests[(s, t)], (s, t) => Degree(s) * Degree(t)];
    }

    /// <summary>Edges are tried in a random order, and then as many other pairs are drawn.</summary>
    private static (Edge[] Train, List<(int, int)> Hidden, List<(int, int)> Others) Split(
        Edge[] graph,
        bool keepsConnected,
        string nonEdges,
        SeededRandom random
    )
    {
        Edge[] shuffled = [.. graph.Where(edge => edge.From != edge.To).OrderBy(edge => (edge.From, edge.To))];
        random.Shuffle(shuffled.AsSpan());
        var train = graph.ToList();
        var hidden = new List<(int, int)>();
        foreach (var edge in shuffled.TakeWhile(_ => hidden.Count < shuffled.Length / 5))
        {
            if (!keepsConnected || Reach(train.Except([edge]), edge.From).Contains(edge.To))
            {
                train.Remove(edge);
                hidden.Add((edge.From, edge.To));
            }
        }

        var others = new List<(int, int)>();
        var left = train.Where(edge => edge.From != edge.To).OrderBy(edge => (edge.From, edge.To)).ToList();
        int EndOfEdge(int place) => place % 2 == 0 ? left[place / 2].From : left[place / 2].To;
        int End() => nonEdges == "uniform" ? random.Next(Nodes) : EndOfEdge(random.Next(2 * left.Count));
        while (others.Count < hidden.Count)
        {
            var (s, t) = (End(), End());
            if (s < t && !others.Contains((s, t)) && !graph.Any(edge => (edge.From, edge.To) == (s, t)))
            {
                others.Add((s, t));
            }
        }

        return ([.. train], hidden, others);
    }
}
