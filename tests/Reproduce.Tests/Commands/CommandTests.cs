using GraphDistances.Formats;
using GraphDistances.Formats.Arrays;

namespace Reproduce.Tests.Commands;

public class CommandTests : Sandbox
{
    [Fact]
    public void Distances_are_CSV_with_names_and_all_digits() =>
        Assert.Equal(
            ",a,b\na,0,0.3333333333333333\nb,0.3333333333333333,0\n",
            Tool("distances", Write("g.edges", "a b 3"), "--method", "SP").Expect(0, "g.edges: edge list, 2 nodes, 1 edge").Output
        );

    [Theory]
    [InlineData("one-edge.edges", "a,0,4", "--weights", "costs")]
    [InlineData("two-parts.edges", "a,0,1,2", "--largest-component")]
    [InlineData("two-weights.edges", "a,0,0.25,1.25", "--sum-repeated")]
    [InlineData("one-way.csv", "1,0,1,2,1", "--symmetrize", "max")]
    [InlineData("three-by-three.csv", "1,0,0.8333333333333333,0.5", "--format", "matrix")]
    public void Reading_options_are_flags(string file, string row, params string[] options)
    {
        string[] arguments = ["distances", Checkout.TestData($"inputs/cases/{file}"), "--method", "sp"];
        Assert.Equal(row, Tool([.. arguments, .. options]).Expect(0).Output.Split('\n')[1]);
        Assert.DoesNotContain(row, Tool(arguments).Output);
    }

    [Fact]
    public void An_npy_file_holds_the_same_matrix_with_its_names_beside_it()
    {
        Tool("distances", Write("g.edges", "a b 4\nb c 2"), "--method", "sp", "--out", At("d.npy")).Expect(0);
        var written = SourceFile.Open(At("d.npy"));
        Assert.Equal([0, 0.25, 0.75, 0.25, 0, 0.5, 0.75, 0.5, 0], NpyArray.Open(written, written.Bytes).Items.ToArray());
        Assert.Equal("node\na\nb\nc\n", Read("d.nodes.csv"));
    }

    [Fact]
    public void Names_stay_text_in_CSV()
    {
        var header = Tool("distances", Checkout.TestData("inputs/cases/names.csv"), "--method", "hops")
            .Expect(0)
            .Output.Split('\n')[0];
        Assert.Equal(",NO,007,7,'=1+1,<b>R&D_50%</b>,\"Zoë, Ms\"", header);
        string[] awkward = ["=1+1", "'=x", "'a", "-1", "-x", "@a", " a ", "a\"b", "{a}"];
        Assert.Equal(awkward, CsvFields(Csv.Text([awkward])));
    }

    [Theory]
    [InlineData("Did you mean 'fe'?", "distances", "g", "--method", "free-enrgy")]
    [InlineData("needs --parameter, with β > 0", "distances", "g", "--method", "fe")]
    [InlineData("Write 0.07", "distances", "g", "--method", "fe", "--parameter", "0,07")]
    [InlineData("has no parameter", "distances", "g", "--method", "sp", "--parameter", "1")]
    [InlineData("no such file", "distances", "absent.csv", "--method", "sp")]
    [InlineData("Did you mean 'clustering'?", "new", "clusterin")]
    [InlineData("Did you mean '--threads'?", "run", "--thread", "2")]
    [InlineData("out of range", "run", "--threads", "0")]
    [InlineData("Did you mean 'repeats'?", "run", "--set", "repeat=2")]
    [InlineData("Did you mean 'rsp'?", "run", "--only", "method=rsp2")]
    [InlineData("--help", "frobnicate")]
    public void Bad_arguments_exit_2_with_a_remedy(string message, params string[] arguments) =>
        Tool(arguments).Expect(2, message);

    [Fact]
    public void List_shows_kinds_methods_and_datasets() => Tool("list").Expect(0, "partition-sweep", "log-forest", "webkb-texas");
}
