using System.Text.RegularExpressions;
using GraphDistances.Formats;

namespace GraphDistances.Tests.Formats.RandomFiles;

/// <summary>A random graph, in any layout and with any habits, is read as that graph or refused. It is never another graph.</summary>
public class RandomFileTests
{
    private static readonly Dictionary<string, Func<Sample, byte[]>> Layouts = new()
    {
        ["edges.txt"] = graph => TextHabits.Save(graph, TableLayouts.EdgeList(graph)),
        ["matrix.txt"] = graph => TextHabits.Save(graph, TableLayouts.Matrix(graph)),
        ["edges.xlsx"] = graph => BinaryLayouts.Workbook(("Ties", TableLayouts.EdgeList(graph))),
        ["matrix.xlsx"] = graph => BinaryLayouts.Workbook(("Ties", TableLayouts.Matrix(graph))),
        ["networkx.txt"] = graph => TextHabits.Encode(graph, TextLayouts.NetworkX(graph)),
        ["market.txt"] = graph => TextHabits.Encode(graph, TextLayouts.MatrixMarket(graph)),
        ["pajek.txt"] = graph => TextHabits.Encode(graph, TextLayouts.Pajek(graph)),
        ["gml.txt"] = graph => TextHabits.Encode(graph, TextLayouts.Gml(graph)),
        ["graphml.txt"] = graph => TextHabits.Encode(graph, TextLayouts.GraphMl(graph)),
        ["gexf.txt"] = graph => TextHabits.Encode(graph, TextLayouts.Gexf(graph)),
        ["foreign.txt"] = graph => TextHabits.Encode(graph, TextLayouts.Foreign(graph)),
        ["g.npy"] = BinaryLayouts.Npy,
        ["g.npz"] = BinaryLayouts.Npz,
        ["v5.mat"] = BinaryLayouts.Mat,
        ["v73.mat"] = BinaryLayouts.Mat73,
    };

    [Theory]
    [InlineData("edges.txt", 2000, 0.85)]
    [InlineData("matrix.txt", 1000, 0.85)]
    [InlineData("edges.xlsx", 200, 0.85)]
    [InlineData("matrix.xlsx", 200, 0.85)]
    [InlineData("networkx.txt", 200, 0.75)]
    [InlineData("market.txt", 300, 1)]
    [InlineData("pajek.txt", 100, 1)]
    [InlineData("gml.txt", 50, 1)]
    [InlineData("graphml.txt", 50, 1)]
    [InlineData("gexf.txt", 50, 1)]
    [InlineData("g.npy", 50, 1)]
    [InlineData("g.npz", 50, 1)]
    [InlineData("v5.mat", 50, 1)]
    [InlineData("v73.mat", 50, 1)]
    [InlineData("foreign.txt", 700, 0)]
    public void A_file_gives_its_graph_or_a_refusal(string layout, int files, double leastShareRead)
    {
        var read = 0;
        var wrong = new List<string>();
        var trials = files * RandomSearch.Effort;
        for (var trial = 0; trial < trials; trial++)
        {
            var graph = new Sample(SeededRandom.For(1, layout, "file", trial));
            var file = new SourceFile(layout, Layouts[layout](graph));
            var (result, refusal) = TryRead(file, new());
            read += result is null ? 0 : 1;

            // Of the options that a refusal offers, the right one must give the graph, or another refusal.
            List<GraphFile?> outcomes = result is null
                ? [.. Offered(refusal).Select(options => TryRead(file, options).Result)]
                : [result];
            if (
                outcomes.Count > 0
                && outcomes.TrueForAll(outcome => outcome is not null && !IsSame(graph, outcome.Graph, layout == "foreign.txt"))
            )
            {
                wrong.Add($"Trial {trial}: {refusal} {outcomes[0]!.Summary}\n{(layout.Contains(".txt") ? file.Text : "")}");
            }
        }

        Assert.True(wrong.Count == 0, $"{wrong.Count} files were misread. {wrong.MinBy(text => text.Length)}");
        Assert.True(read >= leastShareRead * trials, $"Only {read} of {trials} files were read.");
    }

    private static (GraphFile? Result, string Refusal) TryRead(SourceFile file, ReadOptions options)
    {
        try
        {
            return (GraphFile.Read(file, options), "");
        }
        catch (BadInputException error)
        {
            return (null, error.Message);
        }
    }

    private static IEnumerable<ReadOptions> Offered(string refusal) =>
        Regex.Split(refusal, ", or |[.;] [Ii]f ").Select(Parse).Where(options => options != new ReadOptions());

    private static ReadOptions Parse(string advice)
    {
        string? Value(string option) =>
            Regex.Match(advice, $@"--{option} ([^\s,.]+)") is { Success: true } found ? found.Groups[1].Value : null;
        var namesEnds = Value("source-column") is not (null or "and");
        return new ReadOptions
        {
            Format = Value("format") is { } format ? Enum.Parse<GraphFormat>(format, ignoreCase: true) : null,
            Header = Value("header") is { } header ? header == "first-row" : null,
            SourceColumn = namesEnds ? Value("source-column") : null,
            TargetColumn = namesEnds ? Value("target-column") : null,
            WeightFrom = Value("weight-from"),
            Symmetrise = Value("symmetrise") is { } rule ? Enum.Parse<Symmetrisation>(rule, ignoreCase: true) : null,
            SumRepeated = advice.Contains("--sum-repeated"),
            LargestComponent = advice.Contains("--largest-component"),
        };
    }

    private static bool IsSame(Sample written, GraphDistances.Graphs.Graph read, bool ignoresWeights)
    {
        string Describe(string one, string other, double weight) =>
            string.Join(
                '~',
                new[] { one, other }
                    .Select(name => name.Replace('_', ' '))
                    .Order()
                    .Append(Sample.Text(ignoresWeights ? 1 : weight))
            );
        var expected = written.Edges.Select(edge => Describe(written.Names[edge.From], written.Names[edge.To], edge.Weight));
        var actual = read.Edges.Select(edge => Describe(read.Names[edge.From], read.Names[edge.To], edge.Affinity));
        return expected.ToHashSet().SetEquals(actual);
    }
}
