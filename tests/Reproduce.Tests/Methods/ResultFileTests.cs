using System.Text;
using GraphDistances;
using GraphDistances.Formats;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Methods.External;

namespace Reproduce.Tests.Methods;

/// <summary>Results as programs and people write them.</summary>
public class ResultFileTests : Sandbox
{
    private static readonly NodeOrder Order = new(3, ["ann", "bob", "=cat"]);

    [Theory]
    [InlineData("0 1.5 2\n1.5 0 3\n2 3 0")]
    [InlineData("# NumPy\r\n0.0e+00,1.5e+00,2\r\n\r\n1.5,0,3\r\n2,3,0\r\n")]
    [InlineData(",0,1,2\n0,0,1.5,2\n1,1.5,0,3\n2,2,3,0")]
    [InlineData("0,1,2\n0,1.5,2\n1.5,0,3\n2,3,0")]
    [InlineData("\"V1\" \"V2\" \"V3\"\n\"1\" 0 1.5 2\n\"2\" 1.5 0 3\n\"3\" 2 3 0")]
    [InlineData("\"\";\"V1\";\"V2\";\"V3\"\n\"1\";0;1,5;2\n\"2\";1,5;0;3\n\"3\";2;3;0")]
    [InlineData("My distances\n,bob,'=cat,ann\n'=cat,3,0,2\nann,1.5,2,0\nbob,0,3,1.5")]
    [InlineData("Bob\t=cat\tANN\n0\t3\t1.5\n3\t0\t2\n1.5\t2\t0")]
    public void A_matrix_is_read_in_the_order_of_the_nodes(string text) =>
        Assert.Equal(new[,] { { 0, 1.5, 2 }, { 1.5, 0, 3 }, { 2, 3, 0 } }, Matrix(text).ToArray());

    [Theory]
    [InlineData("0 1 2 3\n1 0 1 2\n2 1 0 1\n3 2 1 0", "4 rows of 4 fields")]
    [InlineData("0 1 2\n1 0\n2 1 0", "m:2: it has 2 numbers in this row")]
    [InlineData("0 1 2\n1 0 x\n2 x 0", "m:2: 'x' is not a number")]
    [InlineData("0 1 2\n1 0 3\n2 4 0", "not symmetric, with 4 and 3 for nodes =cat and bob")]
    [InlineData("9 1 2\n1 9 3\n2 3 9", "returns: kernel")]
    [InlineData("ann,bob,dan\n0,1,2\n1,0,3\n2,3,0", "no node 'dan'")]
    [InlineData("", "0 rows")]
    public void A_wrong_matrix_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Matrix(text)).Message);

    [Theory]
    [InlineData("0 1 2\n1 0 NaN\n2 NaN 0", "nodes bob and =cat is NaN")]
    [InlineData("0 1 2\n1 0 NA\n2 NA 0", "is NaN")]
    [InlineData("0,1,2\n1,0,-inf\n2,-inf,0", "is -Infinity")]
    [InlineData("0 1 2\n1 0 1e999\n2 1e999 0", "is Infinity")]
    [InlineData("0 1 2\n1 0 1e308\n2 1e308 0", "too large to add up")]
    [InlineData("0 1 2\n1 0 -0.5\n2 -0.5 0", "nodes bob and =cat is negative: -0.5")]
    public void Numbers_that_cannot_be_used_refuse_their_cell(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ExternalRefusal>(() => Matrix(text)).Message);

    [Fact]
    public void Distances_do_not_pass_for_a_kernel_but_similarities_with_an_empty_diagonal_do()
    {
        var error = Assert.Throws<BadInputException>(() => Matrix("0 1 2\n1 0 1\n2 1 0", isKernel: true));
        Assert.Contains("returns: distances", error.Message);
        Assert.Equal(1, Matrix("0 1 0\n1 0 1\n0 1 0", isKernel: true)[0, 1]);
        Assert.Equal(-1e-9, Matrix("-1e-9 1 2\n1 0 1\n2 1 0")[0, 0]);
    }

    [Theory]
    [InlineData("7\n3\n7")]
    [InlineData("x,X,x")]
    [InlineData("1.0\n2\n1")]
    [InlineData("cluster\nleft\nright\nleft")]
    [InlineData("\"\",\"x\"\n\"1\",2\n\"2\",1\n\"3\",2")]
    [InlineData(",0\n2,0\n0,0\n1,1")]
    [InlineData("node,cluster\nbob,b\nann,a\n=cat,a")]
    public void Clusters_are_read_in_the_order_of_the_nodes(string text)
    {
        var clusters = PartitionReader.Read(Of(text), Order);
        Assert.Equal([true, false, true], clusters.Select(cluster => cluster == clusters[0]));
    }

    [Theory]
    [InlineData("1\n2\n1\n2", "4 entries for 3 nodes")]
    [InlineData("a\nb\na\nb", "4 entries for 3 nodes")]
    [InlineData("ann,1\nbob,2\n=cat,1 2", "in several clusters")]
    [InlineData("left\nright\nLeft", "one cluster or two")]
    [InlineData("1\n2", "2 entries for 3 nodes")]
    [InlineData("1,a\n1,b\n2,a", "no row names a node")]
    public void Wrong_clusters_are_refused(string text, string cause) =>
        Assert.Matches(cause, Assert.Throws<BadInputException>(() => PartitionReader.Read(Of(text), Order)).Message);

    [Fact]
    public void A_node_without_a_cluster_refuses_its_cell() =>
        Assert.Contains("Entry 2", Assert.Throws<ExternalRefusal>(() => PartitionReader.Read(Of("1\nNA\n2"), Order)).Message);

    /// <summary>The matrices come from a file with the same graph in another order, so only their names can place them.</summary>
    [Theory]
    [InlineData("npy")]
    [InlineData("csv")]
    public void What_the_command_distances_stores_is_the_built_in_method(string extension)
    {
        string[] edges = ["a b 3", "b c 1", "a c 2", "c d 0.3", "d e 4", "e f 2", "d f 5"];
        Write("g.edges", string.Join('\n', edges));
        Write("other.edges", string.Join('\n', edges.Reverse()));
        foreach (var beta in new[] { "0.1", "2" })
        {
            var stored = At($"m/g-{beta}.{extension}");
            Tool("distances", At("other.edges"), "--method", "fe", "--parameter", beta, "--out", stored).Expect(0);
        }

        var manifest = $$"""
            kind: degree-limit
            methods: { fe: [0.1, 2], stored: { matrix: "m/{dataset}-{parameter}.{{extension}}", values: [0.1, 2] } }
            datasets: [g.edges]
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);
        double[] Means(string method) => [.. ResultsIn("out").Where("evaluation", null, method: method).Select(one => one.Mean)];
        Assert.Equal(6, Means("fe").Length);
        Assert.Equal(Means("fe"), Means("stored"), (a, b) => Math.Abs(a - b) < 1e-9);
        Run("again", At("out")).Expect(0, "0 units computed");
    }

    private static SourceFile Of(string text) => new("m", Encoding.UTF8.GetBytes(text));

    private static SquareMatrix Matrix(string text, bool isKernel = false)
    {
        var path = new Graph(3, [new Edge(0, 1), new Edge(1, 2)], names: Order.Names);
        return MatrixChecks.Check(MatrixReader.Read(Of(text), Order), path, isKernel, scoresPairs: false, Of(text));
    }
}
