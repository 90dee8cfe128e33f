using System.IO.Compression;
using GraphDistances;
using GraphDistances.Distances;
using GraphDistances.Graphs;

namespace Reproduce.Tests.Protocols;

/// <summary>Link prediction on published pairs. The nodes are numbered from 1, so a mark of 1 is a node's name too.</summary>
public class GivenPairTests : ProtocolTest
{
    private const string Methods = "kind: link-prediction\nseed: 5\nsplits: given\nmethods: { forest: [0.01, 1, 100], sp: }\n";
    private const string Both = "validation: valid.csv, test: test.csv";

    private static readonly double[] Alphas = [0.01, 1, 100];

    private readonly Graph graph;
    private readonly Graph train;
    private readonly (int S, int T)[][] edges;
    private readonly (int S, int T)[][] nonEdges;

    public GivenPairTests()
    {
        graph = WriteGraph("g", 15, 15);
        (int, int)[] spare = [.. graph.Edges.Where(edge => edge.To > edge.From + 1).Select(edge => (edge.From, edge.To))];
        var pairs = Enumerable.Range(0, 30).SelectMany(t => Enumerable.Range(0, t).Select(s => (s, t)));
        (int, int)[] absent = [.. pairs.Where(pair => graph.Arcs.Between(pair.s, pair.t) == 0)];
        new SeededRandom(1).Shuffle(spare.AsSpan());
        new SeededRandom(1).Shuffle(absent.AsSpan());
        edges = [spare[..8], spare[8..20]];
        nonEdges = [absent[..10], absent[10..40]];
        train = new Graph(30, graph.Edges.Where(edge => !spare.Take(20).Contains((edge.From, edge.To))));
        WritePairs("valid.csv", 0, "source,target,label", (s, t, mark) => $"{s},{t},{mark}");
        WritePairs("test.csv", 1, "source,target,label", (s, t, mark) => $"{s},{t},{mark}");
        var rows = train.Edges.Select(edge => FormattableString.Invariant($"{edge.From + 1},{edge.To + 1},{edge.Affinity}"));
        Write("train.csv", string.Join('\n', rows.Prepend("source,target,weight")));
    }

    [Theory]
    [InlineData("g.csv", "test edges (12, of which the graph had 12)")]
    [InlineData("train.csv", "test edges (12, of which the graph had 0)")]
    public void Values_are_chosen_on_the_validation_pairs_and_no_method_sees_a_given_edge(string file, string summary)
    {
        RunOn("out", Both, file, "top-pairs: 1000").Expect(0, summary, "one given split with nothing random gives one number");
        AssertSame(Alphas.Select(alpha => Auc(Forest(alpha), edges[0], nonEdges[0])), Trials("tuning", "auc"));
        var best = Best(Alphas, alpha => Auc(Forest(alpha), edges[0], nonEdges[0]));
        var costs = new ShortestPath().Compute(train);
        double[] expected = [Auc(Forest(best), edges[1], nonEdges[1]), Auc((s, t) => -costs[s, t], edges[1], nonEdges[1])];
        AssertSame(expected, Trials("evaluation", "auc"));

        var suggested = File.ReadLines(At("out/e/pairs.csv")).Skip(1).Select(CsvFields).ToList();
        Assert.Equal(2 * ((30 * 29 / 2) - graph.EdgeCount), suggested.Count);
        Assert.All(suggested, row => Assert.Equal(0, graph.Arcs.Between(int.Parse(row[4]) - 1, int.Parse(row[5]) - 1)));
    }

    [Fact]
    public void Non_edges_that_are_not_given_are_drawn_in_each_repeat_and_are_no_given_edge()
    {
        WritePairs("test.csv", 1, "", (s, t, mark) => mark == 1 ? $"{s} {t}\n{t} {s}" : "");
        RunOn("out", Both, "train.csv", "repeats: 30").Expect(0, "repeated test pairs and loops skipped (12)", "30 repeats");
        var costs = new ShortestPath().Compute(train);
        double InRepeat(int repeat)
        {
            var random = SeededRandom.For(Seed, "g", "test edges", repeat);
            var drawn = new HashSet<(int, int)>();
            while (drawn.Count < 12)
            {
                var (s, t) = (random.Next(30), random.Next(30));
                drawn.UnionWith(s < t && graph.Arcs.Between(s, t) == 0 ? [(s, t)] : []);
            }

            return Auc((s, t) => -costs[s, t], edges[1], [.. drawn]);
        }

        AssertSame(Enumerable.Range(0, 30).Select(InRepeat), Trials("evaluation", "auc")[30..]);
    }

