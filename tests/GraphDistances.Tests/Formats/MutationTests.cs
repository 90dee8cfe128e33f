using System.Text;
using GraphDistances.Formats;
using GraphDistances.Formats.Labels;
using GraphDistances.Tests.Formats.RandomFiles;

namespace GraphDistances.Tests.Formats;

public class MutationTests
{
    private const long MostBytes = 64 << 20;

    private static readonly string[] Splices =
    [
        "\"",
        "[",
        "]",
        "\n",
        ",",
        " ",
        "-1",
        "1e999",
        "999999999",
        "99999999999999999999",
        "0",
        "{",
        "#",
        "<",
        "&",
        "*",
        "\t",
        ";",
        "nan",
    ];

    public static TheoryData<string> Files =>
        [
            .. Directory
                .GetFiles(Checkout.TestData("inputs"), "*", SearchOption.AllDirectories)
                .Where(path => Path.GetExtension(path) is not (".yaml" or ".json"))
                .Select(path => Path.GetRelativePath(Checkout.TestData("inputs"), path)),
        ];

    public static TheoryData<string> LabelsFiles =>
        [.. Directory.GetFiles(Checkout.TestData("inputs/ordinary"), "*.labels.*").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(LabelsFiles))]
    public void Damaged_labels_end_in_classes_or_a_clear_error(string name)
    {
        var folder = Checkout.TestData("inputs/ordinary");
        var original = File.ReadAllBytes(Path.Combine(folder, name));
        var raw = GraphFile.Parse(SourceFile.Open(Directory.GetFiles(folder, name.Split('.')[0] + ".graph.*")[0]), new());
        for (var trial = 0; trial < 400 * RandomSearch.Effort; trial++)
        {
            var bytes = Mutant(original, SeededRandom.For(1, name, "labels", trial));
            var error = Record.Exception(() => LabelsFile.Read(raw, new SourceFile(name, bytes)));
            Assert.True(error is null or BadInputException, $"Trial {trial}: {error}");
        }
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_damaged_file_ends_in_a_graph_or_a_clear_error(string name)
    {
        var original = File.ReadAllBytes(Checkout.TestData($"inputs/{name}"));
        var trials = name.StartsWith("ordinary", StringComparison.Ordinal) ? 25 : 100;
        for (var trial = 0; trial < trials * RandomSearch.Effort; trial++)
        {
            var random = SeededRandom.For(1, name.Replace('\\', '/'), "mutation", trial);
            var bytes = Mutant(original, random);
            var options =
                trial % 2 == 0
                    ? new ReadOptions()
                    : new()
                    {
                        LargestComponent = true,
                        SumRepeated = random.Next(2) == 0,
                        Symmetrise = Symmetrisation.Mean,
                        Format = random.Next(3) == 0 ? (GraphFormat)random.Next(Enum.GetValues<GraphFormat>().Length) : null,
                        Header = random.Next(4) == 0 ? true : null,
                    };
            var before = GC.GetAllocatedBytesForCurrentThread();
            var error = Record.Exception(() => GraphFile.Read(new SourceFile(name, bytes), options));
            Assert.True(
                error is null || (error is BadInputException && error.Message.StartsWith(name, StringComparison.Ordinal)),
                $"Trial {trial}: {error}"
            );
            var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.True(allocated < MostBytes, $"Trial {trial} allocated {allocated >> 20} MiB. {error?.Message}");
        }
    }

    [Theory]
    [InlineData("%%MatrixMarket matrix coordinate real symmetric\n1000000000 1000000000 1\n2 1 1")]
    [InlineData("*Vertices 1000000000\n*Edges\n1 2")]
    [InlineData("\u0093NUMPY\u0001\0P\0{'descr': '<f8', 'fortran_order': False, 'shape': (1000000000, 1000000000), }   ")]
    public void A_billion_nodes_are_refused_before_any_is_allocated(string text) =>
        AssertTooManyNodes(Encoding.Latin1.GetBytes(text));

    [Fact]
    public void So_are_a_billion_in_a_MAT_file()
    {
        var bytes = File.ReadAllBytes(Checkout.TestData("inputs/more/big-endian.mat"));
        new byte[] { 0x3B, 0x9A, 0xCA, 0, 0x3B, 0x9A, 0xCA, 0 }.CopyTo(bytes, 160);
        AssertTooManyNodes(bytes);
    }

    [Fact]
    public void A_workbook_cannot_claim_sectors_of_a_gigabyte()
    {
        var bytes = File.ReadAllBytes(Checkout.TestData("inputs/more/lower-half.xls"));
        bytes[30] = 30;
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("damaged", Reading.Refusal(bytes));
        Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < MostBytes);
    }

    [Fact]
    public void Nor_can_a_sheet_claim_a_billion_empty_rows()
    {
        // This is the mark that ends the second sheet, which is empty. Without it, other bytes pass for its size.
        var bytes = File.ReadAllBytes(Checkout.TestData("inputs/more/lower-half.xls"));
        bytes[2482] = 57;
        Assert.Contains("damaged", Reading.Refusal(bytes));
    }

    [Fact]
    public void Nor_can_a_MAT_file_claim_a_heap_of_a_gigabyte()
    {
        var bytes = File.ReadAllBytes(Checkout.TestData("inputs/cases/stored-elsewhere.mat"));
        bytes[bytes.AsSpan().IndexOf("HEAP"u8) + 11] = 0x40;
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("damaged", Reading.Refusal(bytes));
        Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < MostBytes);
    }

    [Theory]
    [InlineData("graph [", "a [ ")]
    [InlineData("<graphml>", "<a>")]
    [InlineData("<gexf>", "<nodes><node>")]
    public void Deep_nesting_is_refused(string start, string level) =>
        Assert.Contains(
            "nested",
            Assert
                .Throws<BadInputException>(() =>
                    GraphFile.Read(
                        new SourceFile("g", Encoding.UTF8.GetBytes(start + string.Concat(Enumerable.Repeat(level, 100_000)))),
                        new()
                    )
                )
                .Message
        );

    [Theory]
    [InlineData("", "1,")]
    [InlineData("a b\n", "x")]
    [InlineData("%%MatrixMarket matrix array real general\n", "1 ")]
    [InlineData("*Vertices 2\n", "1 ")]
    public void An_endless_line_is_refused_as_such(string start, string piece)
    {
        var text = new StringBuilder(start).Insert(start.Length, piece, Limits.LineLength / piece.Length + 1).ToString();
        var error = Assert.Throws<BadInputException>(() =>
            GraphFile.Read(new SourceFile("g", Encoding.UTF8.GetBytes(text)), new())
        );
        Assert.StartsWith($"g:{(start == "" ? 1 : 2)}: this line is too long", error.Message);
    }

    [Fact]
    public void A_cut_gzip_file_is_never_read_as_a_smaller_graph()
    {
        var bytes = File.ReadAllBytes(Checkout.TestData("inputs/same-graph/both-ways.tsv.gz"));
        Assert.All(Enumerable.Range(2, bytes.Length - 2), length =>
            Assert.Throws<BadInputException>(() => GraphFile.Read(new SourceFile("g.gz", bytes[..length]), new()))
        );
    }

    private static void AssertTooManyNodes(byte[] bytes)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Matches(
            "too many|promises 1E",
            Assert.Throws<BadInputException>(() => GraphFile.Read(new SourceFile("g", bytes), new())).Message
        );
        Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < 1 << 20);
    }

    /// <summary>An archive's checksums would catch all damage, so half of it is done to a part before it is packed.</summary>
    private static byte[] Mutant(byte[] original, SeededRandom random)
    {
        byte[] Damage(byte[] bytes) =>
            Enumerable.Range(0, 1 + random.Next(3)).Aggregate(bytes, (mutant, _) => Mutate(mutant, random));
        var file = new SourceFile("original", original);
        if (!ZipParts.IsZip(file) || random.Next(2) == 0)
        {
            return Damage(original);
        }

        var parts = ZipParts.Unpack(file);
        var damaged = random.Next(parts.Count);
        return BinaryLayouts.Zip([.. parts.Select((part, at) => (part.Key, at == damaged ? Damage(part.Value) : part.Value))]);
    }

    private static byte[] Mutate(byte[] bytes, SeededRandom random)
    {
        var at = random.Next(bytes.Length + 1);
        var end = Math.Min(bytes.Length, at + 1 + random.Next(12));
        return random.Next(6) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], .. bytes[end..]],
            2 => [.. bytes[..end], .. bytes[at..]],
            3 => [.. bytes[..at], .. Encoding.ASCII.GetBytes(Splices[random.Next(Splices.Length)]), .. bytes[at..]],
            _ => [.. bytes[..at], (byte)random.Next(256), .. bytes[Math.Min(bytes.Length, at + 1)..]],
        };
    }
}
