using Reproduce.Analysis;
using Reproduce.Documents;
using Reproduce.Formatting;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Exhibits;

/// <summary>The tables that any experiment with repeated scores has.</summary>
internal static class ScoreTables
{
    public static string Label(this Sample sample) => MethodRegistry.Get(sample.Method).Label;

    /// <summary>A row for each dataset and condition, a column for each method. <paramref name="condition"/> is null where there are none.</summary>
    public static Table ScoreTable(
        this Evidence evidence,
        string name,
        string what,
        (string Name, Func<string, string> Text)? condition = null
    )
    {
        var matches = evidence.Matches();
        string[] header = condition is null ? ["Dataset"] : ["Dataset", condition.Value.Name];
        return new(
            name,
            $"{what}: mean ± standard deviation of {matches[0].Scores[0].Values.Length} repeats. Bold: no other method in the row is better by a {evidence.TestName}.",
            [.. header, .. matches[0].Scores.Select(Label)],
            [
                .. matches.Select(match =>
                    Table.Row([
                        .. Lead(evidence, match, condition),
                        .. match.Scores.Select(
                            (score, i) => Cell.Spread(score.ShownMean, score.ShownDeviation, match.Tests.IsUnbeaten(i))
                        ),
                    ])
                ),
            ]
        )
        {
            TextColumns = header.Length,
        };
    }

    public static Table PValueTable(
        this Evidence evidence,
        string name,
        string behind,
        (string Name, Func<string, string> Text)? condition = null
    )
    {
        var matches = evidence.Matches();
        string[] header = condition is null ? ["Dataset", "Method"] : ["Dataset", condition.Value.Name, "Method"];
        return new(
            name,
            $"The p-values behind {behind}: that the row's method is better than the column's. Bold: significant.",
            [.. header, .. matches[0].Scores.Select(score => $"> {score.Label()}"), "Points"],
            [
                .. matches.SelectMany(match =>
                    match.Scores.Select(
                        (score, a) =>
                            Table.Row([
                                .. Lead(evidence, match, condition),
                                score.Label(),
                                .. match.Scores.Select(
                                    (_, b) =>
                                        a == b
                                            ? ""
                                            : new Cell(Numbers.Probability(match.Tests.PValue(a, b)), match.Tests.Beats(a, b))
                                ),
                                $"{match.Tests.Points(a)}",
                            ])
                    )
                ),
            ]
        )
        {
            TextColumns = header.Length,
            IsDetail = true,
        };
    }

    private static Cell[] Lead(Evidence evidence, Match match, (string Name, Func<string, string> Text)? condition) =>
        condition is { } shown
            ? [evidence.Results.Dataset(match.Scores[0].Dataset).Title, shown.Text(match.Scores[0].Condition)]
            : [evidence.Results.Dataset(match.Scores[0].Dataset).Title];
}
