using GraphDistances.Formats;
using GraphDistances.Formats.Splits;
using GraphDistances.Learning;
using GraphDistances.Tests.Formats.RandomFiles;
using static GraphDistances.Tests.Formats.Reading;

namespace GraphDistances.Tests.Formats;

public sealed class SplitFileTests : IDisposable
{
    /// <summary>Node 5 has no label.</summary>
    private const string Labels = "a\nb\na\nb\na\nNA";
    private const string Ring = "0 1\n1 2\n2 3\n3 4\n4 5\n5 0";

    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Theory]
    [InlineData("node,set\n0,train\n1,train\n2,validation\n3,test\n4,test", "0 1|2|3 4")]
    [InlineData("4\tTEST\n1\tTraining\n0\ttrain\n2\tval\n5\t-", "0 1|2|4")]
    [InlineData("My split\n\nid;class;one;two\n0;a;train;test\n1;b;train;train\n2;a;test;train\n3;b;NA;dev", "0 1||2, 1 2|3|0")]
    [InlineData(",train_mask,val_mask,test_mask\n0,True,False,False\n1,1,0,0\n2,0,0,1.0\n3,0,TRUE,0", "0 1|3|2")]
    [InlineData("0,train\n1,test\n2,train\n5,test", "0 2||1")]
    [InlineData("set\ntrain\ntrain\nval\ntest\ntest\ntest", "0 1|2|3 4")]
    [InlineData("train\n\nval\ntest\nNA\ntest", "0|2|3")]
    [InlineData("Our split\n\nset\ntrain\ntrain\n\nval\ntest\ntest\ntest", "0 1|2|3 4")]
    [InlineData("test,train,val,test,train,-", "1 4|2|0 3")]
    [InlineData("one,two\ntrain,test\ntrain,test\n-,val\ntest,train\ntest,\ntest,train", "0 1||3 4, 3|2|0 1")]
    [InlineData("Ours\ntrain;test\n1;0\n1;0\n0;0\n0;1\n0;1\n0;0", "0 1||3 4")]
    public void A_table_gives_a_split_for_each_column(string table, string expected) =>
        Assert.Equal(expected, Describe(Splits(Utf8(table)).Splits));

    [Theory]
    [InlineData("0,train\n1,train\n2,test\n0,test", "s:4: the node '0' is both a training node (line 1) and a test node")]
    [InlineData("0,train\n1,train\n5,test", "s: there is no test node with a label")]
    [InlineData("train\ntrain\ntest\ntest\ntest", "s: it has 5 entries, but there are 6 labels")]
    [InlineData("train\ntrain\ntest\ntset\ntest\ntset", "s:4: 'tset' is no set")]
    [InlineData("0,train\n1,train\n2,tset\n3,test", "s:3: 'tset' is no set")]
    [InlineData("0,train\n1,train\n9,test", "s:3: '9' is not a node")]
    [InlineData("0,train\n1,train\n2,val", "s: there is no test node")]
    [InlineData("0,1\n1,1\n2,3", "s:1: no column has the words")]
    [InlineData("node,train,test\n0,1,0\n1,2,0", "s:3: 'train' holds '2'")]
    public void A_wrong_table_is_refused_at_its_line(string table, string message) =>
        Assert.StartsWith(message, Assert.Throws<BadInputException>(() => Splits(Utf8(table))).Message);

    [Theory]
    [InlineData("train_mask 6 110000; val_mask 6 001000; test_mask 6 000110", "0 1|2|3 4")]
    [InlineData("train_masks 2,6 110000011000; test_masks 2,6 001100100010", "0 1||2 3, 1 2||0 4")]
    [InlineData("maskTrain 6,2 101101000000; TEST 6 000110", "0 1||3 4, 1 2||3 4")]
    [InlineData("idx_train 2 10; valid_idx 1 2; test_index 3 543", "0 1|2|3 4")]
    [InlineData("train_mask 6 110000; test_mask 6 000110; train_idx 2 01; test_idx 2 34", "0 1||3 4")]
    public void Masks_may_have_their_splits_in_rows_or_in_columns(string masks, string expected) =>
        Assert.Equal(expected, Describe(Splits(Npz(masks)).Splits));

    [Theory]
    [InlineData("train_mask 5 11000; test_mask 6 000110", "the mask train_mask (5×1) does not fit the graph's 6 nodes")]
    [InlineData("train_mask 7 1100000; test_mask 7 0001100", "the mask train_mask (7×1) does not fit")]
    [InlineData("train_masks 2,6 110000110100; test_mask 6 000110", "in split 2 of 2, the node '3' is both")]
    [InlineData("train_masks 2,6 110000110000; test_masks 3,6 000110000110000110", "has 2 splits, but test_masks (3×6) has 3")]
    [InlineData("train_mask 6 120000; test_mask 6 000110", "train_mask (6×1) holds 2")]
    [InlineData("x 2 01", "it has no split, only x (2×1)")]
    [InlineData("idx_train 2 01; idx_test 2 29", "the graph has no node '9'")]
    [InlineData("idx_train 2,2 0123; idx_test 1 4", "idx_train (2×2) is no single list")]
    public void Wrong_masks_are_refused_by_name(string masks, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Splits(Npz(masks))).Message);

    /// <summary>Node 2 has no edge, and 4 and 5 are a component of their own.</summary>
    [Theory]
    [InlineData(false, "0 1||2", "its split loses 2 of its nodes")]
    [InlineData(true, "0 1||2 3 4", null)]
    public void Masks_count_the_nodes_that_the_graph_has_lost(bool isWhole, string expected, string? warning)
    {
        var options = new ReadOptions { AllComponents = isWhole, LargestComponent = !isWhole };
        var file = Splits(Npz("train_mask 6 110000; test_mask 6 001110"), "0 1\n1 3\n4 5", options);
        Assert.Equal(expected, Describe(file.Splits));
        Assert.Equal(warning is null ? 0 : 1, file.Warnings.Count(text => text.Contains(warning ?? "")));
    }

    /// <summary>The sixth node has no label.</summary>
    [Theory]
    [InlineData("0 1 2 3 4 5", "1\n2", "4\n3")]
    [InlineData("0 1 2 3 4 5", "0\n1\n2", "0\n4\n3")]
    [InlineData("0 1 2 3 4 5", "train_idx\n1.0\n2.0", ",0\n0,4\n1,3")]
    [InlineData("0 1 2 3 4 5", "[1, 2]", "3 4")]
    [InlineData("0 1 2 3 4 5", "node,class\n1,b\n2,a", "node,class\n3,b\n4,a")]
    [InlineData("0 1 2 3 4 5", "0\n1\n1\n0\n0\n0", "False\nFalse\nFalse\nTrue\nTrue\nFalse")]
    [InlineData("1 2 3 4 5 6", "2\n3", "4\n5")]
    [InlineData("1 2 3 4 5 6", "1\n2", "3\n4\n0", "1 2||0 3 4")]
    [InlineData("10 20 30 40 50 60", "20\n30", "40\n50")]
    [InlineData("10 20 30 40 50 60", "2\n3", "4\n5\n6")]
    [InlineData("a b c d e f", "train\nb\nc", "test\nd\ne")]
    public void A_file_for_each_set_lists_names_or_positions(string nodes, string train, string test, string split = "1 2||3 4") =>
        Assert.Equal(split, Describe(Lists(nodes, nodes, train, test).Splits));

    [Theory]
    [InlineData("10 20 30 40 50 60", "2\n3", "4\n5", "train: the split could count the nodes from 0 or from 1")]
    [InlineData("10 20 30 40 50 60", "0\n3", "4\n6", "test:2: 6 is no position from 0 to 5")]
    [InlineData("0 1 2 3 4 5", "1\n2", "3\n2", "test:2: the node '2' is both a training node and a test node")]
    [InlineData("a b c d e f", "a\nb", "c\nD", "test:2: the graph has no node 'D'")]
    public void Doubtful_or_wrong_lists_are_refused(string nodes, string train, string test, string message) =>
        Assert.StartsWith(message, Assert.Throws<BadInputException>(() => Lists(nodes, nodes, train, test)).Message);

    [Theory]
    [InlineData("0\n1", "2\n3")]
    [InlineData("1\n1\n0\n0\n0\n0", "0\n0\n1\n1\n0\n0")]
    public void Where_the_labels_have_another_order_than_the_nodes_the_user_says_which(string train, string test)
    {
        GraphFile By(NodeOrdering? order) => Lists("10 20 30 40 50 60", "60 50 40 30 20 10", train, test, order);
        var doubt = Assert.Throws<BadInputException>(() => By(null)).Message;
        Assert.Contains("the rows of the labels file (`node-order: labels`), or the nodes' numbers (`node-order: numbers`)", doubt);
        Assert.Equal("4 5||2 3", Describe(By(NodeOrdering.Labels).Splits));
        Assert.Equal("0 1||2 3", Describe(By(NodeOrdering.Numbers).Splits));
    }

    [Fact]
    public void Where_a_file_lists_its_numbered_nodes_out_of_order_the_user_says_which()
    {
        const string Gml = "graph [ node [ id 1 ] node [ id 0 ] edge [ source 0 target 1 ] ]";
        File.WriteAllText(path, "class\na\nb");
        var options = new ReadOptions { LabelsFile = path };
        Assert.Contains("(`node-order: numbers`), or the order of g.txt (`node-order: graph`)", Refusal(Gml, options));
        Assert.Equal(["a", "b"], Read(Gml, options with { NodeOrder = NodeOrdering.Graph }).Graph.Labels);
        Assert.Equal(["b", "a"], Read(Gml, options with { NodeOrder = NodeOrdering.Numbers }).Graph.Labels);
    }

    [Fact]
    public void A_name_is_also_a_column_of_the_labels()
    {
        File.WriteAllText(path, "node,class,one,two\na,x,train,test\nb,y,test,train");
        var raw = GraphFile.Parse(new SourceFile("g.txt", Utf8("a b")), new() { LabelsFile = path });
        Assert.Equal("1||0", Describe(GraphAssembly.Finish(raw, () => SplitFile.Named(raw, "two")).Splits));
    }

    [Fact]
    public void The_public_reader_goes_by_the_names_of_a_graph()
    {
        var graph = new Graphs.Graph(3, [new(0, 1), new(1, 2)], ["x", "y", "z"], ["a", "a", "a"]);
        File.WriteAllText(path, "z,train\nx,test");
        Assert.Equal("2||0", Describe(SplitFile.Read(path, graph)));
    }

    private static string Describe(IEnumerable<NodeSplit> splits) =>
        string.Join(", ", splits.Select(s => $"{Listed(s.Train)}|{Listed(s.Validation)}|{Listed(s.Test)}"));

    private static string Listed(IEnumerable<int> nodes) => string.Join(' ', nodes);

    private static byte[] Digits(string text) => [.. text.Select(digit => (byte)(digit - '0'))];

    /// <summary>Each array is given as its name, its shape and its digits.</summary>
    private static byte[] Npz(string arrays) =>
        BinaryLayouts.Zip([
            .. arrays
                .Split("; ")
                .Select(array => array.Split(' '))
                .Select(parts => ($"{parts[0]}.npy", BinaryLayouts.Npy("|b1", parts[1], Digits(parts[2])))),
        ]);

    /// <summary>On a path of these nodes, with a table of labels in that other order.</summary>
    private GraphFile Lists(string nodes, string rows, string train, string test, NodeOrdering? order = null)
    {
        var names = nodes.Split(' ');
        var edges = string.Concat(names.Zip(names.Skip(1), (from, to) => $"{from} {to}\n"));
        var labels = rows.Split(' ').Select((node, row) => $"{node},{(row == 5 && order is null ? "NA" : "xy"[row % 2])}\n");
        File.WriteAllText(path, string.Concat(labels));
        var raw = GraphFile.Parse(new SourceFile("g.txt", Utf8(edges)), new() { LabelsFile = path, NodeOrder = order });
        (NodeSet, SourceFile)[] files = [(NodeSet.Train, new("train", Utf8(train))), (NodeSet.Test, new("test", Utf8(test)))];
        return GraphAssembly.Finish(raw, () => [SplitLists.FromFiles(raw, files)]);
    }

    private GraphFile Splits(byte[] bytes, string edges = Ring, ReadOptions? options = null)
    {
        File.WriteAllText(path, Labels);
        var raw = GraphFile.Parse(new SourceFile("g.txt", Utf8(edges)), (options ?? new()) with { LabelsFile = path });
        return GraphAssembly.Finish(raw, () => SplitFile.Parse(raw, new SourceFile("s", bytes)));
    }
}
