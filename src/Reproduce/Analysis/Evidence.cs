using GraphDistances.Statistics;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis;

/// <summary>An experiment's results with the way they are read: the deciding metric, and the test between methods.</summary>
internal sealed record Evidence(ExperimentResults Results, string Metric, bool IsPaired = false, double Significance = 0.05)
{
    public static Key[] TestKeys { get; } =
    [
        new("test", Shape.Choice("test", "welch", "paired"), "The one-sided t-test between two methods.", "welch")
        {
            IsAnalysisOnly = true,
        },
        new(
            "significance",
            Shape.Number("a level between 0 and 0.5", 0, 0.5, includesEnds: false),
            "The level of that test.",
            "0.05"
        )
        {
            IsAnalysisOnly = true,
        },
    ];

    public string TestName => $"one-sided {(IsPaired ? "paired" : "Welch")} t-test at {Significance}";

    public Sample[] Scores(string? dataset = null, string? method = null, string? condition = null) =>
        Results.Where(Trial.Evaluation, Metric, dataset, method, condition);

    /// <summary>Null if the method was not tuned.</summary>
    public TuningCurve? Tuning(string method) =>
        Results.Where(Trial.Tuning, Metric, method: method) is { Length: > 0 } points ? new(points) : null;

    /// <summary>One for each dataset and condition that matches.</summary>
    public Match[] Matches(string? dataset = null, string? condition = null) =>
        [
            .. Scores(dataset, null, condition)
                .GroupBy(score => (score.Dataset, score.Condition))
                .Select(scores => new Match(
                    [.. scores],
                    new PairwiseTests([.. scores.Select(score => score.Values)], IsPaired, Significance)
                )),
        ];

    /// <summary>Each method's Copeland score, over all datasets, under one condition or all.</summary>
    public Standing[] Copeland(string? condition)
    {
        var totals = Matches(null, condition)
            .SelectMany(match => match.Scores.Select((score, i) => (score.Method, Points: match.Tests.Points(i))))
            .GroupBy(entry => entry.Method)
            .Select(method => (Method: method.Key, Points: method.Sum(entry => entry.Points)))
            .ToArray();
        var ranks = PairwiseTests.Ranks([.. totals.Select(total => (double)total.Points)]);
        return [.. totals.Select((total, i) => new Standing(total.Method, total.Points, ranks[i]))];
    }
}

/// <summary>The methods' scores on one dataset under one condition, and the tests between them.</summary>
internal sealed record Match(Sample[] Scores, PairwiseTests Tests)
{
    public string[] Unbeaten => [.. Scores.Where((_, i) => Tests.IsUnbeaten(i)).Select(score => score.Method)];
}

internal sealed record Standing(string Method, double Points, int Rank)
{
    /// <summary>Such as "fe > rsp = sp-ct", with or without the points.</summary>
    public static string Order(IEnumerable<Standing> standings, bool withPoints) =>
        string.Join(
            " > ",
            standings
                .OrderBy(standing => standing.Rank)
                .GroupBy(standing => standing.Rank)
                .Select(tied =>
                    string.Join(
                        " = ",
                        tied.Select(standing => withPoints ? $"{standing.Method} ({standing.Points})" : standing.Method)
                    )
                )
        );
}
