using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Experiments.Clustering;
using Reproduce.Manifests;
using Reproduce.Methods.External;

namespace Reproduce.Tests.Manifests;

/// <summary>What a table prints can be typed wherever a name can.</summary>
public class NameTests : Sandbox
{
    private static readonly IReadOnlyList<KnownName> Catalog = CatalogKeys.Load(null).Names;

    [Fact]
    public void A_manifest_in_the_tables_names_is_the_same_manifest()
    {
        const string Text = """
            kind: clustering
            methods: { log-forest: [1, 2], sigmoid-ct: 26, commute-cost: }
            tune-on: news-tuning
            datasets: [news-2cl-1, webkb-texas]
            only: { methods: [log-forest], datasets: [news-2cl-1] }
            claims:
              - { name: A, rule: mean, dataset: news-2cl-1, published: { log-forest: 83.1 } }
              - { name: B, rule: best, dataset: webkb-texas, published: [sigmoid-ct] }
            """;
        var printed = Text.Replace("log-forest", "logFor")
            .Replace("sigmoid-ct", "SigCT")
            .Replace("commute-cost", "CC")
            .Replace("news-", "G-")
            .Replace("webkb-texas", "Texas");
        Assert.Equal(Load(Text).Resolved.Line, Load(printed).Resolved.Line);

        var changed = Load(printed, "methods.log-forest=3", "methods.SigCT=4", "only={}");
        var kept = OnlyOptions.Apply([changed], ["method=logfor,SigCT", "dataset=G-2cl-1"], Catalog)[0].Common;
        Assert.Equal([3, 4], kept.Methods.Select(grid => Assert.Single(grid.Points).Parameter?.Value));
        Assert.Equal("news-2cl-1", Assert.Single(kept.Datasets).Name);
        Tool("distances", Write("g.edges", "a b"), "--method", "logFor", "--parameter", "1").Expect(0);
        Tool("validate", Write("e.yaml", Tiny.Replace("[ct]", "[logFor, log-forest]"))).Expect(2, "given twice");
    }

    [Theory]
    [InlineData("club.csv", "club")]
    [InlineData("{ file: club.csv }", "club")]
    [InlineData("{ file: club.csv, title: The club }", "the club")]
    [InlineData("{ geometric: { nodes: 9, radius: 1 } }", "geometric")]
    public void Set_knows_a_dataset_by_the_name_that_it_has_by_default(string entry, string name)
    {
        Write("club.csv", "a,b");
        var manifest = Load($"kind: embedding\nmethods: [sp]\ndatasets: [webkb-texas, {entry}]", $"datasets.{name}.group=Mine");
        Assert.Equal([null, "Mine"], manifest.Common.Datasets.Select(spec => spec.Group));
    }

    /// <summary>So a later release may add any method or catalog graph.</summary>
    [Theory]
    [InlineData("walk", "Mine")]
    [InlineData("Walk", "Mine")]
    [InlineData("mine", "Walk")]
    public void A_manifest_keeps_its_names_where_they_are_also_built_in(string name, string label)
    {
        var text = $$"""
            kind: clustering
            methods: { {{name}}: { matrix: "{parameter}.npy", values: [1, 2], label: {{label}} } }
            tune-on: webkb-texas
            datasets: [{ name: WebKB-Texas, edges: [[a, b]] }]
            claims: [{ name: A, rule: mean, dataset: webkb-texas, published: { walk: 50 } }]
            """;
        var manifest = Load(text, "methods.walk=[3, 4, 5]");
        var grid = Assert.Single(manifest.Common.Methods);
        var claim = Assert.IsType<PublishedMean>(Assert.Single(manifest.Common.Claims));
        Assert.Equal((name, 3, true), (grid.Method.Name, grid.Points.Count, grid.Method is ExternalMethod));
        Assert.Equal((name, "WebKB-Texas"), (claim.Method, claim.Scope.Dataset));
        Assert.IsType<InlineDataset>(((ClusteringSettings)manifest.Settings).TuneOn);
    }

    private Manifest Load(string text, params string[] changes) =>
        ManifestLoader.Load(ExperimentKinds.Keys, [Write("e.yaml", text)], Catalog, changes)[0];
}
