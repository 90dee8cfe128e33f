using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Running;

namespace Reproduce.Experiments.LinkPrediction;

/// <summary>Each method's value in each repeat on each graph. Until tuning has chosen one, it is the first of the grid.</summary>
internal sealed class ValuesByRepeat(LinkPredictionSettings settings)
{
    /// <summary>Empty where some repeat refused every value, as the other repeats alone would flatter the method.</summary>
    private readonly Dictionary<(string Dataset, string Method), GridPoint[]> chosen = [];

    public IEnumerable<GridPoint> In(Dataset dataset, int repeat) =>
        settings.Methods.SelectMany(grid => Of(dataset, grid).Skip(repeat).Take(1));

    /// <summary>For the whole graph, where there are no repeats.</summary>
    public IEnumerable<GridPoint> MostChosen(Dataset dataset)
    {
        foreach (var grid in settings.Methods.Where(grid => Of(dataset, grid).Length > 0))
        {
            var values = Of(dataset, grid);
            var points = grid.On(dataset.Weights).Points;
            var candidates = points.Select(point => new Candidate(point.Parameter, values.Count(one => one == point)));
            yield return points[Selection.Best([.. candidates], settings.Ties)];
        }
    }

    /// <summary>Chooses by the first metric, and returns each repeat's value.</summary>
    /// <param name="cell">One method's units of tuning on one graph.</param>
    public GridPoint[] Choose(WorkUnit[] cell)
    {
        var winners = new List<GridPoint>();
        foreach (var repeat in cell.Where(unit => !unit.IsRefused).GroupBy(unit => unit.Origin.Stage.Repeat))
        {
            var candidates = repeat.Select(unit => new Candidate(unit.Point.Parameter, unit.Result[settings.Metric][0]));
            winners.Add(repeat.ElementAt(Selection.Best([.. candidates], settings.Ties)).Point);
        }

        var repeats = cell.DistinctBy(unit => unit.Origin.Stage.Repeat).Count();
        GridPoint[] values = winners.Count == repeats ? [.. winners] : [];
        chosen[(cell[0].Dataset.Name, cell[0].Point.Method.Name)] = values;
        return values;
    }

    private GridPoint[] Of(Dataset dataset, MethodGrid grid) =>
        chosen.GetValueOrDefault((dataset.Name, grid.Method.Name))
        ?? [.. Enumerable.Repeat(grid.On(dataset.Weights).Points[0], settings.Repeats)];
}
