using System.Net;
using System.Net.Sockets;
using System.Text;
using Reproduce.Datasets;
using Reproduce.Display;
using Reproduce.Formatting;
using Reproduce.Manifests;

namespace Reproduce.Tests.Datasets;

/// <summary>The catalog's order of search, against a server on the loopback address.</summary>
public class DownloadTests : Sandbox
{
    private const string Manifest =
        "kind: embedding\nmethods: [sp]\ndatasets: [tiny]\nclaims: [{ name: X, rule: above, published: { higher: [sp], lower: [sp] } }]";

    private static readonly byte[] Graph = File.ReadAllBytes(Checkout.TestData("inputs/same-graph/sparse.mat"));

    [Theory]
    [InlineData("whole", null)]
    [InlineData("cut", "could not be downloaded")]
    [InlineData("wrong", "was discarded")]
    [InlineData("missing", "404")]
    [InlineData("silent", "does not answer")]
    public async Task Only_the_right_file_reaches_the_cache(string answer, string? complaint)
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        using var errors = new StringWriter();
        using var terminal = new Terminal(TextWriter.Null, errors);
        var files = new CatalogFiles(
            CatalogKeys.Load(WriteCatalog(((IPEndPoint)server.LocalEndpoint).Port)),
            null,
            isOffline: false,
            terminal.Log
        );
        var download = Task.Run(() => files.Get(files.Catalog.Entries[0]));
        using (var client = await server.AcceptTcpClientAsync(TestContext.Current.CancellationToken))
        {
            await client
                .GetStream()
                .ReadAtLeastAsync(new byte[4096], 1, cancellationToken: TestContext.Current.CancellationToken);
            byte[] body = answer switch
            {
                "cut" => Graph[..100],
                "wrong" => [.. Graph[..^1], 77],
                _ => Graph,
            };
            byte[] response =
            [
                .. Encoding.ASCII.GetBytes(
                    $"HTTP/1.1 {(answer == "missing" ? 404 : 200)} X\r\nContent-Length: {Graph.Length}\r\n\r\n"
                ),
                .. body,
            ];
            await (
                answer == "silent"
                    ? download
                    : client.GetStream().WriteAsync(response, TestContext.Current.CancellationToken).AsTask()
            );
        }

        Assert.Equal(complaint is null ? Graph : null, await download);
        Assert.Contains(complaint ?? "Downloading tiny", errors.ToString());
        Assert.Equal(
            complaint is null ? 1 : 0,
            Directory.Exists(At("downloads")) ? Directory.GetFiles(At("downloads")).Length : 0
        );

        // A graph in the cache is not fetched again, and a silent server is not waited for twice.
        if (answer is "whole" or "silent")
        {
            Assert.Equal(await download, files.Get(files.Catalog.Entries[0]));
            Assert.False(server.Pending());
        }
    }

    [Fact]
    public void Without_the_graph_every_output_says_that_a_stand_in_ran()
    {
        string[] arguments = [Write("e.yaml", Manifest), "--catalog", WriteCatalog(1)];
        Run("strict", [.. arguments, "--strict"]).Expect(2, "--strict refuses a stand-in");
        Run("out", arguments).Expect(0, "stand-in-tiny", "reproduce data fetch", "1 not-checked");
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

    [Fact]
    public void Stand_ins_have_the_sizes_of_the_real_graphs() =>
        Assert.All(CatalogKeys.Load(null).Entries.Where(entry => entry.Nodes < 450), entry =>
        {
            var graph = StandIn.For(entry).Graph;
            Assert.Equal((entry.Nodes, entry.Classes), (graph.NodeCount, graph.ClassNames.Count));
            Assert.Equal(entry.Edges, graph.EdgeCount, 0.03 * entry.Edges);
        });

    private string WriteCatalog(int port) =>
        Write(
            "catalog.yaml",
            $$"""
            folders: [downloads]
            graphs:
              - { name: tiny, title: Tiny, group: G, file: tiny.mat, labels: y, nodes: 6, edges: 10, classes: 2,
                  bytes: {{Graph.Length}}, sha256: {{Names.Hash(Graph)}}, url: "http://127.0.0.1:{{port}}/tiny.mat" }
            """
        );
}
