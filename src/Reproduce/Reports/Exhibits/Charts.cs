using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>Parts of figures that several kinds share.</summary>
internal static class Charts
{
    /// <summary>A longer grid gets round numbers on its axis.</summary>
    private const int MostNumberedPoints = 10;

    public static Style StyleOf(Method method)
    {
        var numbered = Style.Numbered(method.StyleNumber);
        return numbered with { Colour = method.Colour ?? numbered.Colour };
    }

    public static Series Line(Method method, IEnumerable<Point> points) => new(method.Label, StyleOf(method), [.. points]);

    public static Series[] Lines(MethodGrid[] grids, Func<MethodGrid, IEnumerable<Point>> points) =>
        Array.ConvertAll(grids, grid => Line(grid.Method, points(grid)));

    /// <summary>Its mean, with its standard deviation as a bar.</summary>
    public static Point PointOf(double x, Sample sample) => new(x, sample.ShownMean, sample.ShownDeviation);

    /// <summary>The values that were not refused, each with its position in the grid, from 1.</summary>
    public static IEnumerable<(int Position, Sample Sample)> Measured(MethodGrid grid, Scores scores, string dataset) =>
        scores.AlongGrid(dataset, grid).Index().Where(at => at.Item is not null).Select(at => (at.Index + 1, at.Item!));

    /// <summary>A line for each method. Grids of different parameters share one axis by their position, from 1.</summary>
    public static Panel AlongGrids(MethodGrid[] grids, Scores scores, string dataset, string label)
    {
        var lines = Lines(grids, grid => Measured(grid, scores, dataset).Select(at => PointOf(at.Position, at.Sample)));
        return new Panel("", PositionAxis(grids), new Axis(label), lines);
    }

    public static Axis PositionAxis(MethodGrid[] grids)
    {
        var count = grids.Max(grid => grid.Points.Count);
        var ticks = Enumerable.Range(1, count).Select(i => ((double)i, $"{i}")).ToArray();
        return new Axis("Grid point") { Ticks = count <= MostNumberedPoints ? ticks : null };
    }

    /// <summary>Round numbers could fall between a few counts, such as those of clusters.</summary>
    public static Axis ParameterAxis(GridAxis axis)
    {
        var areFewCounts = axis.Values.All(double.IsInteger) && axis.Values.Max() - axis.Values.Min() < MostNumberedPoints;
        return new Axis(axis.Symbol, axis.IsLogarithmic)
        {
            Ticks = areFewCounts && axis.IsOfLearner ? [.. axis.Values.Select(count => (count, $"{count}"))] : null,
        };
    }

    public static string Ranges(MethodGrid[] grids) =>
        string.Join("; ", grids.Select(grid => $"{grid.Method.Label}: {grid.Range}"));

    /// <summary>An exhibit's file name: plain where there is one dataset or group, and otherwise one for each.</summary>
    public static string FileName(string name, string? part, int parts)
    {
        if (parts == 1 || part is null)
        {
            return name;
        }

        return $"{name}-{Names.ForFile(part.All(char.IsAsciiLetter) ? part.ToLowerInvariant() : part)}";
    }

    public static (Point, Point)[] Links(GraphRecord graph, IReadOnlyList<Point> points) =>
        [.. graph.Edges.Select(edge => (points[edge[0]], points[edge[1]]))];

    public static Panel Drawing(GraphRecord graph, params string[] marked)
    {
        var edges = graph.Edges.Select(edge => new Edge(edge[0], edge[1]));
        using var hops = new Hops().Compute(new Graph(graph.Nodes.Count, edges));
        var points = Array.ConvertAll(StressLayout.Of(hops), at => new Point(-at.X, at.Y));
        var nodes = graph.Nodes.Select((name, i) => new NamedNode(points[i], name, marked.Contains(name)));


        // A larger graph is drawn as dots, with only the nodes of interest named.
        var isSmall = points.Length <= DatasetRecord.MostNodesOfToy;
        var dots = new Series(null, Style.Neutral, points, IsConnected: false);
        return new Panel("", null, null, isSmall ? [] : [dots])
        {
            Links = Links(graph, points),
            Nodes = [.. nodes.Where(node => isSmall || node.IsMarked)],
        };
    }
}
