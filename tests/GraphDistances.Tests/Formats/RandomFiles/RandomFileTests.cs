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
        ["awkward.txt"] = graph => TextHabits.Save(graph, TableLayouts.Awkward(graph)),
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
        ["edges.npz"] = BinaryLayouts.EdgeArrays,
        ["v5.mat"] = BinaryLayouts.Mat,
        ["v73.mat"] = BinaryLayouts.Mat73,
    };

    [Theory]
    [InlineData("edges.txt", 2000, 0.85)]
    [InlineData("matrix.txt", 1000, 0.85)]
    [InlineData("awkward.txt", 1000, 0.4)]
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
    [InlineData("edges.npz", 200, 1)]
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
            var (result, _) = TryRead(file, new());
            read += result is null ? 0 : 1;
            if (Misreading(graph, file, new()) is { } how)
            {
                wrong.Add($"Trial {trial}: {how}\n{(layout.Contains(".txt") ? file.Text : "")}");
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
        catch (BadInputException error) when (error.Message.Contains("--weights affinities"))
        {
            // Random weights may obey the triangle inequality.
            return TryRead(file, options with { Weights = WeightMeaning.Affinities });
        }
        catch (BadInputException error)
        {
            return (null, error.Message);
        }
    }

    /// <summary>
    /// Follows every piece of advice, and the advice that it leads to. None may end in another graph. Only where a refusal
    /// asks which of two things the file means is one answer wrong, as it must be.
    /// </summary>
    private static string? Misreading(Sample graph, SourceFile file, ReadOptions options, int depth = 0)
    {
        var (result, refusal) = TryRead(file, options);
        if (result is not null)
        {
            return IsSame(graph, result.Graph, file.Name == "foreign.txt") ? null : result.Summary;
        }

        var offered = Regex.Split(refusal, ", or |[.;] [Ii]f ").Select(advice => With(options, advice));
        var outcomes = offered.Where(next => next != options && depth < 3)
            .Select(next => Misreading(graph, file, next, depth + 1));
        var wrong = outcomes.OfType<string>().ToList();
        var isQuestion = Regex.IsMatch(refusal, "Say which|after all|if it is an edge, say --header none|, or --weight-from none");
        return wrong.Count > (isQuestion ? 1 : 0) ? $"{refusal} => {wrong[0]}" : null;
    }

    private static ReadOptions With(ReadOptions options, string advice)
    {
        string? Value(string option) =>
            Regex.Match(advice, $@"--{option} ([^\s,.]+)") is { Success: true } found ? found.Groups[1].Value : null;
        var namesEnds = Value("source-column") is not (null or "and");
        return new ReadOptions
        {
            Format = Value("format") is { } format ? Enum.Parse<GraphFormat>(format, ignoreCase: true) : options.Format,
            Header = Value("header") is { } header ? header == "first-row" : options.Header,
            SourceColumn = namesEnds ? Value("source-column") : options.SourceColumn,
            TargetColumn = namesEnds ? Value("target-column") : options.TargetColumn,
            WeightFrom = Value("weight-from") ?? options.WeightFrom,
            Symmetrise = Value("symmetrise") is { } rule ? Enum.Parse<Symmetrisation>(rule, true) : options.Symmetrise,
            SumRepeated = options.SumRepeated || advice.Contains("--sum-repeated"),
            LargestComponent = options.LargestComponent || advice.Contains("--largest-component"),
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
