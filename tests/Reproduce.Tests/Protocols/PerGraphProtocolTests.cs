using GraphDistances;
using GraphDistances.Distances;
using GraphDistances.Graphs;
using static Reproduce.Tests.Protocols.PlainClustering;

namespace Reproduce.Tests.Protocols;

/// <summary>The later papers' clustering: three kinds of start, the best by modularity, and tuning on each graph.</summary>
public class PerGraphProtocolTests : ProtocolTest
{
    private const int Clusters = 3;
    private const int Restarts = 4;
    private const int Repeats = 5;

    private static readonly double[] Grid = [0.01, 1, 30];

    private readonly (string Name, Graph Graph)[] graphs;

    public PerGraphProtocolTests()
    {
        graphs = [("first", WriteGraph("first", 12, 12, 12)), ("second", WriteGraph("second", 10, 13, 16))];
        var manifest = $$"""
            kind: clustering
            seed: {{Seed}}
            methods: { fe: [0.01, 1, 30] }
            datasets: [{ file: first.csv, labels: first-classes.csv }, { file: second.csv, labels: second-classes.csv }]
            tune-per-graph: true
            tune-by: ari
            starts: [partition, k-means++, nodes]
            choose-start-by: modularity
            restarts: {{Restarts}}
            repeats: {{Repeats}}
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);
    }

    [Fact]
    public void The_starts_take_turns_and_a_trial_keeps_the_highest_modularity() =>
        AssertSame(graphs.SelectMany(one => Grid.SelectMany(beta => Tuning(one, beta))), Trials("tuning", "ari"));

    [Fact]
    public void Each_graph_is_evaluated_at_its_own_best_value_from_fresh_starts()
    {
        Assert.NotEqual(Tuned(graphs[0]), Tuned(graphs[1]));
        var scores = graphs.SelectMany(one => Evaluation(one).Select(clusters => Nmi(clusters, one.Graph)));
        AssertSame(scores, Trials("evaluation", "nmi"));
    }

    [Fact]
    public void The_best_partition_is_that_of_highest_modularity_over_the_repeats()
    {
        var best = graphs.Select(one => Evaluation(one).MaxBy(clusters => Modularity(clusters, one.Graph))!);
        var numbered = best.SelectMany(clusters => clusters.Select(cluster => clusters.Distinct().ToList().IndexOf(cluster) + 1));
        Assert.Equal(numbered.Select(number => $"{number}"), NodeResults());
    }

    private static double Tuned((string Name, Graph Graph) one) => Best(Grid, beta => Tuning(one, beta).Average());

    private static IEnumerable<double> Tuning((string Name, Graph Graph) one, double beta) =>
        AllRepeats(one.Graph, one.Name, "tuning", beta).Select(clusters => Ari(clusters, one.Graph));

    private static IEnumerable<int[]> Evaluation((string Name, Graph Graph) one) =>
        AllRepeats(one.Graph, one.Name, "evaluation", Tuned(one));

    private static IEnumerable<int[]> AllRepeats(Graph graph, string name, string stage, double beta)
    {
        var distances = new FreeEnergy(beta).Compute(graph).ToArray();
        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            var random = SeededRandom.For(Seed, name, $"{stage} starts", repeat);
            int[][] Start(int turn) =>
                (turn % 3) switch
                {
                    0 => Dealt(graph.NodeCount, Clusters, random),
                    1 => FarApart(distances, Clusters, random),
                    _ => Alone(random.Distinct(Clusters, graph.NodeCount)),
                };
            var found = Enumerable.Range(0, Restarts).Select(turn => KMeans(distances, Start(turn)));
            yield return found.Where(one => double.IsFinite(one.Inertia)).MaxBy(one => Modularity(one.Clusters, graph)).Clusters;
        }
    }
}
