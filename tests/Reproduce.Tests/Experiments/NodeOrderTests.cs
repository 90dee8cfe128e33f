using GraphDistances;
using GraphDistances.Generators;
using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

/// <summary>Files are often sorted by class. No score may gain from that.</summary>
public class NodeOrderTests : Sandbox
{
    private const string Clustering = "kind: clustering\nmetrics: [ari]\n";
    private const string Methods = "methods: { rsp: 0.1, fe: 1e-4, log-forest: 1, sigmoid-ct: 1, ct: , sp: , walk: 0.5 }\n";

    [Fact]
    public void A_complete_graph_that_is_sorted_by_class_has_no_clusters()
    {
        var manifest = Write("m.yaml", $"{Clustering}{Methods}datasets: [{Blocks("k200", 100, 1, 1, isShuffled: false)}]");
        var samples = Evaluations(manifest).Single();
        Assert.Equal(7, samples.Length);
        Assert.All(samples, sample => Assert.InRange(sample.ShownMean, -2, 2));
    }

    /// <summary>
    /// In a complete graph all repeats may share one arbitrary partition or layout, so their spread leaves out its luck.
    /// The slack is for that: by chance, two ARIs of 80 nodes differ by about 2.5.
    /// </summary>
    [Fact]
    public void Shuffling_the_nodes_leaves_the_scores_within_noise()
    {
        (string Kind, double SlackIfComplete, double Slack)[] experiments =
        [
            (Clustering, 6, 2),
            ("kind: nearest-neighbour\nrates: [0.3]\n", 1, 1),
            ("kind: embedding\n", 0.08, 1e-6),
            ("kind: degree-limit\n", 1e-6, 1e-6),
            ("kind: triangle-inequality\n", 1e-6, 1e-6),
        ];
        List<Sample[]> Scores(bool isShuffled)
        {
            var datasets =
                $"datasets: [{Blocks("complete", 40, 1, 1, isShuffled)}, {Blocks("blocks", 40, 0.3, 0.1, isShuffled)}]";
            return Evaluations([.. experiments.Select((one, at) => Write($"m{at}.yaml", one.Kind + Methods + datasets))]);
        }

        foreach (var (experiment, sorted, shuffled) in experiments.Zip(Scores(isShuffled: false), Scores(isShuffled: true)))
        {
            Assert.InRange(sorted.Length, 14, shuffled.Length);
            Assert.All(sorted.Zip(shuffled), pair =>
            {
                var noise = 3 * Math.Sqrt(pair.First.ShownSquaredError + pair.Second.ShownSquaredError);
                var slack = pair.First.Dataset == "complete" ? experiment.SlackIfComplete : experiment.Slack;
                Assert.Equal(pair.First.ShownMean, pair.Second.ShownMean, noise + slack);
            });
        }
    }

    /// <summary>Writes a graph of two blocks, and returns its entry for a manifest.</summary>
    private string Blocks(string name, int size, double inside, double between, bool isShuffled)
    {
        var graph = new BlockModel([size, size], inside, between).Generate(new SeededRandom(1));
        var places = isShuffled ? new SeededRandom(7).Permutation(2 * size) : [.. Enumerable.Range(0, 2 * size)];
        var edges = graph.Edges.Select(edge => $"{places[edge.From]},{places[edge.To]}");
        var classes = places.Select((place, node) => $"{place},{graph.Labels[node]}");
        Write($"{name}.csv", string.Join('\n', edges.Prepend("from,to")));
        Write($"{name}-classes.csv", string.Join('\n', classes.Prepend("node,class")));
        return $"{{ file: {name}.csv, labels: {name}-classes.csv }}";
    }

    private List<Sample[]> Evaluations(params string[] manifests)
    {
        Run("out", [.. manifests, "--strict", "--overwrite"]).Expect(0);
        var folder = new ResultsFolder(At("out"));
        return [.. folder.ReadRun().Experiments.Select(experiment => folder.Read(experiment).Where(Trial.Evaluation, null))];
    }
}
