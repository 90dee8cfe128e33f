using GraphDistances;
using GraphDistances.Generators;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;
using Serilog.Core;

namespace Reproduce.Tests.Experiments;

public class FamilyTests : Sandbox
{
    private const string Family = """
        datasets:
          - { name: b, block-model: { sizes: [12, 12], inside: 0.6 }, vary: { between: [0.1, 0.5] }, draws: 3 }
        repeats: 2

        """;

    private const string Clustering = "kind: clustering\nmethods: { fe: 1, sp: }\n" + Family;

    [Theory]
    [InlineData("clustering", "nmi", "")]
    [InlineData("nearest-neighbour", "accuracy", "rates: [0.5]")]
    public void Each_draws_mean_is_one_repeat_of_its_value(string kind, string metric, string keys)
    {
        var manifest = Write("e.yaml", $"kind: {kind}\nmethods: {{ fe: 1, sp: }}\n{Family}{keys}");
        Run("out", manifest).Expect(0);
        Assert.Contains("Friedman", Read("out/index.html"));
        Assert.Contains("between", Read($"out/e/{metric}-by-setting.svg"));
        Assert.Contains("Critical difference", Read("out/e/critical-difference.svg"));

        // A generated graph depends on its name and the seed alone.
        var single = "datasets=[{ name: b-0.5-draw-2, block-model: { sizes: [12, 12], inside: 0.6, between: 0.5 } }]";
        Run("single", manifest, "--set", single).Expect(0, "0 units computed");
        var draws = Assert.Single(ResultsIn("out").Where(Trial.Evaluation, metric, "b-0.5", "fe")).Values;
        Assert.Equal(3, draws.Length);
        Assert.Equal(Assert.Single(ResultsIn("single").Where(Trial.Evaluation, metric, method: "fe")).Mean, draws[1], 1e-12);
    }

    [Fact]
    public void A_family_is_tuned_on_other_draws_is_claimed_about_and_is_compared_across_seeds()
    {
        var claim = "claims: [{ name: Easy, rule: mean, dataset: b-0.1, published: { sp: 0 } }]\ntune-on: b";
        var manifest = Write("e.yaml", Clustering.Replace("fe: 1", "fe: [0.1, 1]") + claim);
        Run("out", manifest).Expect(0, "on other draws of b", "3 draws' means", "1 differs", "20 units computed");
        Assert.Equal(["b-tuning", "b-0.1", "b-0.5"], ResultsIn("out").Datasets.Select(dataset => dataset.Name));
        Assert.Contains("\nb-0.5-draw-3,sp,,24,2,", Read("out/e/nodes.csv"));

        Run("other", At("out"), "--seed", "2").Expect(0);
        Assert.DoesNotContain("another seed drew", Tool("compare", At("out"), At("other")).Output);
    }

    [Theory]
    [InlineData("clustering")]
    [InlineData("nearest-neighbour")]
    public void A_draw_is_made_again_for_its_units_and_for_nothing_else(string kind)
    {
        var drawn = 0;
        Graph Draw()
        {
            drawn++;
            return new BlockModel([12, 12], 0.6, 0.1).Generate(new SeededRandom(1));
        }

        var outline = new GraphOutline(Draw(), Draw);
        var path = Write("e.yaml", Clustering.Replace("clustering", kind));
        var manifest = ManifestLoader.Load(ExperimentKinds.Keys, [path], [])[0];
        var files = new CatalogFiles(CatalogKeys.Load(null), null, downloader: null, Logger.None);
        var experiment = ExperimentKinds.Create(manifest, new DatasetStore(files, allowsStandIns: true, Logger.None), "e");
        var points = manifest.Common.Methods.PointsOn(WeightScale.Plain);
        var units = experiment.Units(new(Trial.Evaluation), new("b", "b", null, outline, ""), points);
        var cache = new UnitCache(At("cache"), At("of run"), Backend.Managed);
        Assert.True(Workload.Of(units).Seconds > 0 && !cache.TryFinish(units[0]));
        Assert.Equal(1, drawn);

        var executor = new LocalExecutor(cache, Backend.Managed, threads: 2, memory: 1e9) { Announce = _ => { } };
        executor.Execute(units, _ => { }, CancellationToken.None);
        Assert.Equal("24", units[1].ToNodeResult(23, "").Node);
        Assert.Equal(2, drawn);
        Assert.Equal(outline.Hash, outline.Graph.Hash);
        Assert.Equal(3, drawn);
    }

