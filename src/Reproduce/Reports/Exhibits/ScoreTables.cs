using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>The tables that any experiment with repeated scores has.</summary>
internal sealed class ScoreTables(Scores scores, MethodGrid[] grids)
{
    public const string PValuesName = "p-values";

    private readonly ScoreRow[] rows = scores.Rows();

    /// <summary>The header of a column of conditions, where there are any, and its cell for a condition on a dataset.</summary>
    public (string Header, Func<DatasetRecord, string, Cell> Cell)? ConditionColumn { get; init; }

    public DatasetRecord[] Datasets { get; init; } = scores.Results.DatasetsOf(Trial.Evaluation);

    private string[] LeadHeader => ConditionColumn is { } column ? ["Dataset", column.Header] : ["Dataset"];

    /// <summary>A row for each dataset and condition, a column for each method.</summary>
    public Table Means(string what)
    {
        var lines = new List<Cell[]>();
        foreach (var dataset in Datasets)
        {
            var own = Array.FindAll(rows, row => row.Dataset == dataset.Name);
            lines.AddRange(own.Select(row => Table.Row([.. Lead(row), .. grids.Select(grid => Mean(row, IndexOf(grid, row)))])));
            if (own.Length == 0)
            {
                lines.Add([dataset.Title, .. Enumerable.Repeat(Cell.Refused, LeadHeader.Length - 1 + grids.Length)]);
            }
        }

        string[] header = [.. LeadHeader, .. grids.Select(grid => grid.Method.Label)];
        return new Table($"{scores.Metric}-scores", Caption(what), header, lines)
        {
            TextColumns = LeadHeader.Length,
            CanTurn = true,
        };
    }

    public Table PValues(string behind)
    {
        var lines = new List<Cell[]>();
        foreach (var row in rows.Where(row => row.IsTested))
        {
            foreach (var (a, sample) in row.Samples.Index())
            {
                var cells = grids.Select(grid => Test(row, a, IndexOf(grid, row)));
                lines.Add([.. Lead(row), grids.LabelOf(sample.Method), .. cells, $"{row.Tests.Points(a)}"]);
            }
        }

        var caption =
            $"The tests behind {behind}. Each cell has the score of the row's method less that of the column's, with its 95% "
            + "interval, and then the one-sided p-value that the row's method is better. Bold: significant.";
        string[] header = [.. LeadHeader, "Method", .. grids.Select(grid => $"> {grid.Method.Label}"), "Points"];
        return new Table($"{scores.Metric}-{PValuesName}", caption, header, lines)
        {
            TextColumns = LeadHeader.Length + 1,
            Prominence = Prominence.Bulk,
        };
    }

    /// <summary>−1 if the method was refused there.</summary>
    private static int IndexOf(MethodGrid grid, ScoreRow row) =>
        Array.FindIndex(row.Samples, sample => sample.Method == grid.Method.Name);

    private static Cell Mean(ScoreRow row, int at)
    {
        if (at < 0)
        {
            return Cell.Refused;
        }

        var sample = row.Samples[at];
        return sample.Values.Length == 1
            ? Cell.Mean(new Score(sample.ShownMean), isBold: false)
            : Cell.Mean(new Score(sample.ShownMean, sample.ShownDeviation), row.IsTested && row.Tests.IsUnbeaten(at));
    }

    private static Cell Test(ScoreRow row, int a, int b)
    {
        if (b < 0)
        {
            return Cell.Refused;
        }

        if (a == b)
        {
            return "";
        }

        var p = row.Tests.PValue(a, b);
        var own = row.Samples[a];
        var (difference, low, high) = row.Tests.Interval(a, b);
        string Shown(double value, string digits) => Numbers.Fixed(own.Scale * value, digits);
        string[] Key(string what) => [own.Dataset, own.Method, own.Condition, own.Metric, what, row.Samples[b].Method];
        var gain = Shown(difference, "0.00");
        var interval = $"[{Shown(low, "0.00")}, {Shown(high, "0.00")}]";
        return new Cell($"{gain} {interval}; {Numbers.Probability(p)}", IsBold: row.Tests.Beats(a, b))
        {
            Parts =
            [
                ("", $"{p:G12}"),
                ("difference", Shown(difference, "0.####")),
                ("low", Shown(low, "0.####")),
                ("high", Shown(high, "0.####")),
            ],
            Macros = [(Key("p-over"), Numbers.Short(p, 3)), (Key("gain-over"), gain), (Key("interval-over"), interval)],
        };
    }

    private string Caption(string what)
    {
        var untested = rows.Where(row => !row.IsTested).Select(row => scores.Results.Dataset(row.Dataset)).Distinct().ToList();
        if (scores.SampleWording(Datasets) is not { } samples)
        {
            return $"{what}. There are no deviations and no tests, as {Scores.WhyUntested(untested)}.";
        }

        var bold = untested.Count == 0 || rows.Any(row => row.IsTested)
            ? $" Bold: no other method is better there by a {scores.Test.Name}."
            : "";
        var without = $" A dataset on which some score has no deviation is not tested, as {Scores.WhyUntested(untested)}.";
        return $"{what}: {Score.Wording} of {samples}.{bold}{(untested.Count > 0 ? without : "")}";
    }

    private Cell[] Lead(ScoreRow row)
    {
        var dataset = scores.Results.Dataset(row.Dataset);
        return ConditionColumn is { } column ? [dataset.Title, column.Cell(dataset, row.Condition)] : [dataset.Title];
    }
}
