using System.Text.RegularExpressions;

namespace Reproduce.Tests.Commands;

public class DirectedCommandTests : Sandbox
{
    /// <summary>A ring of one-way streets, so that each pair has one path.</summary>
    private string Ring => Write("ring.csv", "from,to,cost\na,b,1\nb,c,2\nc,=d,3\n=d,a,4\n");

    [Fact]
    public void A_row_has_the_values_from_its_node_and_the_distance_is_the_mean_of_both_ways()
    {
        string[] command = ["distances", Ring, "--directed", "--method", "sp"];
        string[] pairs = ["--nodes", Write("from.txt", "b"), "--targets", Write("to.txt", "a\nc\nb")];

        var all = Tool([.. command, "--one-way"]).Expect(0).Output;
        Assert.Equal(",a,b,c,'=d\na,0,1,3,6\nb,9,0,2,5\nc,7,8,0,3\n'=d,4,5,7,0\n", all);
        Assert.Equal(",a,c,b\nb,9,2,0\n", Tool([.. command, "--one-way", .. pairs]).Expect(0).Output);
        Assert.Equal(",a,c,b\nb,5,5,0\n", Tool([.. command, .. pairs]).Expect(0).Output);
        Assert.Equal(",b\na,1\nb,0\nc,8\n'=d,5\n", Tool([.. command, "--one-way", "--targets", At("from.txt")]).Expect(0).Output);

        Tool([.. command, "--one-way", .. pairs, "--out", At("d.npy")]).Expect(0);
        Assert.Contains("'shape': (1, 3)", Read("d.npy"));
        Assert.Equal(2, BitConverter.ToDouble(File.ReadAllBytes(At("d.npy")), 128 + 8));
        Assert.Equal(("node\nb\n", "node\na\nc\nb\n"), (Read("d.nodes.csv"), Read("d.targets.csv")));
        Tool([.. command, "--out", At("d.npy")]).Expect(0);
        Assert.False(File.Exists(At("d.targets.csv")));
    }

    /// <summary>From the end of a path of three nodes, a walker takes one step to the middle, and three from there back.</summary>
    [Fact]
    public void An_undirected_graph_has_one_way_values_too()
    {
        var text = Tool("distances", Write("path.txt", "a b\nb c\n"), "--method", "ct", "--one-way").Expect(0).Output;

        Assert.Equal(",a,b,c\na,0,1,4\nb,3,0,3\nc,4,1,0\n", text);
    }

    [Fact]
    public void Betweenness_counts_a_path_for_its_source_and_not_for_its_target()
    {
        string[] command = ["betweenness", Ring, "--directed", "--parameter", "0.5"];
        string[] pair = ["--nodes", Write("from.txt", "b"), "--targets", Write("to.txt", "=d")];
        static string Rounded(string csv) => Regex.Replace(csv, @"[\d.]+", number => $"{double.Parse(number.Value):0.#########}");

        Assert.Equal("node,betweenness\na,6\nb,6\nc,6\n'=d,6\n", Rounded(Tool(command).Expect(0).Output));
        Assert.Equal("node,betweenness\na,0\nb,1\nc,1\n'=d,0\n", Rounded(Tool([.. command, .. pair]).Expect(0).Output));
        Assert.Equal("node,betweenness\na,1\nb,2\nc,3\n'=d,0\n", Rounded(Tool([.. command, .. pair[2..]]).Expect(0).Output));
        Tool([.. command, .. pair, "--edges", "--out", At("arcs.csv")]).Expect(0);
        Assert.Equal("source,target,passages\na,b,0\nb,c,1\nc,'=d,1\n'=d,a,0\n", Rounded(Read("arcs.csv")));
        Tool([.. command, .. pair, "--out", At("to.txt")]).Expect(2, "would overwrite");
        Tool("betweenness", Ring, "--parameter", "0").Expect(2, "β > 0");
    }

    [Fact]
    public void What_cannot_work_is_refused_with_the_way_out()
    {
        Tool("distances", Ring, "--directed", "--method", "resistance").Expect(2, "resistance needs an undirected", "--symmetrise");
        Tool("distances", Ring, "--one-way", "--method", "resistance").Expect(2, "no one-way values", "rsp, fe, sp, ct");
        Tool("distances", Write("m.csv", ",a,b\na,0,1\nb,2,0"), "--method", "sp").Expect(2, "--directed", "--symmetrise");
        Tool("distances", Write("g.txt", "a b\nb a\nb c\n"), "--directed", "--method", "sp")
            .Expect(2, "no path leads from 'c' to 'a'", "--largest-component");
    }
}
