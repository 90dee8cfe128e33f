using GraphDistances.Formats;
using GraphDistances.Tests.Formats.RandomFiles;
using static GraphDistances.Tests.Formats.Reading;

namespace GraphDistances.Tests.Formats;

/// <summary>A doubt is refused with its option, either answer gives its graph, and a clean file needs no answer.</summary>
public class DoubtTests
{
    private const string Nodes = """<node id="a"/><node id="b"/>""";
    private const string Edge = """<edge source="a" target="b"/>""";

    private static readonly Dictionary<string, (ReadOptions One, ReadOptions Other)> Answers = new()
    {
        ["--lookalike-nodes"] = (new() { MergeLookalikeNodes = true }, new() { MergeLookalikeNodes = false }),
        ["--missing-ends"] = (new() { SkipMissingEnds = true }, new() { SkipMissingEnds = false }),
        ["--totals"] = (new() { SkipTotals = true }, new() { SkipTotals = false }),
        ["--header"] = (new() { Header = true }, new() { Header = false }),
        ["--sum-repeated"] = (new() { SumRepeated = true }, new() { KeepCheapest = true }),
        ["--weights"] = (new() { Weights = WeightMeaning.Costs }, new() { Weights = WeightMeaning.Affinities }),
        ["--weight-from"] = (new() { WeightFrom = "label" }, new() { WeightFrom = "none" }),
        ["--source-column"] = (new() { SourceColumn = "2", TargetColumn = "3" }, new() { SourceColumn = "1", TargetColumn = "2" }),
    };

    [Theory]
    [InlineData("Ann,b\nb,c\nc,ann", "--lookalike-nodes", "Ann-b 1 Ann-c 1 b-c 1", "Ann-b 1 b-c 1 c-ann 1")]
    [InlineData("St. X,b\nb,St_X", "--lookalike-nodes", "St. X-b 1", "St. X-b 1 b-St_X 1")]
    [InlineData("07,8\n8,9\n9,7", "--lookalike-nodes", "07-8 1 07-9 1 8-9 1", "07-8 1 7-9 1 8-9 1")]
    [InlineData("from,to\na,b\nb,NA", "--missing-ends", "a-b 1", "a-b 1 b-NA 1")]
    [InlineData("from,to\n1.0,2\nnan,2", "--missing-ends", "1.0-2 1", "1.0-2 1 2-nan 1")]
    [InlineData("from,to\na,b\n#REF!,b", "--missing-ends", "a-b 1", "a-b 1 b-#REF! 1")]
    [InlineData(",a,b,Mean\na,0,4,2\nb,4,0,2\nMean,2,2,2", "--totals", "a-b 4", "a-b 4 a-Mean 2 b-Mean 2 Mean-Mean 2")]
    [InlineData(",All,a,b\nAll,8,4,4\na,4,0,4\nb,4,4,0", "--totals", "a-b 4", "All-All 8 All-a 4 All-b 4 a-b 4")]
    [InlineData("0,1,2\n1,2,5\n2,3,1", "--header", "1-2 5 2-3 1", "0-1 2 1-2 5 2-3 1")]
    [InlineData("0,1\n1,2\n1,3", "--header", "1-2 1 1-3 1", "0-1 1 1-2 1 1-3 1")]
    [InlineData("0 1\n0 2\n2 0\n1 2\n2 1", "--header", "0-2 1 1-2 1", "0-1 1 0-2 1 1-2 1")]
    [InlineData("source,target,key\na,b,0\na,b,1", "--sum-repeated", "a-b 2", "a-b 1")]
    [InlineData("% sym positive\n1 2\n1 2", "--sum-repeated", "1-2 2", "1-2 1")]
    [InlineData($"<graphml><graph>{Nodes}{Edge}{Edge}</graph></graphml>", "--sum-repeated", "a-b 2", "a-b 1")]
    [InlineData(
        "graph [ multigraph 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]",
        "--sum-repeated",
        "1-2 2",
        "1-2 1"
    )]
    [InlineData(",a,b,c\na,,,\nb,10,,\nc,10,20,", "--weights", "a-b 0.1 a-c 0.1 b-c 0.05", "a-b 10 a-c 10 b-c 20")]
    [InlineData("from,to,label\na,b,True\nb,c,True\na,c,False", "--weight-from", "a-b 1 b-c 1", "a-b 1 a-c 1 b-c 1")]
    [InlineData("from,to,weight,label\na,b,1,1\nb,c,1,1\na,c,1,0", "--weight-from", "a-b 1 b-c 1", "a-b 1 a-c 1 b-c 1")]
    [InlineData("a b {'label': 3}\nb c {'label': 2}", "--weight-from", "a-b 3 b-c 2", "a-b 1 b-c 1")]
    [InlineData("1,7,4\n2,7,5\n3,7,6", "--source-column", "4-7 1 5-7 1 6-7 1", "1-7 4 2-7 5 3-7 6")]
    public void A_doubt_is_asked_about_and_either_answer_is_followed(string text, string option, string one, string other)
    {
        Assert.Contains(option, Refusal(text));
        Assert.Equal(one, Describe(Read(text, Answers[option].One)));
        Assert.Equal(other, Describe(Read(text, Answers[option].Other)));
    }

