namespace Reproduce.Tests.Results;

/// <summary>When a folder holds "this very run", and what is said when it does not.</summary>
public class SameRunTests : Sandbox
{
    private const string Inner = """
        kind: clustering
        methods: [sp]
        datasets: [{ name: g, file: graph.csv, labels: labels.csv }]
        repeats: 2
        claims: [{ name: c, rule: mean, published: { sp: [100, 0] } }]
        """;

    private const string Labels = "node,class\na,x\nb,x\nc,y\nd,y";

    public SameRunTests()
    {
        Write("graph.csv", "source,target,weight\na,b,9\nb,c,1\nc,d,9");
        Write("labels.csv", Labels);
        Write("inner.yaml", Inner);
    }

    [Theory]
    [InlineData("labels.csv", ",x", ",renamed", "the names of the classes of g have changed")]
    [InlineData("labels.csv", "b,x", "b,y", "the graph or the labels of g have changed")]
    [InlineData("graph.csv", "b,c,1", "b,c,2", "the graph or the labels of g have changed")]
    public void Changed_data_make_another_run_and_a_rerun_says_so(string file, string old, string changed, string cause)
    {
        Run("out", At("inner.yaml")).Expect(0);
        Assert.DoesNotContain("Warning", Run("same", At("out")).Expect(0).Errors);
        Write(file, Read(file).Replace(old, changed));
        Run("out", At("inner.yaml")).Expect(2, cause, "--overwrite");
        Run("again", At("out")).Expect(0, "since the run that this repeats", cause);
        Run("one", At("out/inner/manifest.yaml")).Expect(0, cause);
        Assert.Contains(cause, Read("again/run.log"));
        Assert.Matches($@"These inputs differ:[\s\S]*{file}\.", Tool("compare", At("out"), At("again")).Output);
    }

    [Fact]
    public void A_sweep_is_another_run_once_a_manifest_of_it_is_edited()
    {
        var sweep = Write("sweep.yaml", "kind: seed-sweep\nseeds: 2\nmanifests: [inner.yaml]");
        Run("out", sweep).Expect(0, "1 of 1 checked claim");
        Run("out", sweep).Expect(0, "this very run");
        Write("inner.yaml", Inner.Replace("[100, 0]", "[10, 0]"));
        Run("out", sweep).Expect(2, "--overwrite");
        Run("edited", sweep).Expect(0, "0 of 1 checked claim");
        Tool("compare", At("out"), At("edited")).Expect(1, "inner.claims.0");
    }

    [Fact]
    public void A_sweeps_folder_keeps_its_manifests_with_their_overrides()
    {
        var sweep = Write("sweep.yaml", "kind: seed-sweep\nseeds: 2\nmanifests: [inner.yaml]\nset: [datasets.g.name=h]");
        Run("out", sweep).Expect(0);
        File.Delete(At("inner.yaml"));
        Assert.Contains("name: h", Read("out/sweep/inner/manifest.yaml"));
        Run("out", At("out")).Expect(0, "this very run");
        Run("again", At("out")).Expect(0, "0 units computed");
        Assert.Equal(Read("out/sweep/trials.csv"), Read("again/sweep/trials.csv"));
    }

    [Fact]
    public void A_sweep_tells_apart_two_graphs_of_one_name()
    {
        Write("second.csv", Read("graph.csv"));
        Write("second.yaml", Inner.Replace("graph.csv", "second.csv"));
        var sweep = Write("sweep.yaml", "kind: seed-sweep\nseeds: 1\nmanifests: [inner.yaml, second.yaml]");
        Run("out", sweep).Expect(0);
        Write("second.csv", Read("graph.csv").Replace("b,c,1", "b,c,99"));
        Run("out", sweep).Expect(2, "--overwrite");
    }

    [Fact]
    public void A_folder_runs_again_by_its_real_path_and_by_any_link_to_it()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Directory.CreateSymbolicLink(At("results"), Directory.CreateDirectory(At("scratch/me/results")).FullName);
        Run("results/out", At("inner.yaml")).Expect(0);
        Run("by-real-path", At("scratch/me/results/out")).Expect(0, "0 units computed");
        Run("by-link", At("results/out")).Expect(0, "0 units computed");

        Run("deep/down/out", At("inner.yaml")).Expect(0);
        Assert.Contains("../graph.csv", Read("deep/down/out/inner/manifest.yaml"));
        Directory.CreateSymbolicLink(At("latest"), At("deep/down/out"));
        Run("by-later-link", At("latest")).Expect(0, "0 units computed");
    }
}
