using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>The scores on the graphs of each group, side by side. Those without a group share a figure too.</summary>
internal static class GroupFigures
{
    /// <summary>The share of a graph's place over which its methods are spread.</summary>
    private const double Spread = 0.6;

    /// <param name="scores">Under one condition.</param>
    /// <param name="grids">The methods.</param>
    /// <param name="label">Of the y axis.</param>
    public static IEnumerable<Figure> Of(Scores scores, MethodGrid[] grids, string label)
    {
        var scored = scores.Rows().Select(row => scores.Results.Dataset(row.Dataset));
        var shown = scored.Where(dataset => dataset.Family?.Setting is null);
        var groups = shown.GroupBy(dataset => dataset.Group).ToList();
        foreach (var group in groups)
        {
            var graphs = group.Key is null ? "each graph" : $"the {group.Key} graphs";
            var caption = $"{label} on {graphs}. {scores.BarsWording(group)}";
            var name = Charts.FileName($"{scores.Metric}-by-graph", group.Key, groups.Count);
            yield return new Figure(name, caption, [PanelOf([.. group], scores, grids, label)]);
        }
    }

    private static Panel PanelOf(DatasetRecord[] datasets, Scores scores, MethodGrid[] grids, string label)
    {
        var series = new List<Series>();
        foreach (var (place, grid) in grids.Index())
        {
            var shift = Spread * (((place + 0.5) / grids.Length) - 0.5);
            var points = new List<Point>();
            foreach (var (x, dataset) in datasets.Index())
            {
                var samples = scores.Samples(dataset.Name, grid.Method.Name);
                points.AddRange(samples.Select(sample => Charts.PointOf(x + shift, sample)));
            }

            series.Add(Charts.Line(grid.Method, points) with { IsConnected = false });
        }

        var graphs = Axis.OfNames([.. datasets.Select(dataset => dataset.Title)]);
        return new Panel("", graphs, new Axis(label), series);
    }
}