    [Fact]
    public void Without_validation_pairs_tuning_hides_more_edges_whatever_the_test_pairs_are()
    {
        RunOn("out", "test: test.csv", "train.csv", "held-out: 0.3").Expect(0);
        var before = Trials("tuning", "auc");
        Write("test.csv", string.Join('\n', Read("test.csv").Split('\n').Where((_, line) => line % 2 == 0)));
        Run("out", At("e.yaml"), "--overwrite").Expect(0, "0 from the cache");
        Assert.Equal(3, before.Length);
        Assert.Equal(before, Trials("tuning", "auc"));
    }

    [Theory]
    [InlineData("", "{0} {1} {2}")]
    [InlineData("", "{2}\t{1}\t{0}")]
    [InlineData("0,1,2", "{0},{1},{2}")]
    [InlineData(",0,1,2", "{3},{0},{1},{2}")]
    [InlineData("id,a,b,y", "{3},{0},{1},{2}")]
    [InlineData("\"a\" \"b\" \"y\"", "\"{3}\" {0} {1} {2}")]
    [InlineData("Test pairs of 2024\n\nLabel;Weight;To;From", "{2};2,5;{0};{1}")]
    [InlineData("row,col,rating,exists", "{0},{1},3,{4}")]
    [InlineData("# u v y", "{0}.000e+00 {1}.000e+00 {2}.000e+00")]
    [InlineData("y,weight,a,b,remarks", "{2},3,{0},{1},checked")]
    [InlineData("u,v,sign", "{0},{1},{5}")]
    public void A_list_reads_alike_however_it_was_saved(string header, string row)
    {
        RunOn("clean", Both).Expect(0);
        var number = 1;
        WritePairs("test.csv", 1, header, (s, t, mark) => string.Format(null, row, s, t, mark, number++, mark == 1, (2 * mark) - 1));
        RunOn("out", Both).Expect(0, "0 units computed");
    }

    [Fact]
    public void An_edge_index_is_read_and_beside_a_bare_matrix_it_must_say_where_it_starts()
    {
        RunOn("clean", Both).Expect(0);
        (int S, int T)[] all = [.. edges[1], .. nonEdges[1]];
        double[] rows = [.. all.Select(pair => pair.S + 1), .. all.Select(pair => pair.T + 1), .. all.Select((_, i) => i < 12 ? 1 : 0)];
        using (var stream = File.Create(At("test.npy")))
        {
            GraphDistances.Formats.Arrays.NpyFormat.Write(stream, rows, 3);
        }

        RunOn("out", "validation: valid.csv, test: test.npy").Expect(0, "0 units computed");

        Write("ring.csv", "0,1,0,0,0,1\n1,0,1,0,0,0\n0,1,0,1,0,0\n0,0,1,0,1,0\n0,0,0,1,0,1\n1,0,0,0,1,0");
        Write("few.csv", "1,2,1\n1,4,0");
        RunOn("bare", "test: few.csv", "ring.csv").Expect(2, "few.csv: the graph's file does not name its nodes");
        Tool("validate", At("e.yaml"), "--set", "datasets.g.count-from=0", "--set", "held-out=0.4").Expect(0);
    }

