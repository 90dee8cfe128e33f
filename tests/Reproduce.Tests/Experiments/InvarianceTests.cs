using GraphDistances;
using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

/// <summary>No score may depend on what a user thinks is irrelevant. The graphs are so small that many values tie.</summary>
public class InvarianceTests : Sandbox
{
    private const int Nodes = 24;

    private static readonly Dictionary<string, string> Kinds = new()
    {
        ["clustering on one graph"] = "kind: clustering\ntune-on: a\nrestarts: 3",
        ["clustering on each graph"] = "kind: clustering\ntune-per-graph: true\nrestarts: 3",
        ["classification"] = "kind: classification\nrates: [0.25]\nfolds: 4",
        ["classification by 1-NN"] = "kind: nearest-neighbour\nrates: [0.25]\nfolds: 4",
        ["link-prediction"] = "kind: link-prediction\ntop-pairs: 0",
    };

    private readonly SeededRandom random = new(7);

    public static TheoryData<string> AllKinds => [.. Kinds.Keys];

    [Theory]
    [MemberData(nameof(AllKinds))]
    public void No_score_changes_with_the_order_of_a_grid_of_the_methods_or_of_the_datasets(string kind)
    {
        WriteGraphs(powerOfA: 0, powerOfB: 0, "xyz");
        var secondAxis = kind switch
        {
            "classification" => "classifier: svm, c",
            "clustering on one graph" or "clustering on each graph" => "clusters",
            _ => null,
        };
        List<Trial> InSomeOrder(string folder)
        {
            string[] methods =
            [
                $"fe: [{Shuffled("0.001", "0.01", "0.1", "1", "10", "100")}]",
                $"forest: [{Shuffled("0.01", "0.1", "1", "10", "100")}]",
                secondAxis is null ? "sp:" : $"two: {{ method: fe, {secondAxis}: [{Shuffled("2", "3", "4")}] }}",
            ];
            return Scores(folder, kind, $"{{ {Shuffled(methods)} }}", Shuffled(Dataset("a"), Dataset("b")));
        }

        var first = InSomeOrder("first");
        Assert.All(["second", "third"], folder => AssertSame(first, InSomeOrder(folder)));
    }

    [Theory]
    [MemberData(nameof(AllKinds))]
    public void No_score_changes_with_the_unit_of_the_weights_or_the_names_of_the_classes(string kind)
    {
        // One method for each way in which a parameter meets the weights, and one whose parameter does not.
        const string Methods = "[rsp, log-forest, heat, pagerank]";
        var datasets = $"{Dataset("a")}, {Dataset("b")}";
        WriteGraphs(powerOfA: 0, powerOfB: 0, "xyz");
        var plain = Scores("plain", kind, Methods, datasets);
        WriteGraphs(powerOfA: 1 + random.Next(6), powerOfB: -1 - random.Next(6), "zxy");
        AssertSame(plain, Scores("scaled", kind, Methods, datasets));

        // The stored manifest has the grids written out, and they must still move.
        Run("again", At("scaled")).Expect(0, "0 units computed");
    }

    [Theory]
    [InlineData("methods.heat={ log: [1e-3, 10] }")]
    [InlineData("methods.heat.log=[1e-3, 10]")]
    public void A_grid_that_a_user_writes_is_never_moved(string change)
    {
        WriteGraphs(powerOfA: 3, powerOfB: 3, "xyz");
        Scores("default", "clustering on one graph", "[heat]", Dataset("a"));
        Run("written", At("default"), "--set", change).Expect(0, "t from 0.001 to 10");
        Assert.Contains("t from 1e-6 to 0.01", Read("default/e/tuned-parameters.csv"));
    }

    [Fact]
    public void Every_method_scores_alike_in_any_unit()
    {
        var names = Reproduce.Methods.MethodRegistry.All.Select(method => method.Name).Except(["leiden"]);
        var methods = $"[{string.Join(", ", names)}]";
        WriteGraphs(powerOfA: 0, powerOfB: 0, "xyz");
        var plain = Scores("plain", "classification", methods, Dataset("a"));
        WriteGraphs(powerOfA: 4, powerOfB: 0, "xyz");
        AssertSame(plain, Scores("scaled", "classification", methods, Dataset("a")));
    }

    /// <summary>
    /// The two methods take the same kinds of start in turn, in opposite orders, so neither is better. Each direction is
    /// tested at 0.05, and 400 datasets give 40 ± 6 false findings.
    /// </summary>
    [Fact]
    public void Two_equally_good_methods_are_called_different_about_one_time_in_ten()
    {
        var chances = string.Join(", ", Enumerable.Range(0, 400).Select(i => $"0.{2000 + i}"));
        var manifest = $$"""
            kind: clustering
            methods: { hops: { starts: [nodes, partition] }, other: { method: hops, starts: [partition, nodes] } }
            datasets: [{ block-model: { sizes: [8, 8, 8], inside: 0.6 }, vary: { between: [{{chances}}] }, draws: 1 }]
            restarts: 4
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);
        var rows = File.ReadLines(At("out/e/nmi-scores.csv")).Skip(1).ToList();
        Assert.Equal(400, rows.Count);
        Assert.InRange(rows.Count(row => row.Contains("false")), 22, 58);
    }

    private static string Dataset(string name) => $"{{ file: {name}.csv, labels: classes.csv }}";

    private static void AssertSame(List<Trial> expected, List<Trial> actual)
    {
        Assert.NotEmpty(expected);
        Assert.Equal(expected, actual, (a, b) => a with { Value = b.Value } == b && Math.Abs(a.Value - b.Value) < 1e-12);
    }

    private string Shuffled(params string[] items)
    {
        random.Shuffle(items.AsSpan());
        return string.Join(", ", items);
    }

    private void WriteGraphs(int powerOfA, int powerOfB, string classNames)
    {
        foreach (var (name, power) in new[] { ("a", powerOfA), ("b", powerOfB) })
        {
            var draws = SeededRandom.For(0, name, "test graph");
            var rows = new List<string> { "source,target,weight" };
            for (var i = 0; i < Nodes; i++)
            {
                var ends = Enumerable.Range(0, i).Where(j => j == i - 1 || draws.NextDouble() < (i / 8 == j / 8 ? 0.5 : 0.1));
                rows.AddRange(ends.Select(j => $"n{j},n{i},{50_000 + draws.Next(100_000)}e{power - 5}"));
            }

            Write($"{name}.csv", string.Join('\n', rows));
        }

        Write("classes.csv", string.Join('\n', Enumerable.Range(0, Nodes).Select(i => $"n{i},{classNames[i / 8]}")));
    }

    /// <summary>The evaluation's trials in a fixed order, without the values at which they were measured.</summary>
    private List<Trial> Scores(string folder, string kind, string methods, string datasets)
    {
        Run(folder, Write("e.yaml", $"{Kinds[kind]}\nrepeats: 3\nmethods: {methods}\ndatasets: [{datasets}]")).Expect(0);
        var trials = ResultsIn(folder).Trials.Where(trial => trial.Stage == Trial.Evaluation);
        return [.. trials.Select(trial => trial with { Parameter = null }).OrderBy(trial => (trial.Dataset, trial.Method))];
    }
}
