using System.Text;
using GraphDistances.Formats;
using GraphDistances.Formats.EdgeLists;

namespace GraphDistances.Tests.Formats;

/// <summary>The short cut for long lists either reads a file as the usual reader does, or leaves it to that.</summary>
public class NumberedEdgesTests
{
    private const int Rows = 2100;

    private static readonly string[] Preambles =
    [
        "", "", "", "source~target~weight", "V1~V2~V3", "to~from~cost", "a~b~label", "# Directed graph\n# FromNodeId~ToNodeId~w",
        "% sym positive", "% bip", "#tag~5", "My graph", "2100", "id~from~to",
    ];

    private static readonly string[] FirstRows =
        ["0~1~2", "0~1~1", "1~0~1", "300~2100~7", "2100~300~7", "300~300~2100", "300~1050~1", "300~5000~1", "5~7~1500000000"];

    private static readonly string[] Flaws =
        ["007~3~1", "4~~1", "4~5~-1", "4~5~1e999", "4~5~0", "NA~5~1", "4~5~1~1", "", "4.0~5~1"];

    [Fact]
    public void It_agrees_with_the_usual_reader_or_declines()
    {
        var random = new SeededRandom(1);
        var taken = 0;
        var trials = 300 * RandomSearch.Effort;
        for (var trial = 0; trial < trials; trial++)
        {
            var file = new SourceFile("g.txt", Encoding.UTF8.GetBytes(RandomList(random)));
            ReadOptions[] choices = [new(), new(), new() { Directed = true }, new() { Weights = WeightMeaning.Costs }];
            var options = choices[random.Next(choices.Length)];
            RawGraph Usual()
            {
                var raw = new RawGraph(file, options);
                TableFormat.Read(raw);
                return raw;
            }

            if (Outcome(() => NumberedEdges.TryRead(file, options)) is { } quick)
            {
                Assert.Equal(Outcome(Usual), quick);
                taken++;
            }
        }

        Assert.InRange(taken, trials / 6, trials * 5 / 6);
    }

    private static string? Outcome(Func<RawGraph?> read)
    {
        try
        {
            return read() is { } raw
                ? $"{string.Join('|', [.. raw.Notes, .. raw.Warnings, .. raw.Names])} {raw.IsMultigraph} {raw.HasUnreadColumns} "
                    + string.Join(
                        '|',
                        raw.Edges.Select(edge => (edge.From, edge.To, edge.Weight, edge.Cost, edge.Line, edge.IsDirected))
                    )
                : null;
        }
        catch (BadInputException refusal)
        {
            return refusal.Message;
        }
    }

    private static string RandomList(SeededRandom random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var first = Any(0, 1, 1);
        var shift = Any(0, 0, 0, 0, 1000);
        var weight = Any<Func<int, string>>(
            _ => $"{1 + random.Next(300)}",
            i => $"0.{i}5",
            i => i < 1500 ? "1500000000" : $"15000{i}0"
        );
        var pairs = Enumerable.Range(0, Rows).Select(_ => (first + random.Next(300), first + shift + random.Next(300))).ToList();
        var half = pairs[..(Rows / 2)];
        pairs = Any(pairs, [.. pairs.Order()], [.. half, .. half.Select(pair => (pair.Item2, pair.Item1))]);
        var lines = pairs.Select((pair, i) => $"{pair.Item1}~{pair.Item2}~{weight(i)}").ToList();
        lines.InsertRange(0, Any<string[]>([], [Any(FirstRows)]));
        lines.InsertRange(1500, Any<string[]>([], [], [], [Any(Flaws)]));
        lines.InsertRange(0, Any(Preambles).Split('\n', StringSplitOptions.RemoveEmptyEntries));

        var width = Any(2, 4);
        var separator = Any(' ', '\t', ',', ';');
        var rows = lines.Select(line => string.Join(separator, line.Split('~').Take(width)));
        return string.Join(Any("\n", "\r\n"), rows) + Any("", "\n");
    }
}
