using GraphDistances;
using Reproduce.Machine;

namespace Reproduce.Tests.Commands;

public class ChosenNodesTests : Sandbox
{
    [Fact]
    public void The_matrix_has_the_chosen_nodes_in_their_order()
    {
        var outcome = Tool("distances", Path(4), "--method", "sp", "--nodes", Write("n.txt", "node\n4\n1\n3"));
        outcome.Expect(0, "n.txt: 3 nodes chosen; line 1 skipped");
        Assert.Equal(",4,1,3\n4,0,3,1\n1,3,0,2\n3,1,2,0\n", outcome.Output);
    }

    [Fact]
    public void An_array_gets_their_names_which_can_be_given_again()
    {
        string[] command = ["distances", Path(4), "--method", "fe", "--parameter", "1", "--out", At("d.npy"), "--nodes"];
        Tool([.. command, Write("n.txt", "4\n1")]).Expect(0);
        Assert.Equal("node\n4\n1\n", Read("d.nodes.csv"));
        Assert.Equal(128 + (4 * 8), new FileInfo(At("d.npy")).Length);
        Tool([.. command, At("d.nodes.csv")]).Expect(0, "2 nodes chosen");
    }

    [Fact]
    public void A_graph_too_large_for_all_pairs_serves_chosen_nodes_and_nothing_else()
    {
        var graph = Path(50_000);
        var outcome = Tool("distances", graph, "--method", "resistance", "--nodes", Write("n.txt", "50000\n1")).Expect(0);
        Assert.Equal(49_999, double.Parse(outcome.Output.Split('\n')[1].Split(',')[2]), 1e-6);
        Tool("distances", graph, "--method", "resistance").Expect(2, "the limit is 46,340 on any machine", "--nodes FILE");
        Run("out", Write("e.yaml", "kind: degree-limit\nmethods: [ct]\ndatasets: [path.edges]"))
            .Expect(2, "path, for ct: 50,000 nodes");
    }

    [Fact]
    public void What_cannot_work_is_refused_and_no_input_is_lost()
    {
        string[] command = ["distances", Path(4), "--nodes", Write("n.txt", "1\n9"), "--method"];
        Tool([.. command, "ct"]).Expect(2, "n.txt:2: the graph has no node '9'");
        Tool([.. command, "amplified-commute"]).Expect(2, "only for all pairs", "rsp, fe, log-forest");
        Tool([.. command, "ct", "--out", At("n.txt")]).Expect(2, "would overwrite the list of nodes");
        Assert.Equal("1\n9", Read("n.txt"));
    }

    [SlowFact]
    public void A_factor_beyond_the_memory_is_refused_before_it_is_made()
    {
        // Multiplying by 2 and 3 modulo a prime makes a graph without small separators.
        const int Prime = 40_009;
        var edges = Enumerable.Range(1, Prime - 2).Select(i => $"{i} {i + 1}\n{i} {2 * i % Prime}\n{i} {3 * i % Prime}");
        var graph = Write("g.edges", string.Join('\n', edges));
        string[] command = ["distances", graph, "--nodes", Write("n.txt", "1\n2"), "--method"];
        var heap = ("DOTNET_GCHeapHardLimit", "0x10000000");
        Finish(Start([.. command, "ct"], heap)).Expect(2, "There are 0.3 GB", "the sparse factor of these 40,008 nodes");
        Finish(Start([.. command, "sp"], heap)).Expect(0, "1,0,1");
    }

    [Fact]
    public void A_long_step_shows_its_time_left_and_a_short_one_nothing()
    {
        using StringWriter output = new(),
            errors = new();
        var terminal = new Terminal(output, errors);
        new StepProgress(terminal, "computing", TimeSpan.FromMinutes(1)).Dispose();
        Assert.Empty(errors.ToString());

        using (new StepProgress(terminal, "computing", TimeSpan.FromMilliseconds(5)))
        {
            using var step = Progress.Begin("inverting", 1e6);
            Thread.Sleep(2);
            step.Advance(1);
            WaitUntil(() => errors.GetStringBuilder().Length > 200);
        }

        Assert.Matches(@"inverting: \d+ %, about [\d.]+ \w+ left", errors.ToString());
    }

    private string Path(int nodes) =>
        Write("path.edges", string.Join('\n', Enumerable.Range(1, nodes - 1).Select(i => $"{i} {i + 1}")));
}
