using System.Text;
using GraphDistances.Formats;
using GraphDistances.Graphs;

namespace GraphDistances.Tests.Formats;

public class DirectedFileTests
{
    private static readonly ReadOptions Directed = new() { Directed = true };

    /// <summary>A cycle, with one arc back. Where a format can say so, that pair is one undirected edge.</summary>
    [Theory]
    [InlineData("g.txt", "1 2 5\n2 1 5\n2 3 2\n3 1 4\n")]
    [InlineData("g.csv", "Target;Source;Weight\n2;1;5\n1;2;5\n3;2;2\n1;3;4\n")]
    [InlineData("g.csv", "Source,Target,Type,Weight\n1,2,Undirected,5\n2,3,Directed,2\n3,1,Directed,4\n")]
    [InlineData("g.txt", "1 2 {'weight': 5}\n2 1 {'weight': 5}\n2 3 {'weight': 2}\n3 1 {'weight': 4}\n")]
    [InlineData("matrix.csv", "0,5,0\n5,0,2\n4,0,0\n")]
    [InlineData("g.csv", ",1,2,3\n1,,5,\n2,5,,2\n3,4,,\n")]
    [InlineData("g.mtx", "%%MatrixMarket matrix coordinate real general\n3 3 4\n1 2 5\n2 1 5\n2 3 2\n3 1 4\n")]
    [InlineData("g.mtx", "%%MatrixMarket matrix array real general\n3 3\n0\n5\n4\n5\n0\n0\n0\n2\n0\n")]
    [InlineData("g.net", "*Vertices 3\n*Edges\n1 2 5\n*Arcs\n2 3 2\n3 1 4\n")]
    [InlineData("g.net", "*Vertices 3\n*Matrix\n0 5 0\n5 0 2\n4 0 0\n")]
    [InlineData(
        "g.gml",
        "graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 weight 5 ] "
            + "edge [ source 2 target 1 weight 5 ] edge [ source 2 target 3 weight 2 ] edge [ source 3 target 1 weight 4 ] ]"
    )]
    [InlineData(
        "g.graphml",
        "<graphml><key id='w' for='edge' attr.name='weight'/><graph edgedefault='directed'><node id='1'/><node id='2'/>"
            + "<node id='3'/><edge source='1' target='2' directed='false'><data key='w'>5</data></edge>"
            + "<edge source='2' target='3'><data key='w'>2</data></edge>"
            + "<edge source='3' target='1'><data key='w'>4</data></edge></graph></graphml>"
    )]
    [InlineData(
        "g.gexf",
        "<gexf><graph defaultedgetype='directed'><nodes><node id='1'/><node id='2'/><node id='3'/></nodes><edges>"
            + "<edge source='1' target='2' weight='5' type='mutual'/><edge source='2' target='3' weight='2'/>"
            + "<edge source='3' target='1' weight='4'/></edges></graph></gexf>"
    )]
    public void Each_format_keeps_the_directions(string name, string text)
    {
        var graph = Read(name, text, Directed with { Format = name == "matrix.csv" ? GraphFormat.Matrix : null }).Graph;

        var arcs = graph.Edges.Select(arc => $"{graph.Names[arc.From]}>{graph.Names[arc.To]}:{arc.Affinity}");
        Assert.Equal(["1>2:5", "2>1:5", "2>3:2", "3>1:4"], arcs.Order());
    }

    [Theory]
    [InlineData("% sym unweighted\n1 2\n2 3\n3 1\n")]
    [InlineData("# Undirected graph: g.txt\n1 2\n2 3\n3 1\n")]
    [InlineData("a -- b\nb -- c\nc -- a\n")]
    [InlineData("%%MatrixMarket matrix coordinate pattern symmetric\n3 3 3\n2 1\n3 2\n3 1\n")]
    public void What_a_file_calls_undirected_leads_both_ways(string text)
    {
        var summary = Read("g.txt", text, Directed).Summary;
        Assert.Contains("3 nodes, 6 arcs", summary);
        Assert.Contains("undirected edges taken both ways (3)", summary);
    }

    [Fact]
    public void A_graph_that_is_not_strongly_connected_is_refused_with_a_pair_that_has_no_path_or_is_cut_down()
    {
        for (var trial = 0; trial < 200; trial++)
        {
            var random = new SeededRandom((ulong)trial);
            var arcs = Enumerable.Range(0, 7).Select(i => (i, random.Next(7))).Append((0, 1)).Append((1, 0)).Append((2, 3));
            var all = arcs.Append((random.Next(7), random.Next(7))).Distinct().ToList();
            var text = "source,target\n" + string.Concat(all.Select(arc => $"n{arc.Item1},n{arc.Item2}\n"));
            var reaches = Enumerable.Range(0, 7).Select(node => new HashSet<int> { node }).ToArray();
            for (var round = 0; round < 7; round++)
            {
                all.ForEach(arc => reaches[arc.Item1].UnionWith(reaches[arc.Item2]));
            }

            var largest = Enumerable.Range(0, 7).Max(s => reaches[s].Count(t => reaches[t].Contains(s)));
            Assert.Equal(largest, Read("g.csv", text, Directed with { LargestComponent = true }).Graph.NodeCount);
            if (largest < 7)
            {
                var message = Assert.Throws<BadInputException>(() => Read("g.csv", text, Directed)).Message;
                var pair = System.Text.RegularExpressions.Regex.Match(message, @"from 'n(\d)' to 'n(\d)'").Groups;
                Assert.DoesNotContain(pair[2].Value[0] - '0', reaches[pair[1].Value[0] - '0']);
            }
        }
    }

    [Fact]
    public void Repeats_are_joined_within_one_direction_only_and_contrary_options_are_refused()
    {
        const string Text = "a b 1\nb a 7\na b 2\n";

        Assert.Equal([3, 7], Read("g.txt", Text, Directed with { SumRepeated = true }).Graph.Edges.Select(arc => arc.Affinity));
        Assert.Contains("line 3", Assert.Throws<BadInputException>(() => Read("g.txt", Text, Directed)).Message);
        Assert.Throws<BadInputException>(() => Read("g.txt", Text, Directed with { Symmetrise = Symmetrisation.Max }));
        Assert.Contains("from 2 to 1", Assert.Throws<BadInputException>(() => Graph.Directed(2, [new Edge(0, 1)])).Message);
    }

    private static GraphFile Read(string name, string text, ReadOptions options) =>
        GraphFile.Read(new SourceFile(name, Encoding.UTF8.GetBytes(text)), options);
}
