using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using Reproduce.Documents;
using Reproduce.Formatting;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Exhibits;

/// <summary>Parts of figures that several kinds share.</summary>
internal static class Charts
{
    /// <summary>A larger graph is drawn as dots, with only the nodes of interest named.</summary>
    private const int MostNamedNodes = 30;

    public static Series Curve(Method method, IEnumerable<Point> points) => new(method.Label, method.Style(), [.. points]);

    /// <summary>Grids of different parameters share one axis by their position, from 1.</summary>
    public static Series AlongGrid(Method method, IEnumerable<Sample> samples) =>
        Curve(method, samples.Select((sample, i) => new Point(i + 1, sample.ShownMean)));

    public static Axis GridAxis(IEnumerable<MethodGrid> grids) =>
        grids.Max(grid => grid.Variants.Count) is var count and <= 10
            ? new("Grid point") { Ticks = [.. Enumerable.Range(1, count).Select(i => ((double)i, $"{i}"))] }
            : new("Grid point");

    public static Axis ParameterAxis(MethodGrid grid) => new(grid.Method.Parameter?.Symbol ?? "", grid.IsLogarithmic);

    public static string Ranges(IEnumerable<MethodGrid> grids) =>
        string.Join("; ", grids.Select(grid => $"{grid.Method.Label}: {grid.Range}"));

    /// <summary>An exhibit's file name: plain where there is one dataset or group, and otherwise one for each.</summary>
    public static string FileName(string name, string? part, int parts) =>
        parts == 1 || part is null
            ? name
            : $"{name}-{Names.ForFile(part.All(char.IsAsciiLetter) ? part.ToLowerInvariant() : part)}";

    public static (Point, Point)[] Links(GraphRecord graph, IReadOnlyList<Point> points) =>
        [.. graph.Edges.Select(edge => (points[edge[0]], points[edge[1]]))];

    public static Panel Drawing(string title, GraphRecord graph, params string[] marked)
    {
        using var hops = new Hops().Compute(new Graph(graph.Nodes.Count, graph.Edges.Select(edge => new Edge(edge[0], edge[1]))));
        Point[] points = [.. StressLayout.Of(hops).Select(at => new Point(-at.X, at.Y))];
        var isSmall = points.Length <= MostNamedNodes;
        return new(title, null, null, isSmall ? [] : [new(null, Style.Neutral, points, IsConnected: false)])
        {
            Links = Links(graph, points),
            Nodes =
            [
                .. graph
                    .Nodes.Select((name, i) => (points[i], name, IsMarked: marked.Contains(name)))
                    .Where(node => isSmall || node.IsMarked),
            ],
        };
    }
}
