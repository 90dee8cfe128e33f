using GraphDistances.Statistics;
using Reproduce.Analysis;
using Reproduce.Documents;
using Reproduce.Formatting;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Exhibits;

/// <summary>The tables that any experiment with repeated scores has.</summary>
internal sealed class ScoreTables(Scores scores)
{
    private readonly ScoreRow[] rows = scores.Rows();

    /// <summary>The header and the cells of a column of conditions, where there are any.</summary>
    public (string Header, Func<string, string> Text)? ConditionColumn { get; init; }

    private string[] LeadHeader => ConditionColumn is { } column ? ["Dataset", column.Header] : ["Dataset"];

    /// <summary>A row for each dataset and condition, a column for each method.</summary>
    public Table Means(string name, string what)
    {
        var lines = new List<Cell[]>();
        foreach (var row in rows)
        {
            var cells = row.Samples.Select((one, i) => Cell.Spread(one.ShownMean, one.ShownDeviation, row.Tests.IsUnbeaten(i)));
            lines.Add([.. Lead(row), .. cells]);
        }

        var caption =
            $"{what}: mean ± standard deviation of {rows[0].Samples[0].Values.Length} repeats. "
            + $"Bold: no other method in the row is better by a {scores.Test.Name}.";
        return new Table(name, caption, [.. LeadHeader, .. rows[0].Samples.Select(Label)], lines)
        {
            TextColumns = LeadHeader.Length,
        };
    }

    public Table PValues(string name, string behind)
    {
        var lines = new List<Cell[]>();
        foreach (var row in rows)
        {
            foreach (var (a, sample) in row.Samples.Index())
            {
                var cells = row.Samples.Select((_, b) => PValue(row.Tests, a, b));
                lines.Add([.. Lead(row), Label(sample), .. cells, $"{row.Tests.Points(a)}"]);
            }
        }

        var caption = $"The p-values behind {behind}: that the row's method is better than the column's. Bold: significant.";
        string[] header = [.. LeadHeader, "Method", .. rows[0].Samples.Select(sample => $"> {Label(sample)}"), "Points"];
        return new Table(name, caption, header, lines) { TextColumns = LeadHeader.Length + 1, IsDetail = true };
    }

    private static string Label(Sample sample) => MethodRegistry.Get(sample.Method).Label;

    private static Cell PValue(PairwiseTests tests, int a, int b) =>
        a == b ? new Cell("") : new Cell(Numbers.Probability(tests.PValue(a, b)), tests.Beats(a, b));

    private Cell[] Lead(ScoreRow row)
    {
        var title = scores.Results.Dataset(row.Dataset).Title;
        return ConditionColumn is { } column ? [title, column.Text(row.Condition)] : [title];
    }
}