    [Fact]
    public void A_mixing_that_lfr_cannot_give_is_refused_and_one_that_it_can_is_reported()
    {
        var manifest = Write(
            "e.yaml",
            """
            kind: clustering
            methods: [hops]
            datasets:
              - name: g
                lfr: { nodes: 300, average-degree: 20, max-degree: 60, min-community: 10, max-community: 25 }
                vary: { mixing: [0.1, 0.7] }
                draws: 2
            restarts: 1
            repeats: 2
            """
        );
        var refusal = Run("out", manifest).Expect(2, "e.yaml:5", "mixing 0.1: these settings give a mixing of 0.1", "max-degree");
        Assert.DoesNotContain("mixing 0.7:", refusal.Errors);
        Run("out", manifest, "--set", "datasets.g.vary.mixing=[0.7]").Expect(0);

        // The same graphs, with their edges counted here.
        (double OfNodes, double OfEdges) Counted(int draw)
        {
            var graph = new LfrBenchmark(300, 20, 60, 0.7, 10, 25).Generate(SeededRandom.For(1, $"g-0.7-draw-{draw}", "graph"));
            var ends = graph.Edges.SelectMany(edge => new[] { edge, new Edge(edge.To, edge.From) });
            double Leaves(Edge end) => graph.Classes[end.From] == graph.Classes[end.To] ? 0 : 1;
            return (ends.GroupBy(end => end.From).Average(ofNode => ofNode.Average(Leaves)), ends.Average(Leaves));
        }

        var counted = Enumerable.Range(1, 2).Select(Counted).ToList();
        var row = $"0.700,{counted.Average(one => one.OfNodes):0.000},{counted.Average(one => one.OfEdges):0.000}";
        Assert.Contains(row, Read("out/e/mixing.csv"));
    }

    [Fact]
    public void A_value_that_one_draw_refuses_is_refused_for_its_cell()
    {
        var manifest = Write("e.yaml", "kind: nearest-neighbour\nmethods: { communicability: 1000, sp: }\n" + Family);
        Run("out", manifest).Expect(0, "On b-0.1-draw-1: ");
        Assert.Equal(["b-0.1", "b-0.5"], ResultsIn("out").Refusals.Select(refusal => refusal.Dataset));

        var draws = new Dictionary<string, FamilyDraw>
        {
            ["first"] = new("b", "b", 0, new("b", "b", null, null, Draws: 2)),
            ["second"] = new("b", "b", 1, new("b", "b", null, null, Draws: 2)),
        };
        Trial[] halfDone = [new(Trial.Evaluation, "first", "fe", null, "", 0, "nmi", 1)];
        Assert.Empty(new FamilyResults(draws, []).Pool(halfDone));
    }

    [Theory]
    [InlineData("between: [0.1, 0.5]", "betwen: [0.1]", "Did you mean 'between'?")]
    [InlineData("0.1, 0.5", "0.1, 5", "5 is out of range")]
    [InlineData("0.5] }", "0.5], inside: [1] }", "exactly one setting")]
    [InlineData("repeats", "  - { name: b-0.5-draw-2, edges: [[a, b]] }\nrepeats", "family b needs the name 'b-0.5-draw-2'")]
    [InlineData("datasets:", "datasets:\n  - { name: b-0.1-draw-1, edges: [[a, b]] }", "family b needs the name")]
    [InlineData("block-model: { sizes: [12, 12], inside: 0.6 }", "edges: [[a, b]]", "only a generated graph")]
    public void A_fault_is_refused_with_its_cause(string old, string changed, string cause) =>
        Tool("validate", Write("e.yaml", Clustering.Replace(old, changed))).Expect(2, "e.yaml:", cause);

    [Fact]
    public void Other_kinds_take_no_family() =>
        Tool("validate", Write("e.yaml", Clustering.Replace("clustering", "embedding").Replace("repeats: 2", "")))
            .Expect(2, "takes no family");
}
