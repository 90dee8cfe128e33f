using GraphDistances;
using GraphDistances.Distances;
using GraphDistances.Graphs;
using static Reproduce.Tests.Protocols.PlainClustering;

namespace Reproduce.Tests.Protocols;

public class ClusteringProtocolTests : ProtocolTest
{
    private const int Clusters = 3;
    private const int Restarts = 2;
    private const int Repeats = 8;

    private static readonly double[] Grid = [0.01, 1, 30];

    private readonly Graph practice;
    private readonly Graph target;

    public ClusteringProtocolTests()
    {
        practice = WriteGraph("practice", 12, 12, 12);
        target = WriteGraph("target", 10, 13, 16);
        var manifest = $$"""
            kind: clustering
            seed: {{Seed}}
            methods: { fe: [0.01, 1, 30] }
            tune-on: { file: practice.csv, labels: practice-classes.csv }
            datasets: [{ file: target.csv, labels: target-classes.csv }]
            metrics: [nmi, ari]
            starts: nodes
            restarts: {{Restarts}}
            repeats: {{Repeats}}
            claims: [{ name: Table 1, rule: tuned, published: { fe: 30 } }]
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);
    }

    private double Tuned => Best(Grid, beta => Tuning(beta).Average(found => Nmi(found.Clusters, practice)));

    [Fact]
    public void A_trial_keeps_the_least_inertia_of_just_so_many_starts() =>
        AssertSame(Grid.SelectMany(Tuning).Select(found => Nmi(found.Clusters, practice)), Trials("tuning", "nmi"));

    [Fact]
    public void The_value_with_the_best_mean_is_evaluated_and_the_published_one_beside_it()
    {
        AssertSame(Evaluation(Tuned).Select(found => Nmi(found.Clusters, target)), Trials("evaluation", "nmi"));
        AssertSame(Evaluation(30).Select(found => Nmi(found.Clusters, target)), Trials("published", "nmi"));
    }

    [Fact]
    public void The_rows_of_the_ARI_hold_the_ARI() =>
        AssertSame(Evaluation(Tuned).Select(found => Ari(found.Clusters, target)), Trials("evaluation", "ari"));

    [Fact]
    public void The_best_partition_is_that_of_least_inertia_over_the_repeats()
    {
        var best = Evaluation(Tuned).MinBy(found => found.Inertia).Clusters;
        var inOrderOfAppearance = best.Distinct().ToList();
        Assert.Equal(best.Select(cluster => $"{inOrderOfAppearance.IndexOf(cluster) + 1}"), NodeResults());
    }

    private (int[] Clusters, double Inertia)[] Tuning(double beta) => AllRepeats(practice, "practice", "tuning", beta);

    private (int[] Clusters, double Inertia)[] Evaluation(double beta) => AllRepeats(target, "target", "evaluation", beta);

    private static (int[] Clusters, double Inertia)[] AllRepeats(Graph graph, string name, string stage, double beta)
    {
        var distances = new FreeEnergy(beta).Compute(graph).ToArray();
        var repeats = new (int[], double)[Repeats];
        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            var random = SeededRandom.For(Seed, name, $"{stage} starts", repeat);
            var starts = Enumerable.Range(0, Restarts).Select(_ => random.Distinct(Clusters, graph.NodeCount));
            repeats[repeat] = starts.Select(start => KMeans(distances, Alone(start))).MinBy(found => found.Inertia);
        }

        return repeats;
    }
}
