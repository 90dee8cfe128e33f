using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>What tuning chose, in an experiment of any kind: one table, with a row for each graph and tuned method.</summary>
internal sealed class ChosenValues
{
    /// <summary>A longer table is folded away, as it would bury the scores.</summary>
    private const int MostRowsShown = 20;

    private readonly KindSettings settings;
    private readonly List<Row> rows = [];

    public ChosenValues(ExperimentResults results, KindSettings settings)
    {
        this.settings = settings;
        var tuned = TunedGrid.AllIn(results, settings).ToDictionary(one => (one.Graph.Name, one.Grid.Method.Name));
        var selections = results.Where(Trial.Selection, null).ToLookup(sample => (sample.Dataset, sample.Method));
        foreach (var graph in results.DatasetsOf(Trial.Selection).Union(results.DatasetsOf(Trial.Tuning)))
        {
            foreach (var grid in settings.Methods.On(graph.Weights))
            {
                var cell = (graph.Name, grid.Method.Name);
                if (selections.Contains(cell))
                {
                    rows.Add(MostChosen(graph, grid, [.. selections[cell]]));
                }
                else if (tuned.TryGetValue(cell, out var one))
                {
                    rows.Add(new Row(graph, grid, one.Best) { Curve = one.Curve });
                }
            }
        }
    }

    /// <summary>Such as "tuned fe on karate", or "tuned fe" where one graph chose for all.</summary>
    public IEnumerable<Conclusion> Conclusions =>
        from row in rows
        let graph = settings.TunesPerGraph ? $" on {row.Graph.Name}" : ""
        select new Conclusion($"tuned {row.Grid.Method.Name}{graph}", row.Value.Short());

    /// <param name="name">That of the table's files.</param>
    /// <param name="chooser">What the values were chosen by, to follow "by".</param>
    public IEnumerable<Block> Blocks(string name, string chooser)
    {
        if (rows.Count > 0)
        {
            yield return Table(name, chooser);
        }

        var atEdge = rows.Where(row => row.IsAtEdge).Select(row => (row.Graph, row.Grid.Method)).ToList();
        if (atEdge.Count > 0)
        {
            yield return new Paragraph($"A wider grid may do better on {CellList.Of(atEdge)}, where tuning chose its edge.");
        }

        var untuned = settings.Methods.Where(grid => grid.Size == 1 && grid.Axes.Length > 0).ToList();
        if (untuned.Count > 0)
        {
            var values = untuned.Select(grid => $"{grid.Method.Label} at {grid.Range}");
            yield return new Paragraph($"Fixed, not tuned: {string.Join("; ", values)}.");
        }
    }

    private static Cell Percent(double? share) => share is null ? "" : Cell.Number($"{100 * share:0}%", share.Value);

    /// <summary>Where each split, repeat or draw has its own value. A classification's rates count together.</summary>
    private Row MostChosen(DatasetRecord graph, MethodGrid grid, Sample[] selection)
    {
        var chosen = Array.FindAll(selection, sample => sample.Metric == Trial.Chosen);
        var total = chosen.Sum(sample => sample.Mean);
        var byValue = chosen.ToLookup(sample => sample.Parameter, sample => sample.Mean / total);
        var shares = grid.Points.Select(point => new Candidate(point.Parameter, byValue[point.Parameter].Sum())).ToList();
        var most = shares[Selection.Best(shares, settings.Ties)];
        var tied = selection.Where(sample => sample.Metric == Trial.Tied).Average(sample => (double?)sample.Mean);
        return new Row(graph, grid, most.Values!) { Share = most.Score, Tied = tied };
    }

    private Table Table(string name, string chooser)
    {
        var hasOneGraph = rows.DistinctBy(row => row.Graph).Count() == 1;
        var caption = $"The best value of each grid on {(hasOneGraph ? rows[0].Graph.Title : "each graph")}, by {chooser}.";
        List<(string Header, Func<Row, Cell> Cell)> columns = hasOneGraph ? [] : [("Dataset", row => row.Graph.Title)];
        columns.Add(("Method", row => row.Grid.Method.Label));
        columns.Add(("Grid", row => row.Grid.Range));
        columns.Add(("Best value", row => new Cell(row.Value.Short()) { Parts = [("", $"{row.Value}")] }));
        if (rows.Exists(row => row.Share is not null))
        {
            columns.Add(("Chosen", row => Percent(row.Share)));
            caption += " Chosen: the share of the splits, repeats or draws that chose this value. None was chosen more often.";
        }

        if (rows.Exists(row => row.Tied > 0))
        {
            var winner = settings.Ties == Ties.First ? "first" : "middle one";
            columns.Add(("Tied", row => Percent(row.Tied)));
            caption += $" Tied: the share in which several values were best, and the {winner} won.";
        }

        var metrics = rows.Select(row => row.Curve?.Best.Metric).OfType<string>().Distinct().ToList();
        if (metrics.Count > 0)
        {
            var score = metrics.Count == 1 ? Metrics.Named(metrics[0]).Label : "score";
            columns.Add((score, row => row.Curve is null ? "" : Cell.Of(new Score(row.Curve.Best.ShownMean))));
            columns.Add(("Plateau", row => row.Curve?.Plateau() ?? ""));
            caption += $" The plateau is every value whose mean {score} × 100 is within {TuningCurve.PlateauDepth} of the best.";
        }

        if (rows.Exists(row => row.IsAtEdge))
        {
            columns.Add(("At its edge", row => row.IsAtEdge ? "yes" : ""));
        }

        var cells = rows.ConvertAll(row => columns.ConvertAll(column => column.Cell(row)));
        return new Table(name, caption, columns.ConvertAll(column => column.Header), cells)
        {
            TextColumns = hasOneGraph ? 2 : 3,
            Prominence = hasOneGraph || rows.Count <= MostRowsShown ? Prominence.Main : Prominence.Detail,
        };
    }

    /// <summary>It has a curve if one value served all repeats, and otherwise a share.</summary>
    private sealed record Row(DatasetRecord Graph, MethodGrid Grid, ParameterValues Value)
    {
        public TuningCurve? Curve { get; init; }

        public double? Share { get; init; }

        public double? Tied { get; init; }

        public bool IsAtEdge => Enumerable.Range(0, Grid.Axes.Length).Any(IsAtEdgeOf);

        /// <summary>A value that only won a tie says nothing for the values beyond it.</summary>
        private bool IsAtEdgeOf(int axis) =>
            Grid.Axes[axis].CouldGoBeyond(Value.All[axis].Value) && Curve?.Along(axis).IsTied != true;
    }
}
