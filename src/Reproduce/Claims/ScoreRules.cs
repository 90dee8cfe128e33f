using GraphDistances.Statistics;
using Reproduce.Analysis;
using Reproduce.Formatting;
using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;
using Reproduce.Results;
using Reproduce.Settings;

namespace Reproduce.Claims;

/// <summary>Rules for scores that are measured many times.</summary>
internal static class ScoreRules
{
    private const double LeastTolerance = 0.5;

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
                        () => TuningCurve.Of(statement.Evidence.Results, statement.Evidence.Metric, entry.Key.Text) is { } curve ? JudgeTuning(curve, entry.Value) : null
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
                    () => JudgeBest(statement, statement.Published.Texts)
                ),
            ]
        );

    public static Rule Ranking { get; } =
        new(
            "ranking",
            [Rule.Rate, Rule.Published(Rule.ByMethod(Shape.AnyNumber), "Each method's Copeland score, at one rate or over all.")],
            statement => [JudgeRanking(statement)]
        );

    private static Judgement JudgeTuning(TuningCurve curve, YamlValue published)
    {
        var tuned = Numbers.Short(curve.Best.Parameter!.Value);
        var meant = curve.PointMeantBy(new PrintedNumber(published.Text));
        if (meant is null)
        {
            return Judgement.Differs($"{tuned}; no grid point rounds to {published.Text}", "the published value is not on the grid");
        }

        if (meant == curve.Best)
        {
            return Judgement.Holds(tuned);
        }

        var gap = curve.Best.ShownMean - meant.ShownMean;
        var reproduced = $"{tuned}; {published.Text} scores {gap:0.00} less";
        if (curve.IsOnPlateau(meant))
        {
            return Judgement.Holds(reproduced);
        }

        var miss = $"its grid point scores {gap:0.00} less than the best, where {TuningCurve.PlateauDepth} is allowed";
        return Judgement.Misses(reproduced, miss, gap, SamplingError.OfDifference(curve.Best, meant));
    }

    /// <summary>The tolerance already holds the sampling error of both sides, so a miss is never inconclusive.</summary>
    private static Claim JudgeMean(Statement statement, string method, double mean, double deviation)
    {
        var ours = statement.Scores(method).FirstOrDefault();
        var variance = (deviation * deviation / statement.Keys["repeats"].Number) + (ours?.ShownSquaredError ?? 0);
        var tolerance = Math.Max(LeastTolerance, SamplingError.Multiple * Math.Sqrt(variance));
        Judgement? Judge()
        {
            if (ours is null)
            {
                return null;
            }

            var reproduced = Numbers.Spread(ours.ShownMean, ours.ShownDeviation);
            var gap = Math.Abs(ours.ShownMean - mean);
            return gap <= tolerance
                ? Judgement.Holds(reproduced)
                : Judgement.Differs(reproduced, $"the means differ by {gap:0.00}, where {tolerance:0.00} is allowed");
        }

        var claim = statement.Claim(method, Numbers.Spread(mean, deviation), $"the means differ by at most {tolerance:0.00}", Judge);
        return claim with { Cell = (statement.Title, statement.Row, method) };
    }

    private static Judgement? JudgeBest(Statement statement, string[] published)
    {
        var matches = statement.Evidence.Rows(statement.Dataset, statement.Condition ?? "");
        if (!statement.HasAllMethods || matches.Length != 1 || published.Any(method => statement.Scores(method).Length == 0))
        {
            return null;
        }

        var bold = matches[0].Unbeaten;
        var reproduced = string.Join(", ", bold);
        if (bold.Intersect(published).Any())
        {
            return Judgement.Holds(reproduced);
        }

        // A published method is judged by the rival that is most clearly ahead of it, and the claim by its best method.
        var leads = published
            .Select(method => statement.Scores(method)[0])
            .Select(own => matches[0].Samples.Where(rival => rival != own).Select(rival => new Lead(rival, own)).MaxBy(lead => lead.Excess)!);
        var least = leads.MinBy(lead => lead.Excess)!;
        return Judgement.Misses(reproduced, $"the two sets of bold cells share no method: {least}", least.Gap, least.Chance);
    }

    private static Claim JudgeRanking(Statement statement)
    {
        var ranks = PairwiseTests.Ranks([.. statement.Published.Entries.Select(entry => entry.Value.Number)]);
        RankedMethod[] published =
        [
            .. statement.Published.Entries.Select((entry, i) => new RankedMethod(entry.Key.Text, entry.Value.Number, ranks[i])),
        ];
        return statement.Claim(null, RankedMethod.Order(published, withPoints: true), "the same ranking", () => JudgeRanking(statement, published));
    }

    private static Judgement? JudgeRanking(Statement statement, RankedMethod[] published)
    {
        // Points depend on the field, so methods that the claim does not rank stay out of it.
        var all = statement.Evidence.Results;
        var ranked = all.Trials.Where(trial => published.Any(one => one.Method == trial.Method)).ToList();
        var field = statement.Evidence with { Results = new ExperimentResults(ranked, all.Datasets, []) };
        var ours = field.Copeland(statement.Condition);
        if (!statement.HasAllDatasets || ours.Length != published.Length)
        {
            return null;
        }

        var reproduced = RankedMethod.Order(ours, withPoints: true);
        var swaps = Swap.Between(published, ours);
        if (swaps.Count == 0)
        {
            return Judgement.Holds(reproduced);
        }

        var resampled = SamplingError.ResampleCopeland(field, statement.Condition, statement.Seed);
        double Chance(Swap swap) => SamplingError.OfCopelandGap(resampled, swap.First, swap.Second);
        var worst = swaps.MaxBy(swap => swap.Size - Chance(swap))!;
        return Judgement.Misses(reproduced, $"another ranking: {worst}", worst.Size, Chance(worst));
    }
}
