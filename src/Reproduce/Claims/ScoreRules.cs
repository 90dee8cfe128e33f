using GraphDistances.Statistics;
using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Storage;

namespace Reproduce.Claims;

/// <summary>Rules for scores that are measured many times.</summary>
internal static class ScoreRules
{
    private const double LeastTolerance = 0.5;
    private const double StandardErrors = 3;

    public static Rule Tuned { get; } =
        new(
            "tuned",
            [Rule.Published(Rule.ByMethod(Shape.AnyNumber), "Each method's best parameter, with the digits that were printed.")],
            statement =>
                statement.Published.Entries.Select(entry =>
                    statement.Claim(
                        entry.Key.Text,
                        entry.Value.Text,
                        $"is the tuned grid point rounded, or its grid point scores within {TuningCurve.PlateauDepth} of the best",
                        () => statement.Evidence.Tuning(entry.Key.Text) is { } curve ? JudgeTuning(curve, entry.Value) : null
                    )
                )
        );

    public static Rule Mean { get; } =
        new(
            "mean",
            [
                Rule.Dataset,
                Rule.Rate,
                new("repeats", Shape.Whole(1), "How many repeats the published numbers summarise.", "20"),
                Rule.Published(
                    Rule.ByMethod(Shape.ListOf(Shape.AnyNumber, 2, 2)),
                    "Each method's [mean, standard deviation], times 100."
                ),
            ],
            statement =>
                statement.Published.Entries.Select(entry =>
                    JudgeMean(statement, entry.Key.Text, entry.Value.Items[0].Number, entry.Value.Items[1].Number)
                )
        );

    public static Rule Best { get; } =
        new("best", [Rule.Dataset, Rule.Rate, Rule.Published(Rule.Methods, "The methods that were set in bold.")], statement =>
            [
                statement.Claim(
                    null,
                    string.Join(", ", statement.Published.Texts),
                    "the two sets of bold cells share a method",
                    () =>
                        statement.HasAllMethods
                        && statement.Published.Texts.All(method => statement.Scores(method).Length > 0)
                        && statement.Evidence.Matches(statement.Dataset, statement.Condition ?? "") is [var match]
                            ? (string.Join(", ", match.Unbeaten), match.Unbeaten.Intersect(statement.Published.Texts).Any())
                            : null
                ),
            ]
        );

    public static Rule Ranking { get; } =
        new(
            "ranking",
            [Rule.Rate, Rule.Published(Rule.ByMethod(Shape.AnyNumber), "Each method's Copeland score, at one rate or over all.")],
            statement => [JudgeRanking(statement)]
        );

    private static (string, bool) JudgeTuning(TuningCurve curve, YamlValue published)
    {
        var tuned = Numbers.Short(curve.Best.Parameter!.Value);
        var meant = curve.PointMeantBy(new PrintedNumber(published.Text));
        if (meant is null)
        {
            return ($"{tuned}; no grid point rounds to {published.Text}", false);
        }

        if (meant == curve.Best)
        {
            return (tuned, true);
        }

        return ($"{tuned}; {published.Text} scores {curve.Best.ShownMean - meant.ShownMean:0.00} less", curve.IsOnPlateau(meant));
    }

    private static Claim JudgeMean(Statement statement, string method, double mean, double deviation)
    {
        var ours = statement.Scores(method).FirstOrDefault();
        var variance =
            (deviation * deviation / statement.Keys["repeats"].Number)
            + (ours is null ? 0 : ours.ShownDeviation * ours.ShownDeviation / ours.Values.Length);
        var tolerance = Math.Max(LeastTolerance, StandardErrors * Math.Sqrt(variance));
        var claim = statement.Claim(
            method,
            Numbers.Spread(mean, deviation),
            $"the means differ by at most {tolerance:0.00}",
            () =>
                ours is null
                    ? null
                    : (Numbers.Spread(ours.ShownMean, ours.ShownDeviation), Math.Abs(ours.ShownMean - mean) <= tolerance)
        );
        return claim with { Cell = (statement.Title, statement.Row, method) };
    }

    private static Claim JudgeRanking(Statement statement)
    {
        var ranks = Contest.Ranks([.. statement.Published.Entries.Select(entry => entry.Value.Number)]);
        Standing[] published =
        [
            .. statement.Published.Entries.Select((entry, i) => new Standing(entry.Key.Text, entry.Value.Number, ranks[i])),
        ];
        return statement.Claim(null, Standing.Order(published, withPoints: true), "the same ranking", () =>
        {
            // Points depend on the field, so methods that the claim does not rank stay out of it.
            var all = statement.Evidence.Results;
            var field = new Results.ExperimentResults(
                [.. all.Trials.Where(trial => published.Any(one => one.Method == trial.Method))],
                all.Datasets,
                []
            );
            var ours = (statement.Evidence with { Results = field }).Copeland(statement.Condition);
            return statement.HasAllDatasets && ours.Length == published.Length
                ? (
                    Standing.Order(ours, withPoints: true),
                    ours.All(our => published.Any(one => (one.Method, one.Rank) == (our.Method, our.Rank)))
                )
                : null;
        });
    }
}
