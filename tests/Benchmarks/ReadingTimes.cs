using System.Diagnostics;
using GraphDistances.Formats;
using Edge = (int From, int To, int Weight);

namespace Benchmarks;

/// <summary>How the time to read a file grows with its edges.</summary>
internal static class ReadingTimes
{
    private const int Nodes = 10_000;

    private static readonly (string Name, Func<List<Edge>, IEnumerable<string>> Lines)[] Layouts =
    [
        ("Edge list, numbers only", edges => edges.Select(edge => $"{edge.From} {edge.To} {edge.Weight}")),
        ("Edge list, as R's `write.csv`", AsRWritesIt),
        ("Matrix Market", MatrixMarket),
        ("GEXF", Gexf),
    ];

    public static void Measure()
    {
        Console.WriteLine("| Layout | 100,000 edges (s) | 1,000,000 edges (s) | Ratio |\n|---|---:|---:|---:|");
        foreach (var (name, lines) in Layouts)
        {
            var few = Fastest(lines(Edges(100_000)));
            var many = Fastest(lines(Edges(1_000_000)));
            Console.WriteLine($"| {name} | {few:0.00} | {many:0.00} | {many / few:0.0} |");
        }
    }

    /// <summary>Each node is joined to the next few round a ring.</summary>
    private static List<Edge> Edges(int count)
    {
        var edges = new List<Edge>(count);
        for (var from = 0; from < Nodes; from++)
        {
            for (var step = 1; step <= count / Nodes; step++)
            {
                var to = (from + step) % Nodes;
                edges.Add((from + 1, to + 1, 1 + (edges.Count % 7)));
            }
        }

        return edges;
    }

    private static IEnumerable<string> AsRWritesIt(List<Edge> edges) =>
        edges
            .Select((edge, at) => $"\"{at + 1}\",\"n{edge.From}\",\"n{edge.To}\",{edge.Weight}")
            .Prepend("\"\",\"V1\",\"V2\",\"weight\"");

    private static IEnumerable<string> MatrixMarket(List<Edge> edges) =>
        [
            "%%MatrixMarket matrix coordinate real symmetric",
            $"{Nodes} {Nodes} {edges.Count}",
            .. edges.Select(edge => $"{Math.Max(edge.From, edge.To)} {Math.Min(edge.From, edge.To)} {edge.Weight}"),
        ];

    private static IEnumerable<string> Gexf(List<Edge> edges) =>
        [
            "<gexf><graph defaultedgetype='undirected'><nodes>",
            .. Enumerable.Range(1, Nodes).Select(node => $"<node id='{node}'/>"),
            "</nodes><edges>",
            .. edges.Select(edge => $"<edge source='{edge.From}' target='{edge.To}' weight='{edge.Weight}'/>"),
            "</edges></graph></gexf>",
        ];

    private static double Fastest(IEnumerable<string> lines)
    {
        var path = Path.GetTempFileName();
        File.WriteAllLines(path, lines);
        var fastest = double.PositiveInfinity;
        for (var repeat = 0; repeat < 5; repeat++)
        {
            GC.Collect();
            var clock = Stopwatch.StartNew();
            GraphFile.Read(path);
            fastest = Math.Min(fastest, clock.Elapsed.TotalSeconds);
        }

        File.Delete(path);
        return fastest;
    }
}
