using static GraphDistances.Tests.Formats.Reading;

namespace GraphDistances.Tests.Formats;

/// <summary>A table is a matrix or an edge list on evidence, and all that is not used is named.</summary>
public class TableTests
{
    [Theory]
    [InlineData(
        "Karate club\n4 9\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n2 1\n3 1\n4 1",
        "1-2 1 1-3 1 1-4 1 2-3 1 2-4 1 3-4 1",
        "counts on line 2 checked"
    )]
    [InlineData("\t0\t1\n0\t5\t6\n1\t6\t7\n2\t5\t7", "5-6 1 5-7 1 6-7 1", "row numbers in column 1 skipped")]
    [InlineData("X,u,v,weight\n0,1,2,5\n1,1,3,6\n2,1,4,7\n3,2,5,8", "1-2 5 1-3 6 1-4 7 2-5 8", "row numbers in 'X' skipped")]
    [InlineData("from,to,weight,note\na,b,2,old\nb,c,3,new\nTotal,,5", "a-b 2 b-c 3", "total on line 4 skipped; ignored 'note'")]
    [InlineData("  (0, 1)\t2.0\n  (1, 2)\t3.0", "0-1 2 1-2 3", "brackets round the pairs skipped")]
    [InlineData("     [,1] [,2]\n[1,]    1    2\n[2,]    1    3\n[3,]    1    4", "1-2 1 1-3 1 1-4 1", "R's numbers")]
    [InlineData("a,0,1,5,3,9\nb,1,0,,,4\nc,5,,0,,\nd,3,,,0,\ne,9,4,,,0", "a-b 1 a-c 5 a-d 3 a-e 9 b-e 4", "matrix")]
    [InlineData("  a b c\nb 1\nc 2 3\nd 4 5 6", "a-b 1 a-c 2 a-d 4 b-c 3 b-d 5 c-d 6", "one half given")]
    [InlineData("0 1 2 3\n0 4 5\n0 6\n0", "1-2 1 1-3 2 1-4 3 2-3 4 2-4 5 3-4 6", "one half given")]
    [InlineData("one,other,weight\n-,-,kg\n1,2,5\n1,3,6", "1-2 5 1-3 6", "line 1 taken as the header; title on line 2 skipped")]
    [InlineData("c,b,a,\n2,1,0,a\n3,0,1,b\n0,3,2,c", "a-b 1 a-c 2 b-c 3", "matrix")]
    public void Is_read_and_accounted_for(string text, string expected, string note)
    {
        var file = Read(text);
        Assert.Equal(expected, Describe(file));
        Assert.Contains(note, file.Summary);
    }

    [Theory]
    [InlineData("4 3\n1 2\n2 3\n2 4", "could be the counts of nodes and edges, or an edge")]
    [InlineData("4 9\n1 2\n2 3\n2 4", "does not fit the 3 edges")]
    [InlineData("9 3\n1 2 0.5\n2 3 1\n2 4 1", "5 of the nodes that this line counts have no edge")]
    [InlineData("0,1,2\n1,2,0.5\n2,3,1.5\n3,1,2.5", "the header that pandas makes up")]
    [InlineData("1 7 8\n2 8 9\n3 9 7\n4 7 6\n5 6 8", "--source-column 2 --target-column 3")]
    [InlineData("1 0 5\n6 4 2\n3 4 6\n1 5 6\n1 2 5\n3 0 8", "or --source-column 1 --target-column 2")]
    [InlineData("2000 1 2\n2020 2 3\n2020 3 1\n2040 3 4", "Use --source-column 2 --target-column 3")]
    [InlineData("1 2 1136070000\n2 3 1136070001\n3 4 1136070002\n1 3 1136070009", "Unix times")]
    [InlineData("from,to,%\na,b,5\na,c,6", "'%' holds numbers")]
    [InlineData("a x\nb x\nc y\nd y", "a list of labels")]
    [InlineData("1 binds 4\n2 binds 4\n2 binds 5", "SIF")]
    [InlineData("# 0\n2 3\n3 9\n# 1\n2 1", "LGL")]
    [InlineData("1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3", "an adjacency list")]
    [InlineData("0 2\n1 {}\n2 {}\n1 1\n2 {}", "an adjacency list")]
    [InlineData("1 a\n2 b\n#\n1 2", "TGF")]
    [InlineData("graph g {\na -- b\n}", "DOT")]
    [InlineData("{\"nodes\": []}", "JSON")]
    public void Is_refused_with_its_cause(string text, string cause) => Assert.Contains(cause, Refusal(text));

    [Fact]
    public void The_options_name_the_ends_by_title_or_by_number()
    {
        const string Trade = "year,seller,buyer,weight\n1990,a,b,2\n1991,b,c,3";
        Assert.Equal("a-b 2 b-c 3", Describe(Read(Trade, new() { SourceColumn = "Seller", TargetColumn = "3" })));
        Assert.Contains("Choose from: year, seller", Refusal(Trade, new() { SourceColumn = "from", TargetColumn = "3" }));
        Assert.Contains("Give both", Refusal(Trade, new() { SourceColumn = "seller" }));
    }
}
