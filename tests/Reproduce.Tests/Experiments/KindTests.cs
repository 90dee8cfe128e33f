using GraphDistances.LinearAlgebra;
using Reproduce.Experiments;
using Reproduce.Experiments.TriangleInequality;
using Reproduce.Methods;

namespace Reproduce.Tests.Experiments;

public class KindTests : Sandbox
{
    public static TheoryData<string> Kinds => [.. ExperimentKinds.All.Select(kind => kind.Name)];

    [SlowTheory]
    [MemberData(nameof(Kinds))]
    public void A_new_manifest_runs_as_it_is_with_the_same_bytes_on_any_threads(string kind)
    {
        var manifest = Write("e.yaml", Tool("new", kind).Expect(0).Output);
        Run("one", manifest, "--threads", "1", "--no-cache").Expect(0);
        Run("two", At("one"), "--threads", "2", "--no-cache").Expect(0);
        Assert.Equal(Read("one/e/trials.csv"), Read("two/e/trials.csv"));
        Assert.Matches(
            @"^stage,dataset,method,parameter,condition,repeat,metric,value\n([^\n]+,[-0-9.E]+\n)+$",
            Read("one/e/trials.csv")
        );
        Assert.Empty(CacheEntries());
    }

    [Theory]
    [InlineData("clustering", "tune-on: g\nrepeats: 2")]
    [InlineData("nearest-neighbour", "folds: 2\nrates: [0.5]\nrepeats: 2")]
    [InlineData("distance-ratio", "numerator: [a, b]\ndenominator: [a, d]")]
    [InlineData("partition-sweep", "node: c\nbetween: [a, f]")]
    [InlineData("degree-limit", "")]
    [InlineData("triangle-inequality", "")]
    public void A_kind_takes_every_method_and_a_graph_with_unlabelled_nodes(string kind, string keys)
    {
        var others = MethodRegistry.All.Where(method => method is not SpectralMethod && (method is not LeidenMethod || kind == "clustering"));
        Run(
                "out",
                Write(
                    "e.yaml",
                    $$"""
                    kind: {{kind}}
                    methods: { spectral: 2, {{string.Concat(others.Select(method => $"{method.Name}:, "))}} }
                    datasets:
                      - name: g
                        edges: [[a, b, 2], [b, c], [a, c], [c, d, 0.2], [d, e], [e, f, 3], [d, f]]
                        labels: { a: x, b: x, e: y, f: y }
                    {{keys}}
                    """
                )
            )
            .Expect(0);
        Assert.All(others.Append(MethodRegistry.Get("spectral")), method => Assert.Contains($",g,{method.Name},", Read("out/e/trials.csv")));
        Assert.DoesNotContain("NaN", Read("out/e/summary.csv"));
    }

    [Fact]
    public void The_small_experiments_give_the_independently_computed_values()
    {
        Run("out", Paper("extended-triangle"), Paper("hub-graph"), "--strict")
            .Expect(0, "Of 10 published results, 10 are reproduced.");
        Assert.Matches(@"RSP,.*,0\.814,.*,no\nFE,.*,0\.898,.*,0\.983,no", Read("out/extended-triangle/curves.csv"));
        Assert.Matches(
            @"RSP.*12 to 20: with node 6\nFE.*14 to 20: with node 6\npRes.*1 to 19: with node 1; 20: tie",
            Read("out/hub-graph/placements.csv")
        );
    }

    [Fact]
    public void A_real_graph_gives_the_published_score_and_the_rest_is_not_checked()
    {
        Run(
                "out",
                Paper("newsgroups-clustering"),
                "--data-dir",
                Checkout.PaperGraphs(),
                "--only",
                "dataset=news-2cl-1",
                "--only",
                "method=rsp",
                "--set",
                "methods.rsp=0.01706"
            )
            .Expect(0, "84.5 ± 0.00", "1 is reproduced and 64 could not be checked");
    }

    [Fact]
    public void Violated_triples_are_counted_as_the_plain_loop_counts_them()
    {
        var d = SquareMatrix.Symmetric(13, (i, j) => i == j ? 0 : 1.1 + Math.Sin(i * j + i + j));
        var triples = (
            from a in Enumerable.Range(0, 13)
            from b in Enumerable.Range(0, a)
            from c in Enumerable.Range(0, b)
            select new[] { d[a, b], d[a, c], d[b, c] }
        ).ToArray();
        var broken = triples.Count(sides => 2 * sides.Max() > sides.Sum());
        Assert.True(broken > 0);
        Assert.Equal(broken / (double)triples.Length, TriangleInequalityExperiment.ViolatedShare(d));
    }
}
