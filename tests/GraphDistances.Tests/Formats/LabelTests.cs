using GraphDistances.Formats;
using GraphDistances.Tests.Formats.RandomFiles;
using static GraphDistances.Tests.Formats.Reading;

namespace GraphDistances.Tests.Formats;

public sealed class LabelTests : IDisposable
{
    private const string Triangle = "1 2\n2 3\n3 1";
    private const string Ring = "1 2\n2 3\n3 4\n4 5\n5 1";
    private const string Gaps = "0 1\n1 3\n3 5";
    private const string Nameless = "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0";

    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Theory]
    [InlineData("Id,Label,modularity_class\n1,Ann,0\n2,Bob,0\n3,Cy,1", "modularity_class", "0 0 1")]
    [InlineData("Id,Label,modularity_class\n1,Ann,0\n2,Bob,0\n3,Cy,1", null, "0 0 1")]
    [InlineData("id,label,x,y\n1,a,0.5,0.5\n2,a,1.5,0.1\n3,b,2,0.2", null, "a a b")]
    [InlineData(",node,club\n0,1,x\n1,2,x\n2,3,y", null, "x x y")]
    [InlineData(",node,club\n1,3,x\n2,2,x\n3,1,y", null, "y x x")]
    [InlineData("club,node\nx,1\nx,2\ny,3", null, "x x y")]
    [InlineData("1 30 x\n2 40 x\n3 50 y", "3", "x x y")]
    [InlineData("node,wet,dry\n1,1,0\n2,0,1\n3,1,0", null, "wet dry wet")]
    [InlineData("wet,dry\n1,0\n0,1\n1,0", null, "wet dry wet")]
    [InlineData("1,0\n0,1\n1,0", null, "1 2 1")]
    [InlineData("1 0\n0 0\n0 1", null, "1  2")]
    [InlineData("wet dry bog\n1 0 1\n0 1 0\n1 0 0", null, " dry wet")]
    [InlineData("node,wet,dry\n1,1,0\n2,0,1\n3,0,0", null, "wet dry ")]
    [InlineData("3,1,2\nx,y,y", null, "y y x")]
    [InlineData("class\nx\nNA\ny", null, "x  y")]
    [InlineData("3 1\n1 2", null, "2  1")]
    [InlineData("1,1\n2,1.0\n3,2", null, "1 1 2")]
    [InlineData("*Partition club\n*Vertices 3\n1\n1\n2", null, "1 1 2")]
    [InlineData("Mr Hi\nMr Hi\nThe Officer", null, "Mr Hi Mr Hi The Officer")]
    public void A_labels_file_is_understood(string text, string? column, string expected) =>
        Assert.Equal(expected, string.Join(' ', Read(Triangle, Saved(Utf8(text)) with { Labels = column }).Graph.Labels));

    [Theory]
    [InlineData("1,x\n2,x\n003,y", "'003' is not a node")]
    [InlineData("node,class\n001,x\n2,x\n3,y", "'001' is not a node")]
    [InlineData("001,x\n2,x\n3,y", "'001' is not a node")]
    [InlineData(",node,class\n1,3,x\n2,2,x\n3,10,y", "'10' is not a node")]
    [InlineData("0,x\n1,x\n2,y", "counts from 0")]
    [InlineData("1,x\n2,x\n1,y", "line 1")]
    [InlineData("x\ny", "2 entries for 3 nodes")]
    [InlineData("class\nx\ny", "2 entries for 3 nodes")]
    [InlineData("0\n1\n1\n0", "Line 1 may be a header")]
    [InlineData("node,rich,tall\n1,1,0\n2,0,1\n3,1,1", "which column")]
    [InlineData("node,age,town\n1,30,x\n2,40,y", "which column")]
    [InlineData("Id,Label,degree\n1,Ann,2\n2,Bob,2\n3,Cy,2", "which column")]
    [InlineData(",rank,class\n1,3,x\n2,1,x\n3,2,y", "Call their column 'node'")]
    [InlineData("", "it has no labels")]
    [InlineData("node,class\n", "it has no labels")]
    public void A_bad_labels_file_is_refused(string text, string cause) =>
        Assert.Contains(cause, Refusal(Triangle, Saved(Utf8(text))));

    [Theory]
    [InlineData("Wet")]
    [InlineData("wet.")]
    [InlineData("ｗｅｔ")]
    public void Classes_that_look_alike_are_asked_about(string other)
    {
        var options = Saved(Utf8($"1,wet\n2,{other}\n3,dry"));
        Assert.Contains($"'wet' and '{other}' could be one class or two", Refusal(Triangle, options));
        Assert.Equal(["wet", "wet", "dry"], Read(Triangle, options with { MergeLookalikeClasses = true }).Graph.Labels);
        Assert.Equal(["wet", other, "dry"], Read(Triangle, options with { MergeLookalikeClasses = false }).Graph.Labels);
    }

    [Theory]
    [InlineData(Gaps, "a\nb\nb\na\nb\na", null, "a|b|a|a")]
    [InlineData(Gaps, "a\nb\nb\na\n\n", null, "a|b|b|a")]
    [InlineData(Gaps, "a\nb\n\na\n\na", null, "a|b|a|a")]
    [InlineData(Gaps, "class\na\n\nb\na\nb\nb", null, "a||a|b")]
    [InlineData(Gaps, "1\n2\n2\n1\n2\n1\n2\n2", null, "1|2|1|1")]
    [InlineData(Gaps, "0\n1\n1\n0\n1\n0\n1", null, "Line 1 may be a header")]
    [InlineData(Gaps, "class\n-\n1\n1\n0\n1\n0\n1", null, "Line 2 may be a header")]
    [InlineData(Gaps, "class,note\n0,x\n1,y\n0,x\n1,y", null, "no row names a node")]
    [InlineData(Gaps, "0\n1\n０\n1", null, "could be one class or two")]
    [InlineData(Gaps, "node,class\n0,a\n#REF!,b\n3,b\n5,a", null, ":3: '#REF!' is not a node")]
    [InlineData(Gaps, "0\n1\n1\n0\n1\n0\n1", 0, "0|1|0|0")]
    [InlineData(Gaps, "a\n\nb\n\nb\na", null, ":2: this empty place")]
    [InlineData(Gaps, "a\nb\nb\na\nb", null, "5 entries for 4 nodes")]
    [InlineData(Triangle, "a\nb\nb\na", null, "`count-from: 0` or `count-from: 1`")]
    [InlineData(Triangle, "a\nb\nb\na", 0, "b|b|a")]
    [InlineData(Triangle, "a\nb\nb\na", 1, "a|b|b")]
    [InlineData(Triangle, "a\nb\nb", 0, "3 entries for 3 nodes")]
    [InlineData(Ring, "\na\n\nb\n\n", null, "|a||b|")]
    [InlineData(Ring, "a,,b,a,", null, "a||b|a|")]
    [InlineData(Ring, "5,4,3,2,1\na,,b,a,", null, "|a|b||a")]
    [InlineData("a #b\nc #b", "#node,class\na,x\n#b,y\n#c,y", null, "x|y|")]
    [InlineData(Triangle, "node,class,remark\n1,a,\"one\n\n2,b\"\n3,b,", null, "a||b")]
    [InlineData(Ring, "1 3 4\n2 5", null, "1|2|1|1|2")]
    [InlineData(Ring, "Found by Louvain\n[3, 1, 4]\n[4, 2, 5]\n[2, 1]", null, "||1||2")]
    [InlineData(Ring, "north,1,3,4\nsouth,2,5", null, "1|2|1|1|2")]
    [InlineData(Ring, "0: 1 3 4\n1: 2 5", null, "1|2|1|1|2")]
    [InlineData(Ring, "1 3 4 5\n2 1", null, "with a member or with its own number")]
    [InlineData(Ring, "1 1\n2 1 2\n3 2\n4 2\n5 1", null, "1||2|2|1")]
    [InlineData(Ring, "{\"1\": 0, \"2\": 1}", null, "this is JSON")]
    [InlineData(Nameless, "1 a\n2 b", null, "from 0 or from 1")]
    [InlineData(Nameless, "1 a\n2 b", 0, "|a|b|")]
    [InlineData(Nameless, "1 a\n2 b", 1, "a|b||")]
    [InlineData(Nameless, "0 a\n2 b", null, "a||b|")]
    [InlineData(Nameless, "0,1\n1,a\n2,b", null, "--count-from 0")]
    [InlineData(Nameless, "4 a\n2 b", null, "|b||a")]
    [InlineData(Nameless, "0 a\n4 b\n1 a", null, "is not a node")]
    public void Labels_follow_the_range_of_the_numbers(string graph, string labels, int? countFrom, string expected)
    {
        var options = Saved(Utf8(labels)) with { CountFrom = countFrom };
        if (expected.Contains('|'))
        {
            Assert.Equal(expected, string.Join('|', Read(graph, options).Graph.Labels));
        }
        else
        {
            Assert.Contains(expected, Refusal(graph, options));
        }
    }

    [Theory]
    [InlineData("0|1|2|-1|-1.0", null, "0|1|2||")]
    [InlineData("1|2|-1|1|2", null, "1|2||1|2")]
    [InlineData("+1|-1|+1|-1|N/A", null, "+1|-1|+1|-1|")]
    [InlineData("-1|1|2|2|2", "[]", "-1|1|2|2|2")]
    [InlineData("0|1|-100|0|1", null, "0|1||0|1")]
    [InlineData("0|100|-100|0|100", "[]", "0|100|-100|0|100")]
    [InlineData("1|2|−1|1|2", null, "1|2||1|2")]
    [InlineData("a|b|(none)|Not available|no_label", null, "a|b|||")]
    [InlineData("-2|-1|1|1|1", null, "-2|-1|1|1|1")]
    [InlineData("0|1|-1|0|1", "-1", "0|1||0|1")]
    [InlineData("a|b|Unknown|null|?", null, "a|b|||")]
    [InlineData("a|b|unknown|NA|a", "[]", "a|b|unknown||a")]
    [InlineData("a|b|999.0|N/A|a", "999", "a|b|||a")]
    [InlineData("some|None|some|None|some", null, "some|None|some|None|some")]
    [InlineData("+|-|0|+|-", null, "+|-|0|+|-")]
    [InlineData("Na|Cl|K|Na|NA", null, "Na|Cl|K|Na|")]
    [InlineData("1|2|1 2|2;3|[1, 2]", null, "1|2|||")]
    [InlineData("1 2|2 3|1 3|1 2|2 3", null, "||||")]
    [InlineData("Mr Hi|Officer|Mr Hi;Officer|Mr Hi|Officer", null, "Mr Hi|Officer||Mr Hi|Officer")]
    [InlineData("red|wine|red wine|red|wine", "[]", "red|wine|red wine|red|wine")]
    [InlineData("1,0|2,0|1,0|2,0|1,0", null, "1,0|2,0|1,0|2,0|1,0")]
    public void Only_a_class_is_a_class(string labels, string? missing, string expected)
    {
        var rows = labels.Split('|').Select((label, at) => $"{at + 1},\"{label}\"\n");
        var stated = missing?.Split("[]", StringSplitOptions.RemoveEmptyEntries);
        var options = Saved(Utf8(string.Concat(rows))) with { MissingLabels = stated };
        Assert.Equal(expected, string.Join('|', Read(Ring, options).Graph.Labels));
    }

    [Theory]
    [InlineData("0|1|-1|1|N/A", "-1", "0|1||1|", "0|1|-1|1|")]
    [InlineData("mild|None|severe|unknown|mild", "None", "mild||severe||mild", "mild|None|severe||mild")]
    [InlineData("EU|NA|AS|NaN|EU", "NA", "EU||AS||EU", "EU|NA|AS||EU")]
    [InlineData("red|wine|red wine|red|red", "red wine", "red|wine||red|red", "red|wine|red wine|red|red")]
    public void A_label_that_could_be_a_class_or_none_is_asked_about(string labels, string label, string without, string with)
    {
        var options = Saved(Utf8(string.Concat(labels.Split('|').Select((one, at) => $"{at + 1},{one}\n"))));
        Assert.Contains($"the label '{label}' could mean", Refusal(Ring, options));
        Assert.Equal(without, string.Join('|', Read(Ring, options with { MissingLabels = [label] }).Graph.Labels));
        Assert.Equal(with, string.Join('|', Read(Ring, options with { NotMissing = [label] }).Graph.Labels));
    }

    [Fact]
    public void The_summary_names_the_classes() =>
        Assert.EndsWith("'N/A' read as no label; classes '1' (3), '0' (1)", Read(Ring, Saved(Utf8("0\n1\n1\n1\nN/A"))).Summary);

    [Fact]
    public void A_class_for_each_node_is_an_error()
    {
        Assert.Contains("5 classes of 5 nodes", Refusal(Ring, Saved(Utf8("Id,Label\n1,a\n2,b\n3,c\n4,d\n5,e"))));
        var gml = TextLayouts.Gml(new Sample(SeededRandom.For(1, "names", "graph")));
        Assert.Contains("names or measurements", Refusal(gml, new() { Labels = "label" }));
    }

    [Fact]
    public void A_renamed_node_is_also_known_by_its_id() =>
        Assert.Equal(["x", "y"], Read("*Vertices 2\n1 a\n2 b\n*Edges\n1 2", Saved(Utf8("id,class\n2,y\n1,x"))).Graph.Labels);

    [Fact]
    public void Labels_come_from_arrays_of_text_or_one_hot()
    {
        Assert.Equal(["a", "b", "a"], Read(Triangle, Saved(BinaryLayouts.Npy("|S1", "3,", Utf8("aba")))).Graph.Labels);
        Assert.Equal(["2", "1", "2"], Read(Triangle, Saved(BinaryLayouts.Npy("|u1", "3, 2", [0, 1, 1, 0, 0, 1]))).Graph.Labels);
        var overlapping = Read(Triangle, Saved(BinaryLayouts.Npy("|u1", "3, 2", [1, 1, 1, 0, 0, 1])));
        Assert.Equal([null, "1", "2"], overlapping.Graph.Labels);
        Assert.Contains("'1 2' read as no label", overlapping.Summary);
        Assert.Contains("it holds 2", Refusal(Triangle, Saved(BinaryLayouts.Npy("|u1", "3, 2", [1, 1, 2, 0, 3, 1]))));
        Assert.Contains("truncated", Refusal(Triangle, Saved(BinaryLayouts.Npy("|u1", "4,", [1, 1, 2]))));
    }

    [Fact]
    public void Labels_beside_an_array_of_edges_count_its_isolated_nodes()
    {
        var graph = BinaryLayouts.Zip(
            ("edge_index.npy", BinaryLayouts.Npy("|u1", "2, 4", [0, 2, 2, 3, 2, 0, 3, 2])),
            ("y.npy", BinaryLayouts.Npy("|u1", "5,", [0, 9, 1, 0, 9])),
            ("train_masks.npy", BinaryLayouts.Npy("|b1", "5, 5", new byte[25]))
        );
        Assert.Equal(["0", "1", "0"], Read(graph, new() { Labels = "y" }).Graph.Labels);
        Assert.Contains("Choose from: edge_index (2×4), y (5×1)", Refusal(graph, new() { Labels = "z" }));
    }

    [Theory]
    [InlineData("x", 3)]
    [InlineData("X", 2)]
    public void Only_the_small_x_means_features(string square, int nodes)
    {
        var graph = BinaryLayouts.Zip(
            ("edge_index.npy", BinaryLayouts.Npy("|u1", "2, 3", [0, 1, 2, 1, 2, 0])),
            ($"{square}.npy", BinaryLayouts.Npy("|u1", "2, 2", [0, 1, 1, 0]))
        );
        Assert.Equal(nodes, Read(graph, new()).Graph.NodeCount);
    }

    [Fact]
    public void One_workbook_may_hold_the_edges_and_the_labels()
    {
        var book = BinaryLayouts.Workbook(
            (
                "Nodes",
                [
                    ["Id", "Club"],
                    ["b", "y"],
                    ["a", "x"],
                ]
            ),
            (
                "Edges",
                [
                    ["Source", "Target"],
                    ["a", "b"],
                ]
            )
        );
        Assert.Equal(["x", "y"], Read(book, Saved(book)).Graph.Labels);
    }

    private ReadOptions Saved(byte[] labels)
    {
        File.WriteAllBytes(path, labels);
        return new() { LabelsFile = path };
    }
}
