using System.Text;
using GraphDistances.Formats;
using static GraphDistances.Tests.Formats.Reading;

namespace GraphDistances.Tests.Formats;

/// <summary>Text as people really save it reads like a clean file, or is refused with the cause.</summary>
public sealed class TextTests : IDisposable
{
    private const string Edges = "source,target,weight\nann,bob,0.5\nbob,cy,2\ncy,dé,1.25\n";
    private const string Labels = "node,class\nann,x\nbob,x\ncy,\ndé,y\n";
    private const string Expected = "ann-bob 0.5 bob-cy 2 cy-dé 1.25";

    private static readonly Dictionary<string, Func<string, byte[]>> Variants = new()
    {
        ["BOM"] = text => [0xEF, 0xBB, 0xBF, .. Utf8(text)],
        ["CRLF"] = text => Utf8(text.Replace("\n", "\r\n")),
        ["CR"] = text => Utf8(text.Replace('\n', '\r')),
        ["UTF-16"] = text => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text.Replace(',', '\t'))],
        ["UTF-16, big-endian"] = text => [0xFE, 0xFF, .. Encoding.BigEndianUnicode.GetBytes(text)],
        ["capitals"] = text => Utf8(text[..text.IndexOf('\n')].ToUpperInvariant() + text[text.IndexOf('\n')..]),
        ["blank rows"] = text => Utf8("\n" + text.Replace("\n", "\n\n,,\n")),
        ["title"] = text => Utf8("Our club, spring 2024\n" + text),
        ["title without header"] = text => Utf8("Our club\n" + text[(text.IndexOf('\n') + 1)..]),
        ["trailing separators"] = text => Utf8(text.Replace("\n", ",,\n")),
        ["decimal commas"] = text => Utf8(text.Replace(',', ';').Replace('.', ',')),
        ["decimal commas and spaces"] = text => Utf8(text.Replace(',', ' ').Replace('.', ',')),
        ["sep line"] = text => Utf8("sep=|\n" + text.Replace(',', '|')),
        ["quotes and padding"] = text =>
            Utf8(
                string.Join(
                    '\n',
                    text.TrimEnd().Split('\n').Select(line => string.Join(" , ", line.Split(',').Select(field => $"\"{field}\"")))
                )
            ),
        ["spacer column"] = text => Utf8(text.Replace(",", ",,")),
        ["combining accent"] = text => Utf8(text.Replace("é", "e\u0301")),
        ["margin"] = text => Utf8("," + text.Replace("\n", "\n,")),
    };

    private readonly string labelsFile = Path.GetTempFileName();

    public static TheoryData<string> VariantNames => [.. Variants.Keys];

    public void Dispose() => File.Delete(labelsFile);

    /// <summary>The byte A3 is Ł in Poland and £ in Britain. UTF-16 without its mark has a zero byte beside each letter.</summary>
    [Theory]
    [InlineData("a,b\r\nb,c\r\nc,\u00A3", "g.txt:3: ")]
    [InlineData("\u00EF\u00BB\u00BFa,b\nb,\u00A3", "g.txt:2: ")]
    [InlineData("a\0,\0b\0", "g.txt:1: ")]
    public void Text_in_another_encoding_is_refused_at_its_line(string bytes, string place) =>
        Assert.StartsWith(place + "this line is not text in UTF-8. Save", Refusal(Encoding.Latin1.GetBytes(bytes)));

    [Fact]
    public void A_name_that_was_mangled_earlier_is_still_UTF_8() => Assert.Equal("a-\uFFFD 1", Describe(Read("a,\uFFFD")));

    [Theory]
    [MemberData(nameof(VariantNames))]
    public void A_variant_reads_like_the_clean_file(string variant)
    {
        File.WriteAllBytes(labelsFile, Variants[variant](Labels));
        var file = GraphFile.Read(new SourceFile("g.csv", Variants[variant](Edges)), new() { LabelsFile = labelsFile });
        Assert.Equal(Expected, Describe(file));
        Assert.Equal(["x", "x", null, "y"], file.Graph.Labels);
    }

    [Theory]
    [InlineData("a,#b\n#b,c\n#d,a\n#a,c\n# c,a", "a-#b 1 a-#d 1 #b-c 1")]
    [InlineData("a b\n#b c\n#7 a\n#nodes of ours", "a-b 1")]
    [InlineData("from,to,remark\na,b,\"one,\n# two\n\nb,c,\"\"x\"\"\"\nb,d,\"\"", "a-b 1 b-d 1")]
    [InlineData("ann bob 0,5\nbob cy 2,0\ncy dé 1,25", Expected)]
    [InlineData("ann bob\t0.5\nbob cy\t2\ncy dé\t1.25", Expected)]
    [InlineData("ann bob 0.5 # old\n# a comment\nbob  cy 2\ncy dé 1.25", Expected)]
    [InlineData(",weight,source,target\n0,0.5,ann,bob\n1,2,bob,cy\n2,1.25,cy,dé", Expected)]
    [InlineData("from,to,cost\nann,bob,2\nbob,cy,0.5\ncy,dé,0.8", Expected)]
    [InlineData("# a b cost\nann bob 2\nbob cy 0.5\ncy dé 0.8", Expected)]
    [InlineData("ann bob {'weight': np.float64(0.5), 'k': 'a, b'}\nbob cy {'weight': 2}\ncy dé {'weight': 1.25}", Expected)]
    [InlineData("ann,bob,cy,dé\n0,0.5,0,0\n0.5,0,2,0\n0,2,0,1.25\n0,0,1.25,0", Expected)]
    [InlineData("Ties\n;bob;ann;cy;dé\nann;0,5;;;\nbob;;0,5;2;\ncy;2;;;1,25\ndé;;;1,25;", Expected)]
    [InlineData("% sym posweighted\n% 2 3 3\n1 2 3 1136070000\n2 3 4 1136070001", "1-2 3 2-3 4")]
    [InlineData("% bip unweighted\n1 1\n2 1", "left-1-right-1 1 right-1-left-2 1")]
    [InlineData("New York,Los Angeles\nLos Angeles,San José", "New York-Los Angeles 1 Los Angeles-San José 1")]
    [InlineData("Route 1,Route 2,3\nRoute 2,Route 3,4", "Route 1-Route 2 3 Route 2-Route 3 4")]
    [InlineData("person,friend\n1,2\n2,3\n3,4", "1-2 1 2-3 1 3-4 1")]
    [InlineData("1 2 4\n2 3 1\n1 3 0.5", "1-2 4 1-3 0.5 2-3 1")]
    [InlineData("0,1,2,3\n1,0,0,0\n2,0,0,0\n3,0,0,0", "1-2 1 1-3 2 1-4 3")]
    [InlineData(",0,1,2\n0,0,1,0\n1,1,0,2\n2,0,2,0", "0-1 1 1-2 2")]
    [InlineData("*Vertices 3\n1 \"a b\"\n*Arcs\n1 2 2\n2 1 2\n*Edgeslist\n2 3", "a b-2 2 2-3 1")]
    [InlineData("*Description x\n*Vertices 3 1\n*Matrix\n2 4", "1-2 2 1-3 4")]
    [InlineData("%MatrixMarket matrix coordinate real symmetric\n% 3 3 2\n2 1 4\n3 2 5", "1-2 4 2-3 5")]
    [InlineData("1\t2;\n2\t3;", "1-2 1 2-3 1")]
    [InlineData("[(1, 2),\n (2, 3)]", "1-2 1 2-3 1")]
    [InlineData("(np.int64(1), np.int64(2))\n(np.int64(2), np.int64(3))", "1-2 1 2-3 1")]
    [InlineData("('a, b', 'c', {'weight': 3})\n('c', 'd', {'weight': 2})", "a, b-c 3 c-d 2")]
    [InlineData("{1, 2},\n{2, 3}", "1-2 1 2-3 1")]
    [InlineData("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", "(0, 0)-(0, 1) 1 (0, 1)-(1, 1) 1")]
    [InlineData("array([[0., 1., 0., 0.],\n [1., 0., 2., 0.],\n [0., 2., 0., 3.],\n [0., 0., 3., 0.]])", "1-2 1 2-3 2 3-4 3")]
    [InlineData("A = [0 1 0 0;\n 1 0 2 0;\n 0 2 0 3;\n 0 0 3 0];", "1-2 1 2-3 2 3-4 3")]
    [InlineData("| from | to |\n|---|---|\n| a | b |", "a-b 1")]
    [InlineData("x,a\u00A0b\na b,y", "x-a\u00A0b 1 a\u00A0b-y 1")]
    [InlineData("\"Lee, A\" \"Kim, B\"\n\"Kim, B\" \"Roy, C\"", "Lee, A-Kim, B 1 Kim, B-Roy, C 1")]
    public void A_layout_is_understood(string text, string expected) => Assert.Equal(expected, Describe(Read(text)));

    [Theory]
    [InlineData("a;b;1,234\nb;c;2", "g.txt:1:", "--decimal")]
    [InlineData("a;b;1,5\nb;c;2.5", "g.txt:1:", "line 2 has '2.5'")]
    [InlineData("a,b,0,5\nb,c,1,5", "g.txt:1:", "decimal commas")]
    [InlineData("source,target,weight\na,b,1\nb,c,1,5", "g.txt:3:", "4 fields")]
    [InlineData("source,target,year\na,b,1999", "g.txt:1:", "--weight-from year")]
    [InlineData("a b 1\nb c\nc d 1", "g.txt:2:", "missing")]
    [InlineData("a b\nb c 1\nc d 1", "g.txt:1:", "missing")]
    [InlineData("a b heavy\nb c 1\nc d 1", "g.txt:1:", "not a number")]
    [InlineData("a b 1\nb c nan", "g.txt:2:", "finite")]
    [InlineData("from,to,remark\na,b,\"one\ntwo\"\nb,\"c", "g.txt:4:", "a quote is opened")]
    [InlineData("from,to,remark\na,b,\"\nb,c,\"", "g.txt:2:", "a quote is opened")]
    [InlineData("a,b\n#tag,b\nb,c", "g.txt:2:", "comment or an edge")]
    [InlineData("Source,Target,Type\na,b,Directed", "g.txt:2:", "--symmetrise")]
    [InlineData("a,b\n\"b,c\nc,d", "g.txt:2:", "quote")]
    [InlineData("person,friend\nann,bob\nbob,cy", "g.txt", "--header first-row")]
    [InlineData("", "g.txt", "no rows")]
    [InlineData("%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 1", "g.txt:2:", "truncated")]
    [InlineData(
        "<!DOCTYPE g [<!ENTITY e \"b\">]><graphml><graph><node id=\"a\"/><node id=\"&e;\"/><edge source=\"a\" target=\"b\"/></graph></graphml>",
        "g.txt:1:",
        "entity"
    )]
    public void An_ambiguity_is_named(string text, string place, string cause)
    {
        var message = Assert.Throws<BadInputException>(() => Read(text)).Message;
        Assert.StartsWith(place, message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void Some_edges_listed_both_ways_give_a_warning_but_none_or_all_do_not()
    {
        var partly = Read("a b\nb a\nb c");
        Assert.Equal("a-b 1 b-c 1", Describe(partly));
        Assert.Contains("--symmetrise", Assert.Single(partly.Warnings));
        Assert.Empty(Read("a b\nb c").Warnings);
        Assert.Empty(Read("a b\nb a\nb c\nc b\nc c").Warnings);
        Assert.Empty(Read("a b\nb a\nb c", new() { Symmetrise = Symmetrisation.Max }).Warnings);
    }

    [Fact]
    public void Of_parallel_streets_the_shortest_can_be_kept()
    {
        const string Streets = "a b 4\na b 2\nb a 8\nb c 5";
        var lengths = new ReadOptions { Weights = WeightMeaning.Costs };
        var message = Assert.Throws<BadInputException>(() => Read(Streets, lengths)).Message;
        Assert.Contains("--keep-cheapest", message);
        Assert.DoesNotContain("sum-repeated", message);
        Assert.Equal("a-b 0.5 b-c 0.2", Describe(Read(Streets, lengths with { KeepCheapest = true })));
        Assert.Equal("a-b 8 b-c 5", Describe(Read(Streets, new() { KeepCheapest = true })));
    }

    [Fact]
    public void Two_directions_of_a_street_are_not_called_parallel()
    {
        var lengths = new ReadOptions { Weights = WeightMeaning.Costs };
        Assert.Contains("one-way streets, join them with --symmetrise max", Refusal("a b 4\nb a 8\nb c 5", lengths));
    }

    [Fact]
    public void The_mean_is_not_suggested_where_it_would_halve_every_weight() =>
        Assert.EndsWith(
            "use --symmetrise max (`symmetrise: max` in a manifest).",
            Assert.Throws<BadInputException>(() => Read("0,1,2,0\n0,0,3,0\n0,0,0,4\n0,0,0,0")).Message
        );

    [Fact]
    public void The_decimal_option_settles_a_thousands_separator()
    {
        Assert.Equal("a-b 1.234", Describe(Read("a;b;1,234", new() { DecimalComma = true })));
        Assert.Equal("a-b 1234", Describe(Read("a;b;1,234", new() { DecimalComma = false })));
    }
}
