using GraphDistances;
using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.Statistics;
using Reproduce.Tests.Protocols;

namespace Reproduce.Tests.Experiments;

/// <summary>Spectral clustering and Leiden in experiments, and what follows where the number of clusters varies.</summary>
public class BaselineTests : ProtocolTest
{
    private const string OnGraph = "kind: clustering\nseed: 5\nrepeats: 4\ndatasets: [{ file: g.csv, labels: g-classes.csv }]\n";

    private readonly Graph graph;

    public BaselineTests() => graph = WriteGraph("g", 15, 15, 15);

    [Fact]
    public void Each_repeat_of_Leiden_is_one_search_and_its_clusters_are_counted()
    {
        Run("out", Write("e.yaml", OnGraph + "methods: { leiden: 1.5, sp:, two: { method: sp, clusters: 2 } }"))
            .Expect(0, "Left to choose the number of clusters: Leiden. Told the true number of clusters: SP. Told to find 2 clusters: two.");

        IReadOnlyList<int> Search(int repeat) => new Leiden(1.5).Cluster(graph, SeededRandom.For(Seed, "g", "evaluation program", repeat));
        var found = Enumerable.Range(0, 4).Select(Search).ToList();
        AssertSame(found.Select(clusters => Agreement.AdjustedMutualInformation(clusters, graph.Classes)), Trials("evaluation", "ami")[..4]);
        var counts = CsvFields(File.ReadLines(At("out/e/cluster-counts.csv")).Last());
        Assert.Equal(["g", "3", FormattableString.Invariant($"{found.Average(clusters => clusters.Max() + 1)}"), "3", "2"], counts);
    }

    [Fact]
    public void Leiden_needs_no_classes_no_number_of_clusters_and_no_matrix()
    {
        Write("ring.csv", string.Concat(Enumerable.Range(0, 47_000).Select(node => $"{node},{(node + 1) % 47_000}\n")));
        Run("out", Write("e.yaml", "kind: clustering\nmethods: [leiden]\ndatasets: [ring.csv]\nrepeats: 2")).Expect(0);
        Assert.All(Trials("evaluation", "modularity"), modularity => Assert.InRange(modularity, 0.99, 1));
    }

    [Fact]
    public void Spectral_clustering_has_a_dimension_for_each_cluster_that_it_is_to_find()
    {
        const string Methods = """
            methods:
              spectral:
              three: { method: spectral, values: 3 }
              five: { method: spectral, clusters: 5 }
              stated-five: { method: spectral, values: 5, clusters: 5 }
              tuned: { method: spectral, clusters: [4, 5] }
              tuned-five: { method: spectral, values: 5, clusters: [4, 5] }
            tune-per-graph: true
            """;
        Run("out", Write("e.yaml", OnGraph + Methods)).Expect(0);
        var scores = Trials("evaluation", "ami").Chunk(4).ToList();
        Assert.Equal(scores[0], scores[1]);
        Assert.Equal(scores[2], scores[3]);
        var tuning = Trials("tuning", "ami").Chunk(4).ToList();
        Assert.NotEqual(tuning[0], tuning[2]);
        Assert.Equal(tuning[1], tuning[3]);
    }

    [Fact]
    public void In_a_classification_it_has_one_for_each_class_whatever_the_SVM_tunes()
    {
        const string Methods = "methods: { spectral:, three: { method: spectral, values: 3 } }\nclassifier: svm\nc: [2, 8]\nrates: [0.5]";
        Run("out", Write("e.yaml", OnGraph.Replace("clustering", "classification") + Methods)).Expect(0);
        var scores = Trials("evaluation", "accuracy", "0.5").Chunk(4).ToList();
        Assert.Equal(scores[0], scores[1]);

        var written = Tool("distances", At("g.csv"), "--method", "spectral", "--parameter", "3").Expect(0).Output;
        var entry = double.Parse(CsvFields(written.Split('\n')[1])[2], System.Globalization.CultureInfo.InvariantCulture);
        Assert.Equal(new SpectralKernel(3).Compute(graph)[0, 1], entry, 1e-9);
    }

    [Theory]
    [InlineData("methods: [sp, spectral]", "[nmi]")]
    [InlineData("methods: [sp]\nclusters: 5", "[nmi]")]
    [InlineData("methods: [sp, leiden]\nonly: { methods: [sp] }", "[ami, nmi]")]
    [InlineData("methods: [sp]\nclusters: [2, 3]\ntune-per-graph: true", "[ami, nmi]")]
    [InlineData("methods: { sp:, five: { method: sp, clusters: 5 } }", "[ami, nmi]")]
    [InlineData("methods: [leiden]\nmetrics: [ari]\nclaims: [{ name: T, rule: mean, published: { leiden: 1 } }]", "[ari]")]
    public void AMI_leads_by_default_where_the_number_of_clusters_varies(string keys, string metrics)
    {
        Run("out", Write("e.yaml", OnGraph + keys)).Expect(0);
        Assert.Contains($"metrics: {metrics}", Read("out/e/manifest.yaml"));
        Assert.Equal(metrics != "[nmi]", File.Exists(At("out/e/cluster-counts.csv")));
    }

    [Theory]
    [InlineData("methods: { spectral: [2, 46] }\ntune-per-graph: true", "e.yaml:5:22: g has only 45 connected nodes, so it has no 46")]
    [InlineData("methods: { spectral: 2.5 }", "e.yaml:5:22: 2.5 is out of range: use a whole number")]
    [InlineData("methods: [leiden]\nclusters: 3", "e.yaml:6:11: `clusters` has no effect")]
    [InlineData("methods: [leiden]\nrestarts: 3", "e.yaml:6:11: `restarts` has no effect")]
    [InlineData("methods: [leiden]\nclaims: [{ name: T, rule: mean, published: { leiden: 1 } }]", "e.yaml:6:10: the number of clusters")]
    public void A_mistake_is_named_with_its_place(string keys, string message) => Run("out", Write("e.yaml", OnGraph + keys)).Expect(2, message);

    [Fact]
    public void Other_kinds_refuse_Leiden_and_need_the_dimensions()
    {
        var manifest = Write("e.yaml", "kind: link-prediction\nmethods: [spectral, leiden]\ndatasets: [g.csv]");
        Run("out", manifest).Expect(2, "e.yaml:2:11: link-prediction has no clusters to count", "e.yaml:2:21: this method returns clusters");
        Tool("distances", At("g.csv"), "--method", "leiden").Expect(2, "leiden gives clusters");
    }
}
