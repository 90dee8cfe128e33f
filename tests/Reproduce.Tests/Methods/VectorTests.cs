using System.Text;
using GraphDistances;
using GraphDistances.Formats;
using Reproduce.Methods.External;

namespace Reproduce.Tests.Methods;

/// <summary>The vectors are (0.5, 1), (1.5, 0) and (−0.5, 2), as programs and people write them.</summary>
public class VectorTests : Sandbox
{
    private static readonly NodeOrder Order = new(3, ["ann", "bob", "cat"]);

    private static readonly double[,] InnerProducts = { { 1.25, 0.75, 1.75 }, { 0.75, 2.25, -0.75 }, { 1.75, -0.75, 4.25 } };

    [Theory]
    [InlineData("0.5 1\n1.5 0\n-0.5 2")]
    [InlineData("# NumPy\r\n5e-1,1\r\n\r\n1.5,0\r\n-0.5,2\r\n")]
    [InlineData(",0,1\n0,0.5,1\n1,1.5,0\n2,-0.5,2")]
    [InlineData("0,1\n0.5,1\n1.5,0\n-0.5,2")]
    [InlineData("node,0,1\nann,0.5,1\nbob,1.5,0\ncat,-0.5,2")]
    [InlineData("\"\";\"V1\";\"V2\"\n\"1\";0,5;1\n\"2\";1,5;0\n\"3\";-0,5;2")]
    [InlineData("3 2\n3 -0.5 2\n1 0.5 1\n2 1.5 0")]
    [InlineData("My vectors\nnode\tx\ty\nBob\t1.5\t0\ncat\t-0.5\t2\nann\t0.5\t1")]
    public void Text_gives_the_inner_products_in_the_order_of_the_nodes(string text) =>
        Assert.Equal(InnerProducts, Kernel(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("False", new[] { 0.5, 1, 1.5, 0, -0.5, 2 })]
    [InlineData("True", new[] { 0.5, 1.5, -0.5, 1, 0, 2 })]
    public void An_array_may_be_by_rows_or_by_columns(string isByColumns, double[] numbers) =>
        Assert.Equal(InnerProducts, Kernel(Npy(isByColumns, "3, 2", numbers)));

    [Fact]
    public void One_number_for_each_node_is_a_vector_too()
    {
        Assert.Equal(6, Kernel(Npy("False", "3,", [1, 2, 3]))[1, 2]);
        Assert.Equal(6, Kernel("1\n2\n3"u8.ToArray())[1, 2]);
    }

    [Fact]
    public void An_array_with_a_column_for_each_node_is_refused() =>
        Assert.Contains("the shape (2, 3)", Assert.Throws<BadInputException>(() => Kernel(Npy("False", "2, 3", new double[6]))).Message);

    [Theory]
    [InlineData("0.5 1\n1.5 0", "it has 2 rows, but the graph has 3 nodes")]
    [InlineData("0.1 1\n0.5 1\n1.5 0\n-0.5 2", "it has 4 rows")]
    [InlineData("dan 0.1 1\nann 0.5 1\nbob 1.5 0\ncat -0.5 2", "it has 4 rows")]
    [InlineData("0.5 1 2\n1.5 0\n-0.5 2 1", "v:2: this row has 2 fields, and most have 3")]
    [InlineData("0.5 1\n1.5 x\n-0.5 2", "v:2: 'x' is not a number")]
    [InlineData("7 0.5 1\n8 1.5 0\n9 -0.5 2", "no node '7'")]
    [InlineData("", "it has 0 rows")]
    public void Wrong_vectors_are_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Kernel(Encoding.UTF8.GetBytes(text))).Message);

    [Fact]
    public void A_second_column_of_labels_is_not_taken_for_a_coordinate()
    {
        var text = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(0, 10).Select(i => $"{i},{10 - i},0.{i}5\n")));
        var error = Assert.Throws<BadInputException>(() => VectorReader.Kernel(new SourceFile("v", text), new NodeOrder(10)));
        Assert.Contains("column 2 seems to number the nodes", error.Message);
    }

    /// <summary>Each node's vector is its degree, and the classes differ in nothing else.</summary>
    [Fact]
    public void A_programs_vectors_go_back_to_their_nodes()
    {
        Program("awk");
        Write("p.sh", "awk '!/^%/ && seen++ { d[$1] += $3 } END { for (i in d) print i, d[i] + 0.5, 0.5 }' \"$1\" >\"$2\"");
        const string Text = """
            kind: clustering
            methods: { p: { command: [sh, p.sh, "{graph}", "{out}"], returns: vectors } }
            datasets:
              - name: g
                edges: [[a, b, 9], [b, c, 9], [a, c, 9], [a, d], [b, e], [c, f]]
                labels: { a: x, b: x, c: x, d: y, e: y, f: y }
            """;
        Run("out", Write("e.yaml", Text)).Expect(0, "100.0 ± 0.0");
    }

    private static double[,] Kernel(byte[] bytes) => VectorReader.Kernel(new SourceFile("v", bytes), Order).ToArray();

    private static byte[] Npy(string isByColumns, string shape, double[] numbers)
    {
        var header = Encoding.ASCII.GetBytes($"{{'descr': '<f8', 'fortran_order': {isByColumns}, 'shape': ({shape}), }}\n");
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. numbers.SelectMany(BitConverter.GetBytes)];
    }
}
