using GraphDistances.Formats;

namespace GraphDistances.Tests.Formats;

public class NodeFileTests
{
    private const string Words = "from,to\nAnn,Bob\nBob,\"Lee, Jo\"\n\"Lee, Jo\",\"#tag\"\n\"#tag\",name\nname,=1+1\n=1+1,Zoë";
    private const string Numbers = "0 1\n1 2\n2 3\n3 100000";

    [Theory]
    [InlineData(Words, "Bob\nAnn", "Bob|Ann", "2 nodes chosen")]
    [InlineData(Words, "\uFEFF Bob \r\n\r\n\"Ann\"\r\n", "Bob|Ann", "2 nodes chosen")]
    [InlineData(Words, "Node;;\nBob;;\n;;\nAnn;;", "Bob|Ann", "line 1 skipped")]
    [InlineData(Words, "# my sites\nLee, Jo\n#tag\n# more\nZoe\u0308", "Lee, Jo|#tag|Zoë", "lines 1, 4 skipped")]
    [InlineData(Words, "name\nAnn", "name|Ann", "2 nodes chosen")]
    [InlineData(Words, "node\n\"Lee, Jo\"\n'=1+1", "Lee, Jo|=1+1", "line 1 skipped")]
    [InlineData(Words, "\"\",\"x\"\n\"1\",\"Bob\"\n\"2\",\"Ann\"", "Bob|Ann", "line 1 skipped")]
    [InlineData(Numbers, ",0\n0,3\n1,2", "3|2", "line 1 skipped")]
    [InlineData(Numbers, "Sites of the survey of 2024\nsite\n3\n0", "3|0", "lines 1, 2 skipped")]
    [InlineData(Numbers, "3.000000000000000000e+00\n1e+05\n2.0", "3|100000|2", "3 nodes chosen")]
    public void A_list_as_people_save_it_gives_its_nodes_in_order(string graph, string list, string expected, string note)
    {
        var names = Reading.Read(graph).Graph.Names;
        var file = Read(graph, list);
        Assert.Equal(expected, string.Join('|', file.Nodes.Select(node => names[node])));
        Assert.Contains(note, file.Summary);
    }

    [Theory]
    [InlineData(Words, "Ann\nBobby", "n.txt:2: the graph has no node 'Bobby'")]
    [InlineData(Words, "Anne\nBob\nZoë", "n.txt:1: the graph has no node 'Anne'")]
    [InlineData(Words, "Ann\nbob", "Did you mean 'Bob'?")]
    [InlineData(Words, "Name\nAnn\nBob", "Did you mean 'name'?")]
    [InlineData("a b\nb c", "node\nNew York\na\nb", "n.txt:2: 'New York' is no node")]
    [InlineData(Words, "node,remarks\nAnn,old\nBob,new", "n.txt:1: 'node remarks' is no node, or has several fields")]
    [InlineData(Words, "Ann\nBob\nAnn", "n.txt:3: 'Ann' is also on line 1")]
    [InlineData(Numbers, "1\n2\n1.0", "n.txt:3: '1' is also on line 1")]
    [InlineData(Numbers, "7\n1\n2", "n.txt:1: the graph has no node '7'")]
    [InlineData(Numbers, "NA\n1\n2", "n.txt:1: the graph has no node 'NA'")]
    [InlineData(Numbers, "7 8 9\n1\n2", "n.txt:1:")]
    [InlineData(Numbers, "1,2,3", "n.txt:1: '1 2 3' is no node, or has several fields")]
    [InlineData(Numbers, "1\n2 0.5", "n.txt:2: '2 0.5' is no node, or has several fields")]
    [InlineData(Numbers, "1", "fewer than two")]
    [InlineData(Numbers, "", "fewer than two")]
    public void Anything_else_is_refused_with_its_line(string graph, string list, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Read(graph, list)).Message);

    [Theory]
    [InlineData("1\n2", null, "--count-from 0 (`count-from: 0` in a manifest), or --count-from 1")]
    [InlineData("0\n2", null, "say --count-from 0")]
    [InlineData("1\n4", null, "n.txt:2: '4' is outside the graph's largest component")]
    [InlineData("1\n3", 0, "n.txt:2: '3' is outside the graph's largest component")]
    public void Beside_a_bare_matrix_a_refusal_names_the_cause(string list, int? countFrom, string message)
    {
        var options = new ReadOptions { LargestComponent = true, CountFrom = countFrom };
        var source = Reading.Read("0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0", options);
        var file = new SourceFile("n.txt", Reading.Utf8(list));
        var error = Assert.Throws<BadInputException>(() => NodeFile.Read(file, source.Graph, source, options));
        Assert.Contains(message, error.Message);
    }

    private static NodeFile Read(string graph, string list) =>
        NodeFile.Read(new SourceFile("n.txt", Reading.Utf8(list)), Reading.Read(graph).Graph, null, new());


}