    [Theory]
    [InlineData("0,1\n1,2\n2,3\n3,4", 5)]
    [InlineData("0,1\n0,2\n1,2\n2,3", 4)]
    [InlineData("0 1 2\n1 2 5\n2 3 1\n3 0 1", 4)]
    [InlineData("C,C++\nC++,C#\nC#,A-\nA-,A", 5)]
    [InlineData("n1_11,n11_1\nn11_1,Na", 3)]
    [InlineData("from,to,weight,year,label\na,b,1,1990,x\nb,c,2,1991,7", 3)]
    [InlineData("graph [ node [ id 1 label \"a\" ] node [ id 2 label \"A\" ] edge [ source 1 target 2 ] ]", 2)]
    [InlineData(",a,all,b,c\na,0,1,0,0\nall,1,0,1,0\nb,0,1,0,1\nc,0,0,1,0", 4)]
    [InlineData("0 .5 .5 .5\n.5 0 .5 .5\n.5 .5 0 .5\n.5 .5 .5 0", 4)]
    [InlineData("0 .9 .1 .2\n.9 0 .2 .1\n.1 .2 0 .8\n.2 .1 .8 0", 4)]
    public void A_clean_file_needs_no_answer(string text, int nodes) => Assert.Equal(nodes, Read(text).Graph.NodeCount);

    [Theory]
    [InlineData("from,to,cost\n1,2,0\n2,3,1\n1,3,4", null)]
    [InlineData("1 2 0\n2 3 1\n1 3 4", GraphFormat.Edges)]
    [InlineData("%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 0\n2 1 0\n3 2 1\n3 1 4", null)]
    [InlineData("inf 0 4\n0 inf 1\n4 1 inf", GraphFormat.Matrix)]
    public void A_cost_of_0_is_refused_unless_it_means_no_edge(string text, GraphFormat? format)
    {
        var options = new ReadOptions { Weights = WeightMeaning.Costs, Format = format };
        Assert.Contains("has the cost 0, and a cost must be positive. If the step is free, give it a tiny", Refusal(text, options));
        Assert.Equal("1-3 0.25 2-3 1", Describe(Read(text, options with { DropZeroCosts = true })));
    }

    /// <summary>One missing value makes pandas write its whole column with decimals.</summary>
    [Fact]
    public void Without_the_missing_ends_all_nodes_are_whole_numbers() =>
        Assert.Equal("1-2 1 2-3 1", Describe(Read("from,to\n1,2.0\n2,3.0\n3,", new ReadOptions { SkipMissingEnds = true })));

    [Fact]
    public void A_cost_of_0_that_SciPy_stored_is_refused()
    {
        static (string, byte[]) Part(string name, params byte[] values) =>
            ($"{name}.npy", BinaryLayouts.Npy("|u1", $"{values.Length},", values));
        var file = BinaryLayouts.Zip(Part("shape", 3, 3), Part("row", 0, 1), Part("col", 1, 2), Part("data", 0, 1));
        Assert.Contains("1–2 has the cost 0", Refusal(file, new() { Weights = WeightMeaning.Costs }));
    }

    [Theory]
    [InlineData("to_id,from_id", "b-a 1 c-b 1 a-c 1", "from 'from_id' to 'to_id'")]
    [InlineData("EndStation,StartStation", "b-a 1 c-b 1 a-c 1", "from 'StartStation' to 'EndStation'")]
    [InlineData("receiver,sender", "b-a 1 c-b 1 a-c 1", "from 'sender' to 'receiver'")]
    [InlineData("from_id,to_id", "a-b 1 b-c 1 c-a 1", "from 'from_id' to 'to_id'")]
    [InlineData("tail,head", "a-b 1 b-c 1 c-a 1", "from 'tail' to 'head'")]
    [InlineData("", "a-b 1 b-c 1 c-a 1", "from column 1 to column 2")]
    public void The_names_of_the_ends_say_which_is_the_source(string header, string arcs, string summary)
    {
        var file = Read($"{header}\na,b\nb,c\nc,a", new ReadOptions { Directed = true });
        Assert.Equal(arcs.Split(' ').Order(), Describe(file).Split(' ').Order());
        Assert.Contains(summary, file.Summary);
    }
}