    [Theory]
    [InlineData("1,2,1\n3,31,1", "test.csv:2: the graph has no node '31'")]
    [InlineData("99,2,1\n3,4,1", "test.csv:1: the graph has no node '99'")]
    [InlineData("1,2,1\n4,3,0", "test.csv:2: the pair 4–3 is a non-edge here, and an edge in")]
    [InlineData("{non-edge},1\n1,2,1\n{non-edge},0", "test.csv:3: the pair {non-edge} is both an edge and a non-edge: see")]
    [InlineData("{validation non-edge},1\n1,2,1", "test.csv:1: the pair {validation non-edge} is both an edge and a non-edge: see")]
    [InlineData("1,2,1\n{validation edge},1", "test.csv:2: the pair {validation edge} is a validation edge too")]
    [InlineData("{non-edge},0", "test.csv: it has no edge between two nodes")]
    [InlineData("a,b,kind\n1,2,pos\n{non-edge},neg", "test.csv:2: 'kind' may say which pairs are edges, but has 'pos'")]
    [InlineData("a,b,y\n1,2,1\n2,3,\n{non-edge},0", "test.csv:3: 'y' may say which pairs are edges, but has ''")]
    [InlineData("a,b,y,set\n1,2,1,train\n{non-edge},0,test", "test.csv:2: 'set' names several sets")]
    [InlineData("7,2,3\n9,3,4\n4,5,6", "test.csv:1: more than two columns could name the nodes")]
    [InlineData("source,target", "test.csv: it has no pair of the graph's nodes")]
    public void A_faulty_list_is_refused_with_its_line(string rows, string message)
    {
        string Filled(string text, char dash) =>
            new[] { ("{non-edge}", nonEdges[1][0]), ("{validation non-edge}", nonEdges[0][0]), ("{validation edge}", edges[0][0]) }
                .Aggregate(text, (filled, one) => filled.Replace(one.Item1, $"{one.Item2.S + 1}{dash}{one.Item2.T + 1}"));
        Write("test.csv", Filled(rows, ','));
        RunOn("out", Both).Expect(2, Filled(message, '–'));
    }

    [Theory]
    [InlineData(Both, "metrics: [hits@31]", "e.yaml:6:10: hits@31 needs 31 non-edges, and g has only 30 for the test")]
    [InlineData(Both, "metrics: [hits@11]", "e.yaml:6:10: hits@11 needs 11 non-edges, and g has only 10 for tuning")]
    [InlineData(Both, "held-out: 0.2", "e.yaml:6:11: `held-out` has no effect")]
    [InlineData($"train: train.csv, {Both}", "", "e.yaml:5:43: with `splits: given`, g needs a `file` with its training edges")]
    [InlineData("test: g.csv", "", "g has no edge but those of its `split`")]
    public void A_faulty_manifest_is_refused(string split, string keys, string message) => RunOn("out", split, "g.csv", keys).Expect(2, message);

    [Fact]
    public void An_archive_has_the_pairs_and_compare_notices_others()
    {
        RunOn("out", Both).Expect(0);
        Tool("archive", At("out"), "--out", At("run.zip")).Expect(0);
        Write("test.csv", string.Join('\n', Read("test.csv").Split('\n').SkipLast(3)));
        Run("other", At("e.yaml")).Expect(0);
        Assert.Contains("the splits of g", Tool("compare", At("out"), At("other")).Output);

        File.Delete(At("valid.csv"));
        ZipFile.ExtractToDirectory(At("run.zip"), At("unpacked"));
        Run("again", At("unpacked"), "--no-cache").Expect(0);
        Assert.Equal(Read("out/e/trials.csv"), Read("again/e/trials.csv"));
    }

    private static double Auc(Func<int, int, double> score, (int S, int T)[] hidden, (int S, int T)[] others) =>
        hidden.Average(edge => others.Average(pair => (score(edge.S, edge.T).CompareTo(score(pair.S, pair.T)) + 1) / 2.0));

    private Func<int, int, double> Forest(double alpha)
    {
        var kernel = new ForestKernel(alpha).Compute(train);
        return (s, t) => kernel[s, t];
    }

    private void WritePairs(string file, int set, string header, Func<int, int, int, string> row)
    {
        var marked = edges[set].Select(pair => (pair, 1)).Concat(nonEdges[set].Select(pair => (pair, 0)));
        Write(file, string.Join('\n', marked.Select(one => row(one.pair.S + 1, one.pair.T + 1, one.Item2)).Prepend(header)));
    }

    private Outcome RunOn(string folder, string split, string file = "g.csv", string keys = "") =>
        Run(folder, Write("e.yaml", $"{Methods}datasets: [{{ name: g, file: {file}, split: {{ {split} }} }}]\n{keys}"));
}
