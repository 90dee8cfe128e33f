using System.Buffers.Binary;
using GraphDistances.Tests.Formats.RandomFiles;
using PureHDF;
using static GraphDistances.Tests.Formats.Reading;

namespace GraphDistances.Tests.Formats;

/// <summary>Workbooks, .npz, GEXF and MAT 7.3: what each may hold besides one plain graph, and their limits.</summary>
public class ContainerTests
{
    private static readonly List<List<string>> Edges =
    [
        ["from", "to"],
        ["a", "b"],
    ];

    [Theory]
    [InlineData("stored-elsewhere.mat")]
    [InlineData("linked-elsewhere.mat")]
    public void An_array_that_is_in_another_file_is_refused(string name)
    {
        var other = Path.GetTempFileName();
        var isLink = name == "linked-elsewhere.mat";
        File.WriteAllBytes(other, isLink ? BinaryLayouts.Mat73(new(SeededRandom.For(1, "other", "file"))) : [0, 7, 7, 0]);

        // The file names the other one by a long row of x, which leaves room for any path.
        var bytes = File.ReadAllBytes(Checkout.TestData($"inputs/cases/{name}"));
        Utf8(other + '\0').CopyTo(bytes, bytes.AsSpan().IndexOf("xxxx"u8));
        var refusal = Refusal(bytes);
        File.Delete(other);
        Assert.Contains("not in this file", refusal);
    }

    [Fact]
    public void A_workbook_with_two_graphs_needs_its_sheet_named()
    {
        var book = BinaryLayouts.Workbook(
            ("May", Edges),
            (
                "June",
                [
                    ["from", "to"],
                    ["a", "c"],
                ]
            )
        );
        Assert.Contains("'May', 'June'. Choose one with --sheet", Refusal(book));
        var june = Read(book, new() { Sheet = "june" });
        Assert.Equal("a-c 1", Describe(june));
        Assert.Contains("other sheets skipped (May)", june.Summary);
    }

    [Theory]
    [InlineData("<c r='C2' t='e'><v>#DIV/0!</v></c>", "the cell C2 holds the error #DIV/0!")]
    [InlineData("<c r='C2'><f>1+1</f></c>", "never calculated")]
    [InlineData("<c r='XFD2'><v>1</v></c></row><row r='1000000'><c><v>1</v></c>", "more than the limit")]
    public void A_cell_that_would_be_lost_is_refused(string cell, string cause) =>
        Assert.Contains(
            cause,
            Refusal(
                BinaryLayouts.Workbook(
                    (
                        "Ties",
                        [
                            ["from", "to", "weight"],
                            ["a", "b", cell],
                        ]
                    )
                )
            )
        );

    [Fact]
    public void Deep_nesting_is_refused()
    {
        var cell = string.Concat(Enumerable.Repeat("<a>", 100_000));
        Assert.Contains(
            "nested",
            Refusal(
                BinaryLayouts.Workbook(
                    (
                        "Ties",
                        [
                            [cell],
                        ]
                    )
                )
            )
        );
        var group = new H5Group();
        for (var depth = 0; depth < 40; depth++)
        {
            group = new H5Group { ["inner"] = group };
        }

        using var stream = new MemoryStream();
        new H5File { ["outer"] = group }.Write(stream);
        Assert.Contains("nested", Refusal(stream.ToArray()));
    }

    [Theory]
    [InlineData("a.npy")]
    [InlineData("xl/workbook.xml")]
    public void An_archive_that_would_unpack_past_the_limit_is_refused(string part)
    {
        var bytes = BinaryLayouts.Zip((part, [0]));
        var statedSize = bytes.AsSpan(bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        BinaryPrimitives.WriteInt32LittleEndian(statedSize, int.MaxValue);
        Assert.Contains("limit of 1 GiB", Refusal(bytes));
    }

    [Fact]
    public void A_sparse_matrix_of_a_billion_nodes_is_refused()
    {
        var none = BinaryLayouts.Npy("<i4", "0,", []);
        var shape = BinaryLayouts.Npy("<i4", "2,", [0, 0xCA, 0x9A, 0x3B, 0, 0xCA, 0x9A, 0x3B]);
        Assert.Contains(
            "too many",
            Refusal(BinaryLayouts.Zip(("shape.npy", shape), ("data.npy", none), ("row.npy", none), ("col.npy", none)))
        );
    }

    [Theory]
    [InlineData("<graph defaultedgetype='directed'>", "", "", "--symmetrise")]
    [InlineData("<graph>", "pid='b'", "", "hierarchy")]
    [InlineData(
        "<graph>",
        "",
        "<attvalue for='weight' value='1' end='1'/><attvalue for='weight' value='2'/>",
        "changes over time"
    )]
    public void GEXF_that_is_not_one_undirected_graph_is_refused(string graph, string node, string values, string cause) =>
        Assert.Contains(
            cause,
            Refusal(
                $"<gexf>{graph}<nodes><node id='a' {node}/><node id='b'/></nodes>"
                    + $"<edges><edge source='a' target='b'><attvalues>{values}</attvalues></edge></edges></graph></gexf>"
            )
        );
}
