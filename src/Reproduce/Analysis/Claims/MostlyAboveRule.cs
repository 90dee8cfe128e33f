using Reproduce.Manifests;

namespace Reproduce.Analysis.Claims;

/// <summary>
/// A case is one pair of methods on one dataset. Those that the test leaves undecided count for neither side, as on an easy
/// graph both methods are perfect.
/// </summary>
internal sealed class MostlyAboveRule(PublishedMostlyAbove published, Scores scores, Manifest manifest) : IRule
{
    public string Published =>
        $"In most cases, {Names.Listed(published.Pairs.Select(pair => $"{Label(pair.Key)} beats {Label(pair.Value)}"))}.";

    public string Wording => $"Of the cases that a {scores.Test.Name} decides, the first methods win more than they lose.";

    public Judgement? Judge()
    {
        bool IsMeant(ScoreRow row) =>
            published.Group?.Equals(scores.Results.Dataset(row.Dataset).Group, StringComparison.OrdinalIgnoreCase) ?? true;

        var rows = Array.FindAll(scores.Rows(), IsMeant);
        var wins = 0;
        var losses = 0;
        foreach (var row in rows)
        {
            foreach (var (higher, lower) in published.Pairs)
            {
                var first = Array.FindIndex(row.Samples, sample => sample.Method == higher);
                var second = Array.FindIndex(row.Samples, sample => sample.Method == lower);
                if (first < 0 || second < 0)
                {
                    return null;
                }

                wins += row.Tests.Beats(first, second) ? 1 : 0;
                losses += row.Tests.Beats(second, first) ? 1 : 0;
            }
        }

        var cases = rows.Length * published.Pairs.Length;
        if (cases == 0 || !manifest.Common.HasAllDatasets)
        {
            return null;
        }

        var reproduced = $"The first methods win {wins} and lose {losses}, with {cases - wins - losses} undecided.";
        return wins > losses
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, "They win no more cases than they lose.");
    }

    private string Label(string method) => manifest.LabelOf(method);
}
