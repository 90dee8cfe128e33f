using System.Net;
using System.Net.Sockets;
using Reproduce.Datasets;
using Reproduce.Machine;
using Reproduce.Manifests;

namespace Reproduce.Tests.Datasets;

/// <summary>The catalog's order of search, against a server on the loopback address.</summary>
public class DownloadTests : Sandbox
{
    private const string Manifest =
        "kind: embedding\nmethods: [sp]\ndatasets: [tiny]\nclaims: [{ name: X, rule: above, published: { higher: [sp], lower: [sp] } }]";

    private static readonly byte[] Graph = File.ReadAllBytes(Checkout.TestData("inputs/same-graph/sparse.mat"));

    [Theory]
    [InlineData(1, null, "whole")]
    [InlineData(1, null, "slow")]
    [InlineData(4, null, "429 Slow Down", "cut", "503 Busy", "whole")]
    [InlineData(4, "ended prematurely", "cut")]
    [InlineData(1, "does not answer", "silent")]
    [InlineData(1, "was discarded", "wrong")]
    [InlineData(1, "was discarded", "cut, with no length")]
    [InlineData(1, "404 (Not Found)", "404 Not Found")]
    [InlineData(1, "429 (Slow Down)", "429 Slow Down\r\nRetry-After: 3600")]
    public void What_may_pass_is_retried_and_only_the_right_file_is_stored(int requests, string? complaint, params string[] answers)
    {
        using var server = new LoopbackServer(Graph, answers);
        var (files, errors) = Open(server.Port, silence: answers[0] == "silent" ? 1 : 30);
        Assert.Equal(complaint is null ? Graph : null, files.Get(files.Catalog.Entries[0]));
        Assert.Equal(requests, server.Requests.Count);
        Assert.All(server.Requests, request => Assert.Contains("User-Agent: reproduce/", request.Text));
        Assert.Contains(complaint ?? "Downloading tiny", errors.ToString());
        Assert.Equal(complaint is null ? ["catalog.yaml", "downloads/tiny.mat"] : ["catalog.yaml"], Files("").Keys);

        // A stored graph is not fetched again, and a server that failed every try is not waited for twice.
        files.Get(files.Catalog.Entries[0]);
        Assert.Equal(answers is ["wrong" or "cut, with no length" or "404 Not Found"] ? 2 : requests, server.Requests.Count);
    }

    [Fact]
    public void Retry_After_sets_the_pause()
    {
        using var server = new LoopbackServer(Graph, "403 Rate Limit\r\nRetry-After: 1", "whole");
        var (files, _) = Open(server.Port);
        Assert.Equal(Graph, files.Get(files.Catalog.Entries[0]));
        Assert.True(server.Requests[1].Time - server.Requests[0].Time > TimeSpan.FromSeconds(0.9));
    }

