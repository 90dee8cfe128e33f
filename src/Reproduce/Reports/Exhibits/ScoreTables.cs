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
                var cells = grids.Select(grid => PValue(row, a, IndexOf(grid, row)));
                lines.Add([.. Lead(row), grids.LabelOf(sample.Method), .. cells, $"{row.Tests.Points(a)}"]);
            }
        }

        var caption = $"The p-values behind {behind}: that the row's method is better than the column's. Bold: significant.";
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

    private static Cell PValue(ScoreRow row, int a, int b)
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
        string[] key = [own.Dataset, own.Method, own.Condition, own.Metric, "p-over", row.Samples[b].Method];
        var cell = Cell.Number(Numbers.Probability(p), p);
        return cell with { IsBold = row.Tests.Beats(a, b), Macros = [(key, Numbers.Short(p, 3))] };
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
