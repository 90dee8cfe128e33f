using GraphDistances.Graphs;

namespace Reproduce.Tests.Reports;

public class TimeTests : Sandbox
{
    [Fact]
    public void Each_method_has_a_time_at_each_value_and_the_cache_keeps_it()
    {
        var manifest = Write("e.yaml", Small);
        Run("first", manifest).Expect(0);
        Run("second", manifest).Expect(0, "0 units computed");

        var lines = Read("first/e/times.csv").TrimEnd().Split('\n');
        Assert.Equal("dataset,method,parameter,seconds", lines[0]);
        var cells = ResultsIn("first").Samples.Select(sample => $"{sample.Dataset},{sample.Method},{sample.Parameter}");
        Assert.Equal(cells.Distinct().Order(), lines.Skip(1).Select(line => line[..line.LastIndexOf(',')]).Order());
        Assert.All(ResultsIn("first").RowsOf(Reproduce.Results.ResultFiles.Times), time => Assert.True(time.Seconds > 0));
        Assert.Equal(Read("first/e/times.csv"), Read("second/e/times.csv"));
        Assert.Contains("Dataset & RSP & FE & CT", Read("first/e/times.tex"));

        Write("first/e/times.csv", $"{lines[0]}\nblocks,fe,1,12\n");
        Tool("report", At("first")).Expect(0, "times.csv was changed");
        Assert.Contains("blocks & – & 12 & –", Read("first/e/times.tex"));
    }

    [Fact]
    public void The_table_of_datasets_counts_what_was_kept_and_what_was_dropped()
    {
        const string Parts = "{ name: parts, edges: [[a, b], [b, c], [c, a], [c, d], [x, y], [y, z]], largest-component: true";
        var manifest = $"kind: clustering\nmethods: [ct]\ndatasets: [{Parts}, labels: {{ a: 1, d: 2 }} }}]";
        Run("out", Write("e.yaml", manifest)).Expect(0);

        Assert.Equal("Dataset,Nodes,Edges,Classes,Nodes dropped,Edges dropped\nparts,4,4,2,3,2\n", Read("out/e/datasets.csv"));
    }

    /// <summary>A sleep is at least as long as it was asked to be, on any machine.</summary>
    [Fact]
    public void What_a_graph_shares_counts_for_each_computation_that_uses_it()
    {
        var graph = new Graph(2, [new Edge(0, 1)]);
        static bool Slow(Graph graph) => SpinWait.SpinUntil(() => false, 60);

        graph.Shared("slow", Slow);

        Assert.True(UnsharedTime.Of(() => graph.Shared("slow", Slow)).Seconds > 0.04);
    }
}