    [Fact]
    public void With_nothing_to_connect_to_the_warning_has_the_innermost_error()
    {
        // A port that is bound without listening would refuse on Linux, but hang on macOS. So it is let go again.
        using var closed = new Socket(SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var (files, errors) = Open(((IPEndPoint)closed.LocalEndPoint!).Port);
        closed.Close();
        Assert.Null(files.Get(files.Catalog.Entries[0]));
        var refused = new SocketException((int)SocketError.ConnectionRefused).Message.TrimEnd('.');
        Assert.Contains($"could not be downloaded: {refused}.", errors.ToString());
    }

    [Fact]
    public void Fetch_stores_in_the_named_folder_and_keeps_what_was_there()
    {
        using var server = new LoopbackServer(Graph, "whole");
        string[] fetch = ["data", "fetch", "--catalog", WriteCatalog(server.Port)];
        Finish(Start([.. fetch, "--data-dir", "new"], ("REPRODUCE_OFFLINE", null), ("no_proxy", "127.0.0.1"))).Expect(0);
        Assert.Equal(["catalog.yaml", "new/tiny.mat"], Files("").Keys);

        // A copy in a usual folder saves the download.
        Directory.Move(At("new"), At("downloads"));
        Write("mine/tiny.mat", "altered");
        Tool([.. fetch, "--data-dir", At("mine")]).Expect(0, "kept as tiny.edited.mat");
        Assert.Equal(Graph, File.ReadAllBytes(At("mine/tiny.mat")));
        Assert.Equal("altered", Read("mine/tiny.edited.mat"));
    }

    [Fact]
    public void Without_the_graph_every_output_says_that_a_stand_in_ran()
    {
        string[] arguments = [Write("e.yaml", Manifest), "--catalog", WriteCatalog(1)];
        Run("strict", [.. arguments, "--strict"]).Expect(2, "--strict refuses a stand-in");
        Run("out", arguments).Expect(0, "stand-in-tiny", "reproduce data fetch", "1 could not be checked");
        Assert.All(["run.json", "index.html", "paper.tex", "e/silhouettes.tex", "e/silhouettes.csv", "e/embedding.svg"], file =>
            Assert.Matches("Synthetic stand-in.*reproduce", Read($"out/{file}"))
        );
        Assert.Equal("tiny", (string?)RunJson("out")["experiments"]![0]!["datasets"]![0]!["standsInFor"]);
    }

    [Fact]
    public void Once_the_real_graph_is_there_the_same_command_replaces_the_stand_ins_but_never_the_reverse()
    {
        string[] arguments = [Write("e.yaml", Manifest), "--catalog", WriteCatalog(1)];
        Run("out", arguments).Expect(0, "stand-in-tiny");
        Directory.CreateDirectory(At("downloads"));
        File.WriteAllBytes(At("downloads/tiny.mat"), Graph);
        Run("out", [.. arguments, "--seed", "2"]).Expect(2, "other manifests");
        Run("out", arguments).Expect(0, "is replaced");
        Assert.DoesNotContain("stand-in-", Read("out/run.json"));

        File.Delete(At("downloads/tiny.mat"));
        Run("out", arguments).Expect(2, "tiny was the real graph");
    }

    [Fact]
    public void A_local_copy_is_used_only_with_the_right_hash()
    {
        string[] options =
        [
            "--catalog",
            WriteCatalog(1),
            "--data-dir",
            Path.GetDirectoryName(Write("mine/tiny.mat", "altered"))!,
        ];
        Tool(["data", "verify", .. options]).Expect(2, "wrong SHA-256");
        Run("out", [Write("e.yaml", Manifest), .. options]).Expect(2, "SHA-256 differs");
        File.WriteAllBytes(At("mine/tiny.mat"), Graph);
        Tool(["data", "verify", .. options]).Expect(0, "tiny: ok");
        Tool(["data", "fetch", .. options]).Expect(0, "tiny: ok");
        Tool(["distances", "tiny", "--method", "sp", .. options]).Expect(0, "1,0,0.25");
    }

    [SlowFact]
    public void A_graph_that_is_not_the_papers_has_no_stand_in_and_is_fetched_only_by_name_or_when_used()
    {
        using var server = new LoopbackServer(Graph, "whole");
        string[] catalog = ["--catalog", WriteCatalog(server.Port, "of-paper: false, credit: Its makers,")];
        Outcome Online(params string[] words) =>
            Finish(Start([.. words, .. catalog], ("REPRODUCE_OFFLINE", null), ("no_proxy", "127.0.0.1")));

        Run("out", [Write("e.yaml", Manifest), .. catalog]).Expect(2, "`reproduce data fetch tiny`", "/tiny.mat in a folder");
        Tool(["data", "verify", .. catalog]).Expect(0);
        Tool(["data", "verify", "Tiny", .. catalog]).Expect(2, "tiny: missing");
        Tool(["data", "fetch", "tinny", .. catalog]).Expect(2, "Did you mean 'tiny'?");
        Online("data", "fetch").Expect(0);
        Assert.False(Directory.Exists(At("downloads")));

        Online("data", "fetch", "tiny", "--data-dir", "named").Expect(0, "tiny: ok");
        Online(RunArguments("out", "e.yaml")).Expect(0, "by Its makers");
        Assert.Equal(Graph, File.ReadAllBytes(At("named/tiny.mat")));
        Assert.Equal(Graph, File.ReadAllBytes(At("downloads/tiny.mat")));
    }

    [Fact]
    public void The_classic_graphs_have_the_sizes_that_the_catalog_gives()
    {
        var log = Serilog.Core.Logger.None;
        var files = new CatalogFiles(CatalogKeys.Load(null), Environment.GetEnvironmentVariable("REPRODUCE_DATA"), null, log);
        var classic = files.Catalog.Entries.Where(entry => !entry.IsOfPaper).ToList();
        Assert.SkipUnless(classic.TrueForAll(entry => files.Copies(entry).Any()), "The classic graphs are absent.");
        var specs = classic.ConvertAll(entry => new CatalogDataset(entry.Name, new SourceLocation("")));
        var graphs = new DatasetStore(files, allowsStandIns: false, log).Load(specs, seed: 1).Select(dataset => dataset.Graph);
        Assert.Equal(
            classic.Select(entry => (entry.Nodes, entry.Edges, entry.Classes)),
            graphs.Select(graph => (graph.NodeCount, graph.EdgeCount, graph.ClassNames.Count))
        );
    }

    [Fact]
    public void Stand_ins_have_the_sizes_of_the_real_graphs() =>
        Assert.All(CatalogKeys.Load(null).Entries.Where(entry => entry.IsOfPaper && entry.Nodes < 450), entry =>
        {
            var graph = StandIn.For(entry).Graph;
            Assert.Equal((entry.Nodes, entry.Classes), (graph.NodeCount, graph.ClassNames.Count));
            Assert.Equal(entry.Edges, graph.EdgeCount, 0.03 * entry.Edges);
        });

    private (CatalogFiles Files, StringWriter Errors) Open(int port, double silence = 30)
    {
        var errors = new StringWriter();
        var log = new Terminal(TextWriter.Null, errors).Log;
        var downloader = new Downloader(log) { Patience = TimeSpan.FromSeconds(silence), FirstPause = TimeSpan.FromMilliseconds(1) };
        return (new CatalogFiles(CatalogKeys.Load(WriteCatalog(port)), null, downloader, log), errors);
    }

    private string WriteCatalog(int port, string keys = "") =>
        Write(
            "catalog.yaml",
            $$"""
            folders: [downloads]
            graphs:
              - { name: tiny, title: Tiny, group: G, file: tiny.mat, labels: y, nodes: 6, edges: 10, classes: 2, {{keys}}
                  bytes: {{Graph.Length}}, sha256: {{Names.Hash(Graph)}}, url: "http://127.0.0.1:{{port}}/tiny.mat" }
            """
        );
}
