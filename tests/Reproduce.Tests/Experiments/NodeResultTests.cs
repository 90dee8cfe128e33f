using Reproduce.Reports;

namespace Reproduce.Tests.Experiments;

/// <summary>Results by node, what is derived from partitions, and what groups of graphs share.</summary>
public class NodeResultTests : Sandbox
{
    /// <summary>Two triangles with a weak tie. Its modularity is 2·(3/6.1 − 1/4).</summary>
    private const string Edges = "edges: [[a, b], [b, c], [a, c], [c, d, 0.1], [d, e], [e, f], [d, f]]";

    [Fact]
    public void A_graph_without_labels_is_clustered_and_scored_by_modularity_beside_one_that_has_them()
    {
        var manifest = Write(
            "e.yaml",
            $$"""
            kind: clustering
            methods: { fe: [0.1, 1] }
            tune-on: bare
            datasets: [{ name: bare, {{Edges}} }, { name: known, {{Edges}}, labels: { a: x, f: y } }]
            claims: [{ name: Q, rule: mean, dataset: bare, published: { fe: 48.4 } }]
            """
        );
        Run("out", manifest).Expect(2, "give `clusters`");
        Run("out", manifest, "--set", "clusters=2")
            .Expect(0, "modularity × 100", "48.4 ± 0.00", "100.0 ± 0.00", "1 is reproduced");
        Assert.StartsWith(
            "dataset,method,parameter,node,class,result\nbare,fe,0.1,a,,1\nbare,fe,0.1,b,,1\nbare,fe,0.1,c,,1\nbare,fe,0.1,d,,2\n",
            Read("out/e/nodes.csv")
        );
        Assert.EndsWith("known,fe,0.1,f,y,2\n", Read("out/e/nodes.csv"));
        Run("both", manifest, "--set", "clusters=2", "--set", "metrics=[nmi, modularity]").Expect(0, "1 unit computed");
        Assert.Contains("known,48.3607,", Read("both/e/modularity-scores.csv"));
        Run("alone", manifest, "--set", "clusters=2", "--only", "dataset=bare").Expect(0);
        Assert.Contains("bare,48.3607,", Read("alone/e/modularity-scores.csv"));
    }

    [Fact]
    public void In_1_NN_each_unlabelled_node_gets_the_label_that_reaches_it()
    {
        var graph = $"datasets: [{{ name: g, {Edges}, labels: {{ a: x, b: x, e: y, f: y }} }}]";
        var manifest = $"kind: nearest-neighbour\nmethods: {{ fe: [1, 2] }}\nfolds: 2\nrates: [0.5]\n{graph}";
        Run("out", Write("e.yaml", manifest)).Expect(0);
        Assert.Equal("dataset,method,parameter,node,class,result\ng,fe,1,c,,x\ng,fe,1,d,,y\n", Read("out/e/nodes.csv"));
    }

    /// <summary>Of the 15 pairs, 6 are together in one partition, 7 in the other and 4 in both: ARI = 1.2/3.7.</summary>
    [Fact]
    public void Partitions_are_held_against_each_other_and_against_claims_without_their_nodes()
    {
        Write("other.txt", "1 1 1 1 2 2");
        var manifest = $$"""
            kind: clustering
            methods: { sp: , ct: , other: { matrix: other.txt, returns: clusters } }
            datasets: [{ name: g, {{Edges}}, labels: { a: x, b: y, c: y, d: z, e: w, f: w } }]
            clusters: 2
            claims:
              - { name: A, rule: agree, published: [ct, sp] }
              - { name: B, rule: agree, published: [sp, other] }
              - { name: C, rule: merged, published: { sp: [x, y], ct: [y, z], other: [y, z] } }
              - { name: D, rule: merged, published: { sp: [x, absent] } }
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);
        File.Delete(At("out/e/nodes.csv"));
        Tool("report", At("out")).Expect(0, "(0.324)");
        Assert.Contains("\nSP,,100,32.4324\n", Read("out/e/agreement.csv"));
        Assert.Equal(
            ["reproduced", "differs", "reproduced", "differs", "reproduced", "not-checked"],
            File.ReadLines(At("out/claims.csv")).Skip(1).Select(line => CsvFields(line)[^1])
        );
    }

    [Fact]
    public void In_clustering_a_group_shares_a_figure_and_a_ranking()
    {
        string Graph(string name, string group) => $"  - {{ name: {name}, group: {group}, {Edges}, labels: {{ a: x, f: y }} }}\n";
        var datasets = Graph("p", "Town") + Graph("q", "Town") + Graph("r", "Country");
        Run("out", Write("e.yaml", $"kind: clustering\nmethods: [sp, ct]\ndatasets:\n{datasets}")).Expect(0);
        Assert.StartsWith("Method,Town,Country,Overall\nSP,1.50,,1.50\n", Read("out/e/mean-ranks.csv"));
        Assert.Matches(@">\s*q\s*<", Read("out/e/nmi-by-graph-town.svg"));
        Assert.DoesNotMatch(@">\s*q\s*<", Read("out/e/nmi-by-graph-country.svg"));
    }

    [Fact]
    public void A_diagram_joins_the_longest_runs_within_the_critical_difference()
    {
        double[] ranks = [1, 1.5, 2.4, 3, 5];
        var diagram = new RankDiagram([.. ranks.Select(rank => ("", rank, Style.Neutral))], CriticalDifference: 1.5);
        Assert.Equal([(1, 2.4), (1.5, 3)], diagram.Groups());
    }
}
