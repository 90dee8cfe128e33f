using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.Embedding;

internal static class EmbeddingReport
{
    private const int MostClassesInLegend = 14;

    public static Section Of(KindSettings settings, Scores scores)
    {
        var results = scores.Results;
        var blocks = new List<Block>();
        foreach (var graph in results.Graphs)
        {
            var dataset = results.Dataset(graph.Dataset);
            var name = Charts.FileName("embedding", graph.Dataset, results.Graphs.Count);
            var caption =
                $"{dataset.Title} by classical multidimensional scaling of each distance ({dataset.Summary}). "
                + "Grey lines are edges.";
            var panels = Array.ConvertAll(settings.Methods.PointsOn(dataset.Weights), point => Map(graph, point, results));
            blocks.Add(new Figure(name, caption, panels));
        }

        var scored = results.DatasetsOf(Trial.Evaluation);
        if (scored.Length > 0)
        {
            GridPoint[] points = [.. scored.SelectMany(dataset => settings.Methods.PointsOn(dataset.Weights)).Distinct()];
            blocks.Add(Silhouettes(points, scored, scores));
        }

        return new Section(blocks);
    }

    private static Table Silhouettes(GridPoint[] points, DatasetRecord[] datasets, Scores scores)
    {
        static Cell Shown(Sample? sample) => sample is null ? Cell.Refused : Cell.Of(new Score(sample.Mean, Digits: 3));
        Cell[] Row(GridPoint point) => [point.Label, .. datasets.Select(dataset => Shown(scores.At(dataset.Name, point)))];
        var rows = Array.ConvertAll(points, Row);
        var caption = "The mean silhouette of the classes in the plane: 1 is far apart, 0 is overlapping.";
        return new Table("silhouettes", caption, ["Method", .. datasets.Select(dataset => dataset.Title)], rows);
    }

    private static Panel Map(GraphRecord graph, GridPoint point, ExperimentResults results)
    {
        IEnumerable<double> Coordinates(string axis) =>
            results
                .Where(Trial.Layout, axis, graph.Dataset, point.Method.Name)
                .Where(sample => sample.Parameter == point.Parameter)
                .Select(sample => sample.Mean);
        var places = Coordinates(EmbeddingExperiment.X)
            .Zip(Coordinates(EmbeddingExperiment.Y), (x, y) => new Point(x, y))
            .ToArray();

        if (places.Length == 0)
        {
            return new Panel($"{point.Label}: refused", null, null, []);
        }

        // Shorter names first, so that 2 comes before 10; nodes without a class last.
        var classes = places
            .Zip(graph.Labels, (place, label) => (Place: place, Label: label))
            .GroupBy(node => node.Label, node => node.Place)
            .OrderBy(nodes => nodes.Key?.Length ?? int.MaxValue)
            .ThenBy(nodes => nodes.Key, StringComparer.Ordinal)
            .ToArray();

        var hasLegend = classes.Length is > 1 and <= MostClassesInLegend;
        var dots = new List<Series>();
        foreach (var (i, nodes) in classes.Index())
        {
            var style = nodes.Key is null ? Style.Neutral : StyleOfClass(i);
            dots.Add(new Series(hasLegend ? NameOfClass(nodes.Key) : null, style, [.. nodes], IsConnected: false));
        }

        return new Panel(point.Label, null, null, dots) { Links = Charts.Links(graph, places) };
    }

    /// <summary>Orange, the fourth colour, is the fifth here: among small dots it is too like the first.</summary>
    private static Style StyleOfClass(int index) => Style.Numbered(index is 3 or 4 ? 7 - index : index);

    private static string NameOfClass(string? label)
    {
        if (label is null)
        {
            return "No single class";
        }

        return char.IsDigit(label[0]) ? $"Class {label}" : label;
    }
}
